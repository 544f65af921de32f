import fc from 'fast-check';
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { read } from '../../../test/tables.js';
import { bar100, drawChart, plot, sunburst, waffle } from '../index.js';
import { suggestCharts } from './meaning/suggestions.js';

const CHARTS = [plot, waffle, bar100, sunburst];
const csv = (rows) => rows.map((cells) => cells.join(',')).join('\n');
const sum = (values) => values.reduce((a, b) => a + b, 0);

const LABELS = {
  Town: 'Oslo Lima Rome Kyiv Apia Doha Suva Baku'.split(' '),
  Month: 'Jan Feb Mar Apr May Jun Jul Aug'.split(' '),
  Year: Array.from({ length: 8 }, (_, at) => 2011 + at),
  Date: Array.from({ length: 8 }, (_, at) => `2024-03-1${at}`),
};

/** A key and some amounts, none so large that it could be the sum of the others. */
const cleanTables = (width) =>
  fc
    .tuple(
      fc.constantFrom(...Object.keys(LABELS)),
      fc.array(
        fc.array(fc.integer({ min: 400, max: 790 }), {
          minLength: width,
          maxLength: width,
        }),
        { minLength: 4, maxLength: 8 },
      ),
    )
    .map(([key, amounts]) => [
      [key, ...['Tea', 'Jam', 'Rye'].slice(0, width)],
      ...amounts.map((cells, row) => [LABELS[key][row], ...cells]),
    ]);

const check = (arbitraries, test) =>
  fc.assert(fc.asyncProperty(...arbitraries, test), { seed: 14, numRuns: 12 });

async function drawn(chart, data, keywords = {}) {
  const { scene, warnings } = await drawChart(chart, { data, ...keywords });
  const table = scene.table();
  const rows = Array.from({ length: table.length }, (_, row) => table.row(row));
  return { rows, columns: table.columns, warnings, marks: scene.marks() };
}

// Each takes a table and a place in it.
const ADDITIONS = {
  'a row index': (table) =>
    table.map((cells, row) => [row ? row - 1 : '', ...cells]),
  'an id': (table, place) =>
    table.map((cells, row) =>
      cells.toSpliced(place % 2, 0, row ? 900 + row * 7 : 'id'),
    ),
  'a total row': ([names, ...rows], place) => {
    const total = names.map((_, at) =>
      at ? sum(rows.map((cells) => cells[at])) : 'Total',
    );
    return [names, ...rows.toSpliced(place % (rows.length + 1), 0, total)];
  },
  'a total column': (table, place) =>
    table.map((cells, row) =>
      cells.toSpliced(
        1 + (place % cells.length),
        0,
        row ? sum(cells.slice(1)) : 'Total',
      ),
    ),
  'a footnote': (table) => [...table, [], ['Source: a survey of our own']],
};

for (const chart of CHARTS) {
  describe(`<${chart.tag}> with no columns named`, () => {
    const isWide = chart === plot || chart === bar100;
    const tables = isWide
      ? fc.oneof(cleanTables(1), cleanTables(3))
      : cleanTables(1);

    it('draws every amount of a clean table, with no warning', () =>
      check([tables], async (table) => {
        const { rows, warnings } = await drawn(chart, csv(table));
        assert.deepEqual(warnings, []);
        const amounts = table.slice(1).flatMap((cells) => cells.slice(1));
        assert.equal(rows.length, amounts.length);
        for (const amount of amounts)
          assert.ok(rows.some((cells) => cells.includes(amount)));
      }));

    for (const [name, add] of Object.entries(ADDITIONS)) {
      it(`is the same with ${name}`, () =>
        check([tables, fc.nat(9)], async (table, place) => {
          const changed = await drawn(chart, csv(add(table, place)));
          assert.deepEqual(
            changed.marks,
            (await drawn(chart, csv(table))).marks,
          );
          if (name.includes('total'))
            assert.match(changed.warnings.join(), /keep_totals/);
        }));
    }

    it('is the same with a missing mark as with an empty cell', () =>
      check(
        [tables, fc.constantFrom('***', ':', '..', '.', 'x', '(D)', 'NA')],
        async (table, mark) => {
          const withCell = (cell) => csv(table.with(2, table[2].with(1, cell)));
          assert.deepEqual(
            await drawn(chart, withCell(mark)),
            await drawn(chart, withCell('')),
          );
        },
      ));

    it('takes filter and fold', async () => {
      const keywords = { fold: 'Tea,Jam', filter: 'Town == "Lima"' };
      const { rows } = await drawn(
        chart,
        'Town,Tea,Jam\nOslo,11,12\nLima,24,13',
        keywords,
      );
      assert.deepEqual(
        [24, 13, 11].map((amount) => rows.flat().includes(amount)),
        [true, true, false],
      );
    });

    for (const theme of ['auto', 'gray', 'classic']) {
      it(`puts months in calendar order in the theme ${theme}`, async () => {
        const order =
          chart === sunburst && theme !== 'auto' ? { order: 'key' } : {};
        const kind = chart === plot ? { kind: 'bar' } : {};
        const { rows } = await drawn(chart, 'm,n\nApr,7\nFeb,9\nJan,8\nMar,5', {
          theme,
          ...order,
          ...kind,
        });
        assert.deepEqual(rows.join().match(/Jan|Feb|Mar|Apr/g), [
          'Jan',
          'Feb',
          'Mar',
          'Apr',
        ]);
      });
    }
  });
}

describe('a plot chooses', () => {
  const seriesOf = async (data, keywords) =>
    (await drawn(plot, data, keywords)).marks
      .filter(({ type }) => type === 'series')
      .map(({ x, y }) => [[...x], [...y]]);

  it('a line for each name that repeats along the periods', async () =>
    assert.deepEqual(
      await seriesOf(
        'Land,Code,Year,n\nA,AA,2020,1\nA,AA,2021,2\nB,BB,2020,5\nB,BB,2021,4',
      ),
      [
        [
          [2020, 2021],
          [1, 2],
        ],
        [
          [2020, 2021],
          [5, 4],
        ],
      ],
    ));

  it('a line for each row of a table with a column for each year', async () =>
    assert.deepEqual(
      await seriesOf('Land,2020 [YR2020],2021 [YR2021]\nA,1,2\nB,5,4'),
      [
        [
          [2020, 2021],
          [1, 2],
        ],
        [
          [2020, 2021],
          [5, 4],
        ],
      ],
    ));

  it('one date for a year and a month', async () =>
    assert.deepEqual(await seriesOf('Year,Month,n\n2020,Dec,1\n2021,Jan,2'), [
      [
        [Date.UTC(2020, 11), Date.UTC(2021, 0)],
        [1, 2],
      ],
    ]));

  it('an order of names that agrees with each series', async () => {
    const [first] = await seriesOf(
      's,k,n\nA,Seed,1\nA,Tree,2\nB,Seed,3\nB,Shoot,4\nB,Tree,5',
      { x: 'k', y: 'n', legend: 's' },
    );
    assert.deepEqual(first[0], [0, 2]);
  });

  it('one warning for the flags of all years, and none for rows that are filtered out', async () => {
    const data = 'geo,2020,2021\nAT,6.1 b,6.2 p\nBE,5.8,5.5';
    assert.equal((await drawn(plot, data)).warnings.length, 1);
    assert.deepEqual(
      (await drawn(plot, data, { filter: 'geo == "BE"' })).warnings,
      [],
    );
  });

  it('names for numbers with many words among them, and says so', async () => {
    const { warnings } = await drawn(
      plot,
      'year,v\n2001,3\n2002,low\n2003,tbc\n2004,50',
    );
    assert.match(warnings.join(), /"v" is drawn as names.*"low"/);
  });

  it('the cells of a heatmap from a long table or a wide one', async () => {
    const cellsOf = async (data) =>
      (await drawn(plot, data, { kind: 'heatmap' })).rows.join(' ');
    assert.equal(
      await cellsOf('Day,Hour,n\nTue,9,5\nMon,9,7\nMon,10,9\nTue,10,2'),
      '9,Mon,7 10,Mon,9 9,Tue,5 10,Tue,2',
    );
    assert.equal(
      await cellsOf('Year,Feb,Jan,Total\n2020,1,2,3\n2021,4,7,11'),
      'Jan,2020,2 Feb,2020,1 Jan,2021,7 Feb,2021,4',
    );
  });

  it('the row number for y alone', async () =>
    assert.deepEqual(await seriesOf('a,b\n7,5\n9,3', { y: 'b' }), [
      [
        [1, 2],
        [5, 3],
      ],
    ]));

  it('a count for bars with x alone', async () => {
    const { rows } = await drawn(plot, 'k,n\na,5\nb,7\na,9', {
      kind: 'bar',
      x: 'k',
    });
    assert.deepEqual(rows, [
      ['a', 2],
      ['b', 1],
    ]);
  });

  const pointsOf = async (...lines) => (await seriesOf(lines.join('\n')))[0];

  it('for dots, amounts that are more than a flag, a constant or a few cells', async () =>
    assert.deepEqual(
      await pointsOf(
        'flag,same,rare,age,mass',
        '1,3,,52,81',
        '0,3,9,31,64',
        '1,3,,47,90',
        '0,3,,25,58',
      ),
      [
        [52, 31, 47, 25],
        [81, 64, 90, 58],
      ],
    ));

  it('a longitude as x and a latitude as y', async () =>
    assert.deepEqual(
      await pointsOf('lat,lon', '59.9,10.7', '-12,-77', '41.9,12.5'),
      [
        [10.7, -77, 12.5],
        [59.9, -12, 41.9],
      ],
    ));

  it('two amounts over a weekday that many rows share', async () =>
    assert.deepEqual(
      await pointsOf(
        'bill,tip,day,at',
        '17,1,Sun,Inn',
        '10,2,Sun,Inn',
        '21,4,Sat,Pub',
        '24,3,Sat,Pub',
      ),
      [
        [17, 10],
        [1, 2],
      ],
    ));

  it('no legend that most rows lack', async () => {
    const { warnings } = await drawn(
      plot,
      'Date,ally,n\n2024-01-01,A,1\n2024-01-01,B,2\n2024-01-02,A,3\n2024-01-02,,4\n2024-01-03,,5\n2024-01-03,,6\n2024-01-04,,7',
    );
    assert.deepEqual(warnings, []);
  });

  it('lines for many names only if they share their dates', async () => {
    const table = (dayOf) =>
      csv([
        ['Date', 'Name', 'n'],
        ...Array.from({ length: 40 }, (_, at) => [
          new Date(Date.UTC(2024, 0, dayOf(at))).toISOString().slice(0, 10),
          `N${at % 20}`,
          100 + ((at * 7) % 11),
        ]),
      ]);
    const shared = await seriesOf(table((at) => (at < 20 ? 1 : 2)));
    assert.equal(shared.length, 20);
    const scattered = await seriesOf(table((at) => Math.max(1, at)));
    assert.deepEqual(
      scattered.map(([x]) => x.length),
      [40],
    );
  });

  it('to count a name with few values, and not one with very many', async () => {
    const rows = Array.from({ length: 210 }, (_, at) => [
      `School ${at % 70}`,
      at % 3 ? 'North' : 'South',
    ]);
    assert.deepEqual(
      (await drawn(plot, csv([['School', 'Area'], ...rows]))).rows,
      [
        ['North', 140],
        ['South', 70],
      ],
    );
  });

  it('two of several amounts, and says which', async () => {
    const { warnings } = await drawn(plot, 'a,b,c\n5,1,9\n2,7,3\n4,4,1');
    assert.match(warnings.join(), /"a", "b" as x and y, and not "c"/);
  });
});

describe('the dates of a keyword', () => {
  const DAYS = 'Day,n\n01/04/2024,1\n03/04/2024,2\n13/04/2024,3';

  it('are read as the column’s are', async () => {
    const { rows } = await drawn(plot, DAYS, { filter: 'Day >= "03/04/2024"' });
    assert.deepEqual(
      rows.map(([, n]) => n),
      [2, 3],
    );
    const limited = await drawn(plot, DAYS, {
      xmin: '02/04/2024',
      xmax: 'April 20, 2024',
    });
    assert.deepEqual(
      limited.marks,
      (await drawn(plot, DAYS, { xmin: '2024-04-02', xmax: '2024-04-20' }))
        .marks,
    );
    const listed = await drawn(plot, DAYS, {
      kind: 'bar',
      x_range: ['03/04/2024'],
    });
    assert.deepEqual(
      listed.rows.map(([, n]) => n),
      [2],
    );
  });

  it('are refused where no column settles them', () =>
    assert.rejects(
      drawn(plot, 'a,b\n1,2\n5,3', { xmin: '02/04/2024' }),
      /xmin/,
    ));

  it('warn if date_format fits no column', async () =>
    assert.match(
      (await drawn(waffle, 'k,n\na,1', { date_format: '%Y-%j' })).warnings[0],
      /date_format/,
    ));
});

describe('a tree', () => {
  const valuesOf = async (data, keywords) =>
    Object.fromEntries(
      (await drawn(sunburst, data, keywords)).marks.map(({ path, value }) => [
        path.join('/'),
        value,
      ]),
    );

  it('adds up records that lack a level, and takes none for its parent’s total', async () => {
    const fares = csv([
      ['class', 'deck', 'fare'],
      ...['a', 'b', 'c'].flatMap((name) => [
        [name, '', 40],
        [name, 'x', 25],
        [name, '', 35],
      ]),
    ]);
    const keywords = { path: 'class,deck' };
    assert.equal(
      (await valuesOf(fares, { ...keywords, value: 'fare' })).a,
      100,
    );
    assert.equal((await valuesOf(fares, keywords)).a, 3);
    assert.equal(
      (await valuesOf('class,deck\na,\na,x\nb,\nb,x', keywords)).a,
      2,
    );
  });

  it('is not counted twice where parents hold their children', async () => {
    const du = 'size,path\n400,./a/x\n200,./a/y\n900,./a\n1400,./b\n2308,.';
    assert.deepEqual(await valuesOf(du), {
      a: 900,
      'a/x': 400,
      'a/y': 200,
      b: 1400,
    });
    assert.equal((await valuesOf(du, { branch_values: 'remainder' })).a, 1500);
    assert.deepEqual(
      await valuesOf('id,parent,value\nAll,,100\nA,All,60\nB,All,40'),
      { A: 60, B: 40 },
    );
  });

  it('keeps namesakes apart, and rows with a blank level', async () => {
    assert.deepEqual(
      await valuesOf('id,parent,name,v\n1,,Rooms,\n2,1,Lab,1\n3,1,Lab,3'),
      { Lab: 1, 'Lab (3)': 3 },
    );
    const values = await valuesOf(
      'land,state,city,v\nUS,NY,Troy,2\nSG,,Changi,3',
    );
    assert.equal(values['SG/(blank)/Changi'], 3);
  });
});

describe('a diverging bar', () => {
  const startsOf = async (data, keywords) =>
    Object.fromEntries(
      (
        await drawn(bar100, data, { diverging: true, pad: 0, ...keywords })
      ).marks.map(({ label, start }) => [label, Math.round(start) + 0]),
    );

  it('is centred on its scale, whichever answers were given', async () =>
    assert.deepEqual(
      await startsOf(
        "Answer\nAgree\nDon't know\nNeutral\nStrongly agree\nNeutral",
      ),
      {
        Neutral: -20,
        Agree: 20,
        'Strongly agree': 40,
        "Don't know": 60,
      },
    ));

  it('takes an order with a level that nobody chose', async () =>
    assert.deepEqual(
      await startsOf({ Meh: 1, Wow: 1 }, { order: 'Ugh,Meh,Wow' }),
      { Meh: -25, Wow: 25 },
    ));
});

it('every suggested chart can be drawn', async () => {
  for (const data of [
    'Year,Fuel,TWh\n2020,Coal,5\n2020,Wind,2\n2021,Coal,4\n2021,Wind,6',
    'Land,2020,2021\nA,1,2\nB,5,4',
    'Team,Answer\nA,Yes\nA,No\nB,Yes',
    'h,w\n170,60\n150,52\n180,90',
  ]) {
    const suggestions = suggestCharts(read(data).table);
    assert.ok(suggestions.length > 0);
    for (const { tag, keywords } of suggestions) {
      const chart = CHARTS.find((one) => one.tag === tag);
      assert.ok((await drawn(chart, data, keywords)).rows.length > 1);
    }
  }
});

it('an axis of instants names its zone, and one of written times does not', async () => {
  const textOf = async (offset, keywords) => {
    const data = `t,v\n2024-01-01T10:00${offset},1\n2024-03-01T12:00${offset},2`;
    return JSON.stringify(
      (await drawChart(plot, { data, ...keywords })).scene.nodes,
    );
  };
  assert.match(await textOf('Z'), /\(UTC\)/);
  assert.match(await textOf('Z', { kind: 'bar' }), /\(UTC\)/);
  assert.match(
    await textOf('Z', { time_zone: 'Asia/Tokyo' }),
    /\(Asia\/Tokyo\)/,
  );
  assert.doesNotMatch(await textOf('+01:00'), /UTC/);
});

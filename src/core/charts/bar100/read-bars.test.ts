import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { drawBars, marksOf, textsIn } from '../../../../test/bar-charts.js';
import { loadDataset } from '../../../../test/figures.js';

const listed = (marks) =>
  marks.map(({ bar, label, value }) => `${bar} ${label} ${value}`).join(', ');

describe('reading bars', () => {
  const TWO = '2023 Gas 5, 2023 Coal 2, 2024 Gas 6, 2024 Coal 1';
  const forms = {
    'values by name and label': {
      values: { 2023: { Gas: 5, Coal: 2 }, 2024: { Coal: 1, Gas: 6 } },
    },
    'lists by name': {
      values: { 2023: [5, 2], 2024: [6, 1] },
      labels: 'Gas,Coal',
    },
    'a Map': {
      values: new Map([
        [
          2023,
          new Map([
            ['Gas', 5],
            ['Coal', 2],
          ]),
        ],
        [2024, { Gas: 6, Coal: 1n }],
      ]),
    },
    'a list of bars': {
      values: [
        {
          name: 2023,
          values: [
            { value: 5, label: 'Gas' },
            { value: '2', label: 'Coal' },
          ],
        },
        { name: '2024', values: { Gas: { value: 6 }, Coal: 1 } },
      ],
    },
    'rows with no header': {
      data: [
        ['2023', 5, 2],
        ['2024', 6, 1],
      ],
      labels: 'Gas,Coal',
      bar: '0',
    },
    'a wide table': { data: 'when,Gas,Coal\n2023,5,2\n2024,6,1' },
    'a wide table of dates': {
      data: 'Gas,Coal,at\n5,2,2023-01-01\n6,1,2024-01-01',
    },
    columns: { data: { year: [2023, 2024], Gas: [5, 6], Coal: [2, 1] } },
    rows: {
      data: [
        { year: 2023, Gas: 5, Coal: 2 },
        { year: 2024, Gas: 6, Coal: 1 },
      ],
    },
    'a long table with repeats': {
      data: 'year,fuel,n\n2023,Gas,4\n2023,Coal,2\n2024,Coal,1\n2024,Gas,6\n2023,Gas,1',
    },
    'a long table by keywords': {
      data: 'f,n,y,x\nGas,5,2023,0\nCoal,2,2023,0\nGas,6,2024,0\nCoal,1,2024,0',
      bar: 'Y',
      label: 'f',
      value: 'n',
    },
    'chosen columns': {
      data: 'y,Coal,Gas,All\n2023,2,5,7\n2024,1,6,7',
      value: 'Gas,Coal',
    },
  };
  for (const [form, spec] of Object.entries(forms)) {
    it(`takes ${form}`, async () => {
      const { scene, warnings } = await drawBars(spec);
      assert.equal(listed(scene.marks()), TWO);
      assert.deepEqual(warnings, []);
    });
  }

  it('takes one bar in each form, with no name', async () => {
    for (const values of [
      '{"A":3,"B":1}',
      [
        { label: 'A', value: 3 },
        { label: 'B', value: 1 },
      ],
      'kind,n\nA,3\nB,1',
      'A,B\n3,1',
      'kind\nA\nB\nA\nA',
    ]) {
      assert.equal(listed(await marksOf({ values })), 'null A 3, null B 1');
    }
  });

  it('reads Iowa as a bar per year', async () => {
    const marks = await marksOf({
      data: await loadDataset('iowa-electricity.csv'),
    });
    assert.equal(marks.length, 17 * 3);
    assert.equal(
      listed(marks.slice(0, 3)),
      '2001 Fossil Fuels 35361, 2001 Nuclear Energy 3853, 2001 Renewables 1437',
    );
  });

  it('names dates at their own grain', async () => {
    for (const [second, name] of [
      ['2001-02-01', /^Feb 2001$/],
      ['2001-01-02', /^Jan 2, 2001$/],
      ['2001-01-01T09:30', /^Jan 1, 2001, 09:30$/],
    ]) {
      const marks = await marksOf({
        data: `t,a,b\n2001-01-01,1,1\n${second},1,1`,
      });
      assert.match(marks[2].bar, name);
    }
  });

  it('counts rows where no column holds amounts, with ratings in order', async () => {
    const data = 'who,stars\nA,5\nA,1\nB,3\nA,5';
    const marks = await marksOf({ data, bar: 'who', label: 'stars' });
    assert.equal(listed(marks), 'A 1 1, A 5 2, B 3 1');
  });

  it('keeps a label’s colour and place where a bar lacks another', async () => {
    const marks = await marksOf({
      values: { x: { A: 1, B: 1, C: 1 }, y: { C: 1, B: 1 } },
    });
    assert.equal(listed(marks.slice(3)), 'y B 1, y C 1');
    assert.deepEqual(
      [marks[3].color, marks[4].color],
      [marks[1].color, marks[2].color],
    );
  });

  it('leaves values without a label where they were written', async () => {
    const marks = await marksOf({ values: [1, { value: 2, label: 'B' }, 3] });
    assert.equal(listed(marks), 'null null 1, null B 2, null null 3');
  });

  it('draws a row of zeros or blanks as an empty bar, and says so', async () => {
    const { scene, warnings } = await drawBars({
      data: 'q,a,b\nQ1,0,0\nQ2,1,\nQ3,,',
    });
    assert.equal(listed(scene.marks()), 'Q2 a 1');
    assert.equal(textsIn(scene, 'names').length, 3);
    assert.match(warnings.join(), /empty: 2.*Q1.*Q3/);
  });

  it('counts what it leaves out', async () => {
    for (const [spec, warning] of [
      [{ values: [1, null, 2] }, /Left out 1 segment/],
      [{ data: 'b,l,v\nx,A,1\n,A,1\nx,,1\nx,B,' }, /Left out 3 rows/],
      [{ data: 'b,note,A,B\nx,hi,1,2\ny,ho,3,4' }, /not drawn.*note/],
      [
        { values: [{ value: 1, style: { colour: 'red' } }] },
        /"colour".*"color"/,
      ],
    ]) {
      assert.match((await drawBars(spec)).warnings.join(), warning);
    }
  });

  it('names a mistyped cell rather than take its column for labels', async () => {
    const data = 'q,Yes,No\nQ1,10,5\nQ2,1O,6\nQ3,12,7';
    assert.match((await drawBars({ data })).warnings[0], /"1O".*"Yes"/);
  });

  it('treats the names of prototypes as any other, and leaves the data alone', async () => {
    const values = '{"__proto__":{"constructor":1,"toString":3}}';
    assert.equal(
      listed(await marksOf({ values })),
      '__proto__ constructor 1, __proto__ toString 3',
    );
    const frozen = Object.freeze([
      Object.freeze({ name: 'b', values: Object.freeze([2, 1]) }),
    ]);
    assert.equal((await marksOf({ values: frozen, sort: 'name' })).length, 2);
  });
});

import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { assertRefused, columnsOf, read } from '../../../../test/tables.js';
import { parseDate } from './dates.js';
import { parseNumber } from './numbers.js';

const csv = (cells) => `k,v\n${cells.map((cell) => `k,"${cell}"`).join('\n')}`;
const column = (cells, options = {}) => columnsOf(csv(cells), options).v;

function reading(cells, options = {}, name = 'v') {
  const source =
    cells[0] instanceof Date
      ? { [name]: cells }
      : csv(cells).replace('k,v', `k,${name}`);
  const { table, warnings } = read(source, options);
  table.column(name);
  return {
    values: columnsOf(source, options)[name],
    meaning: table.meaning(name),
    warnings,
  };
}

describe('numbers', () => {
  const spellings = {
    '1,234.5': 1234.5,
    '1.234,5': 1234.5,
    '1\u202f234,5': 1234.5,
    "1'234.5": 1234.5,
    '12,34,567': 1234567,
    '1.234.567': 1234567,
    '$1,234': 1234,
    '-$5': -5,
    '$-5': -5,
    '12,50 €': 12.5,
    'USD 3': 3,
    '12%': 12,
    '(12%)': -12,
    '($1,200.50)': -1200.5,
    '−3': -3,
    '+3': 3,
    '.5': 0.5,
    '1.5E-3': 0.0015,
    '0,125': 0.125,
    '１２．５': 12.5,
    '12.50-': -12.5,
  };
  for (const [text, value] of Object.entries(spellings)) {
    it(`reads ${text}`, () => {
      assert.equal(parseNumber(text), value);
      assert.deepEqual(column([text]), [value]);
    });
  }

  it('are not found in other text', () => {
    for (const text of [
      '',
      '-',
      '.',
      '$',
      '0x10',
      '1-2',
      '1.2.3',
      '12 kg',
      '1,2,3',
      'e5',
      '10²',
      '--1',
    ]) {
      assert.equal(parseNumber(text), NaN, text);
    }
  });

  it('let one cell or a keyword settle a column', () => {
    assert.deepEqual(column(['1,234', '2,5']), [1.234, 2.5]);
    assert.deepEqual(column(['1,234', '2.5']), [1234, 2.5]);
    assert.deepEqual(column(['1.234', '5']), [1.234, 5]);
    assert.deepEqual(column(['1,234'], { decimal: ',' }), [1.234]);
    assert.deepEqual(column(['1,234'], { decimal: '.' }), [1234]);
  });

  it('follow the page’s language where nothing settles them, and say so', () => {
    for (const [cell, locale, value] of [
      ['12,500', 'en', 12500],
      ['12,500', 'de', 12.5],
      ['41.500', 'de', 41500],
      ['41.500', 'en', 41.5],
    ]) {
      const { values, warnings } = reading([cell, '980'], { locale });
      assert.deepEqual(values, [value, 980]);
      assert.match(warnings[0], /in column "v" was read as.*set decimal/);
    }
    assert.deepEqual(reading(['41.125', '3.250']).warnings, []);
    assert.deepEqual(reading(['41.5', '3.250'], { locale: 'de' }).warnings, []);
  });

  it('take NA as missing, while names keep it', () => {
    assert.deepEqual(column(['1', 'NA', 'n/a', '-', '', '#DIV/0!']), [
      1,
      null,
      null,
      null,
      null,
      null,
    ]);
    assert.deepEqual(column(['EU', 'NA', '']), ['EU', 'NA', null]);
    assert.deepEqual(column(['NA']), ['NA']);
  });

  it('keep what a label says', () => {
    assert.deepEqual(column(['007', '120']), ['007', '120']);
    assert.deepEqual(
      [...read(csv(['007', '120'])).table.numbers('v').values],
      [7, 120],
    );
    assert.deepEqual(column(['9007199254740993']), ['9007199254740993']);
    assert.deepEqual(read(csv(['3.1', '3.10'])).table.categories('v').labels, [
      '3.1',
      '3.10',
    ]);
  });

  it('include years', () =>
    assert.deepEqual(column(['1999', '2024']), [1999, 2024]));

  it('outlast a stray word, which a warning quotes when they are used', () => {
    const { table, warnings } = read(csv(['1', '2', 'Other', '4']));
    assert.deepEqual(table.categories('v').labels, ['1', '2', 'Other', '4']);
    assert.deepEqual(warnings, []);
    assert.deepEqual([...table.numbers('v').values], [1, 2, NaN, 4]);
    assert.match(warnings[0], /"Other" in row 3 of column "v".*column_types/);
  });

  it('are names where many cells are words', () => {
    const { table } = read(csv(['1', '2', 'two', 'few', 'many']));
    assertRefused(() => table.numbers('v'), 'bad-data', /row 3 has "two"/);
  });

  it('skip the marks of statistical offices, and those in missing', () => {
    const marks = [
      '***',
      ':',
      '..',
      '.',
      'x',
      '(D)',
      '[c]',
      ': u',
      '-999.0',
      'void',
    ];
    const { values, warnings } = reading(['1', ...marks], {
      missing: ['-999', 'Void'],
    });
    assert.deepEqual(values, [1, ...marks.map(() => null)]);
    assert.deepEqual(warnings, []);
  });

  it('come out of flags and bounds, with one warning', () => {
    const { values, warnings } = reading([
      '7',
      '12.3 p',
      '12.5*',
      '<1',
      '250,000+',
      '3 (e)',
    ]);
    assert.deepEqual(values, [7, 12.3, 12.5, 1, 250000, 3]);
    assert.equal(warnings.length, 1);
    assert.match(warnings[0], /"12.3 p" in row 2.*4 more/);
  });

  // prettier-ignore
  const measured = [
    [['$5', '($1,200)', '$1.5M'], [5, -1200, 1.5e6], '$'],
    [['12,5 €', '3 €'], [12.5, 3], '€'],
    [['12%', '-3.5%'], [12, -3.5], '%'],
    [['120 kg', '30kg', '5'], [120, 30, 5], 'kg'],
    [['1.5 GB', '300 MB', '2 GB'], [1.5, 0.3, 2], 'GB'],
    [['1 visit', '12 visits', '3 visits'], [1, 12, 3], 'visits'],
    [['300K', '1.1K', '1.5M', '2B', '300-'], [3e5, 1100, 1.5e6, 2e9, -300], undefined],
    [['£2.5m', '£1bn'], [2.5e6, 1e9], '£'],
    [['5m', '7m'], [5, 7], 'm'],
    [['300 K', '310 K'], [300, 310], 'K'],
  ];
  for (const [cells, expected, unit] of measured) {
    it(`have the unit ${unit} in ${cells.join(' ')}`, () => {
      const { values, meaning, warnings } = reading(cells);
      assert.deepEqual(
        [values, meaning.unit?.text, warnings],
        [expected, unit, []],
      );
    });
  }

  it('have no unit where currencies are mixed, and say so', () => {
    const { meaning, warnings } = reading(['$5', '€7']);
    assert.equal(meaning.unit, undefined);
    assert.match(warnings[0], /mixes \$ and €/);
  });

  it('are not made of names that open with digits', () => {
    for (const cells of [
      ['3G', '4G', '5G'],
      ['9A', '9C', '10A'],
      ['1st', '2nd', '3rd'],
      ['1990s', '2000s'],
      ['50-', '55-', '60-'],
      ['<18', '18 to 34', '65+'],
      ['0', '1', '2', '3-5'],
      ['2010-11', '2011-12', '2012-13'],
      ['12 High St', '9 Low Rd'],
    ])
      assert.deepEqual(column(cells), cells);
  });

  it('take the type that column_types gives them', () => {
    const typed = (cells, type) =>
      reading(cells, { column_types: { V: type } });
    assert.deepEqual(typed(['10', '20'], 'category').values, ['10', '20']);
    assert.deepEqual(typed(['007', 'a', 'b'], 'number').values, [
      7,
      null,
      null,
    ]);
    assert.deepEqual(typed(['2020', '2021'], 'time').values, [
      '2020-01-01',
      '2021-01-01',
    ]);
    assert.equal(typed(['90', '30'], 'duration').meaning.type, 'duration');
    assertRefused(() => typed(['a'], 'time'), 'bad-data', /column_types.*"a"/);
    assertRefused(
      () => typed(['1'], 'colour'),
      'bad-keyword',
      /column_types.*colour/,
    );
  });
});

describe('dates', () => {
  const spellings = {
    '2024-03-15T00:00Z': [
      '2024-03-15',
      '2024/3/15',
      '15.03.2024',
      '3/15/2024',
      '15/03/24',
      'Mar 15 2024',
      'March 15th, 2024',
      '15-Mar-24',
      'Friday, 15 March 2024',
      '2024年3月15日',
      '2024-W11-5',
    ],
    '2024-03-01T00:00Z': [
      '2024-03',
      'Mar 2024',
      '03/2024',
      '2024M03',
      '2024 MAR',
    ],
    '2023-07-01T00:00Z': [
      'Q3 2023',
      '2023Q3',
      '2023-Q3',
      "Q3'23",
      '3Q23',
      'H2 2023',
    ],
    '2024-01-29T00:00Z': ['2024-W05', 'W05 2024'],
    '2024-03-15T14:30Z': [
      '2024-03-15T14:30:00',
      '2024-03-15 14:30',
      '3/15/2024 2:30 PM',
      '2024/03/15 3:30:00 PM GMT+1',
      '15/Mar/2024:14:30:00 +0000',
      'Fri Mar 15 14:30:00 UTC 2024',
      '2024-03-15T16:30:00+02:00',
      'Fri, 15 Mar 2024 14:30:00 GMT',
      'Fri Mar 15 2024 09:30:00 GMT-0500 (CDT)',
    ],
    '2024-03-15T00:05:01.250Z': [
      '2024-03-15T00:05:01.250Z',
      '3/15/2024 12:05:01.25 am',
    ],
  };
  for (const [iso, texts] of Object.entries(spellings)) {
    for (const text of texts) {
      it(`reads ${text}`, () => {
        assert.equal(parseDate(text), Date.parse(iso));
        assert.deepEqual(
          [...read(csv([text]), { time_zone: 'UTC' }).table.column('v').values],
          [Date.parse(iso)],
        );
      });
    }
  }

  it('are not found in other text', () => {
    for (const text of [
      '2023-02-29',
      '2024-13-01',
      '1.2.10',
      '10-20',
      'May',
      'Room 12 2024',
      '12:30',
      '2020',
      '2020.5',
      '03/04/2024',
    ]) {
      assert.equal(parseDate(text), NaN, text);
    }
  });

  it('let one cell settle a column, or ask for the keyword', () => {
    assert.deepEqual(column(['03/04/2024', '13/04/2024', 'NA']), [
      '2024-04-03',
      '2024-04-13',
      null,
    ]);
    assert.deepEqual(column(['03/04/2024', '04/13/2024']), [
      '2024-03-04',
      '2024-04-13',
    ]);
    assert.deepEqual(column(['03.04.2024']), ['2024-04-03']);
    assert.deepEqual(column(['03/04/2024'], { date_format: '%d/%m/%Y' }), [
      '2024-04-03',
    ]);
    assert.deepEqual(column(['03/04/2024'], { date_format: 'MM/DD/YYYY' }), [
      '2024-03-04',
    ]);
    assert.deepEqual(column(['20240304'], { date_format: '%Y%m%d' }), [
      '2024-03-04',
    ]);
    assertRefused(
      () => column(['03/04/2024']),
      'ambiguous-data',
      /column "v".*date_format/,
    );
    assertRefused(
      () => column(['1'], { date_format: 'iso' }),
      'bad-keyword',
      /date_format/,
    );
  });

  it('keep a month as written in a label', () => {
    assert.deepEqual(read(csv(['Jan 2024'])).table.categories('v').labels, [
      'Jan 2024',
    ]);
  });
});

describe('a column of dates', () => {
  // prettier-ignore
  const columns = {
    'months with short years': [['Nov-23', 'Dec-23', 'Jan-24'], ['2023-11-01', '2023-12-01', '2024-01-01']],
    'German months': [['März 2024', 'Okt. 2024', 'May 2025'], ['2024-03-01', '2024-10-01', '2025-05-01'], { locale: 'de' }],
    'French days': [['lundi 1er avril 2024', '3 août 2024'], ['2024-04-01', '2024-08-03'], { locale: 'fr' }],
    'Spanish days': [['15 de enero de 2024'], ['2024-01-15'], { locale: 'es' }],
    'Polish days': [['5 stycznia 2024'], ['2024-01-05'], { locale: 'pl' }],
    'the first of every month': [['11/1/2022', '12/1/2022', '1/1/2023'], ['2022-11-01', '2022-12-01', '2023-01-01']],
    'the same, day first': [['01/11/2022', '01/12/2022', '01/01/2023'], ['2022-11-01', '2022-12-01', '2023-01-01']],
    'microseconds': [['2024-05-01 10:00:00.000100', '2024-05-01 10:00:00.000200'], ['2024-05-01T10:00:00.000100', '2024-05-01T10:00:00.000200']],
    'offsets, as written': [['2024-03-01T00:00+01:00', '2024-04-01T00:00+02:00'], ['2024-03-01', '2024-04-01']],
    'offsets that would change the order, in UTC': [['2024-10-27T02:30+02:00', '2024-10-27T02:10+01:00'], ['2024-10-27T00:30', '2024-10-27T01:10']],
    'a zone, across a change of clocks': [['2024-03-10T06:30Z', '2024-03-10T07:30Z'], ['2024-03-10T01:30', '2024-03-10T03:30'], { time_zone: 'America/New_York' }],
    'no offset, whatever the zone': [['2024-03-10 06:30'], ['2024-03-10T06:30'], { time_zone: 'Asia/Tokyo' }],
    'local midnights': [[new Date(2024, 0, 1), new Date(2024, 6, 1)], ['2024-01-01', '2024-07-01']],
  };
  for (const [name, [cells, expected, options]] of Object.entries(columns)) {
    it(`reads ${name}`, () => {
      const { values, warnings } = reading(cells, options);
      assert.deepEqual([values, warnings], [expected, []]);
    });
  }

  it('names its zone if it is not as written', () => {
    assert.equal(reading([new Date(1e12 + 1)]).meaning.zone, 'UTC');
    assert.equal(reading(['2024-03-01T09:00+01:00']).meaning.zone, undefined);
    assertRefused(
      () => reading(['2024-03-01'], { time_zone: 'Mars' }),
      'bad-keyword',
      /time_zone/,
    );
  });

  it('reads a two-digit year first where only that gives a run of dates, and says so', () => {
    for (const cells of [
      ['24-03-01', '24-03-02', '24-03-05'],
      ['14-01-01', '14-02-01', '14-03-01'],
      ['14-11-01', '14-12-01', '15-01-01'],
      ['23/12/30', '23/12/31', '24/01/01', '24/01/02'],
    ]) {
      const { values, warnings } = reading(cells);
      assert.deepEqual(
        values,
        cells.map((cell) => `20${cell.replaceAll('/', '-')}`),
      );
      assert.match(warnings[0], /was read as 20.*date_format/);
    }
  });

  it('reads it last in a run of days, months or years, and in dates of no order', () => {
    for (const cells of [
      ['14-03-24', '15-03-24', '16-03-24'],
      ['15-01-01', '20-02-01', '14-03-01'],
      ['31-12-10', '31-12-11', '31-12-12'],
      ['25/12/10', '25/12/11', '25/12/12'],
      ['28-02-21', '03-01-22', '17-09-20'],
      ['14/03/24', '15/01/24', '20/02/23'],
      [
        '01/01/24',
        '01/02/24',
        '02/01/24',
        '02/02/24',
        '13/01/24',
        '13/02/24',
        '14/01/24',
        '14/02/24',
      ],
    ]) {
      const { values, warnings } = reading(cells);
      const iso = (cell) => `20${cell.split(/\D/).reverse().join('-')}`;
      assert.deepEqual([values, warnings], [cells.map(iso), []]);
    }
  });

  it('says so where its rhythm is only likely', () => {
    const { values, warnings } = reading(['1/1/2024', '2/1/2024', '3/1/2024']);
    assert.deepEqual(values, ['2024-01-01', '2024-02-01', '2024-03-01']);
    assert.match(warnings[0], /"2\/1\/2024".*date_format/);
  });

  it('is refused if its cells disagree on day and month', () =>
    assertRefused(
      () => column(['13/01/2024', '14/01/2024', '01/15/2024']),
      'ambiguous-data',
      /"01\/15\/2024".*row 3/,
    ));

  it('is numbers where the name says that they are dates', () => {
    for (const cell of [
      '1706572800',
      '1706572800000',
      '1706572800000000000',
      '20240130',
      '45321',
    ]) {
      assert.deepEqual(
        reading([cell], {}, 'Order date').values,
        ['2024-01-30'],
        cell,
      );
      assert.notEqual(
        reading([cell], {}, 'Sales to date').meaning.type,
        'time',
      );
    }
  });

  // The expected values are Python's datetime.strptime.
  // prettier-ignore
  const formats = [
    ['%Y%m%d%H%M', '202403041030', '2024-03-04T10:30'],
    ['%Y-%d-%m', '2024-03-04', '2024-04-03'],
    ['%Y-%j', '2024-060', '2024-02-29'],
    ['%d%b%y %I.%M%p', '04MAR24 01.30pm', '2024-03-04T13:30'],
    ['%G-%V-%u', '2021-01-3', '2021-01-06'],
    ['%Y %U %a', '2024 09 Mon', '2024-03-04'],
    ['%Y %W %w', '2023 01 0', '2023-01-08'],
    ['%F_%T.%f', '2024-03-04_10:30:05.25', '2024-03-04T10:30:05.250'],
    ['DD|MM|YYYY HH.mm', '04|03|2024 10.30', '2024-03-04T10:30'],
  ];
  for (const [date_format, cell, expected] of formats) {
    it(`follows ${date_format}`, () =>
      assert.deepEqual(column([cell], { date_format }), [expected]));
  }

  it('reads a keyword’s date as it read its own', () => {
    const { parse } = reading(['13/04/2024', '14/04/2024']).meaning;
    assert.equal(parse('03/04/2024'), Date.UTC(2024, 3, 3));
  });
});

describe('durations', () => {
  // prettier-ignore
  const columns = [
    ['Start', ['9:30', '17:05'], [34200, 61500], 'period'],
    ['Start', ['9am', '2:30 PM'], [32400, 52200], 'period'],
    ['Duration', ['1:02:03', '59:30'], [3723, 3570], 'amount'],
    ['Lap', ['1:23.4', '1:25'], [83.4, 85], 'amount'],
    ['Wait', ['1h 30m', '45m', 'PT2M5S', '1 days 00:00:01'], [5400, 2700, 125, 86401], 'amount'],
  ];
  for (const [name, cells, seconds, role] of columns) {
    it(`are seconds for ${cells.join(', ')}`, () => {
      const { values, meaning } = reading(cells, {}, name);
      assert.deepEqual(
        [values, meaning.type, meaning.role],
        [seconds, 'duration', role],
      );
    });
  }
});

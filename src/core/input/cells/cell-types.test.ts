import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { assertRefused, columnsOf, read } from '../../../../test/tables.js';
import { parseDate } from './dates.js';
import { parseNumber } from './numbers.js';

const csv = (cells) => `k,v\n${cells.map((cell) => `k,"${cell}"`).join('\n')}`;
const column = (cells, options = {}) => columnsOf(csv(cells), options).v;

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

  it('let one cell settle a column, or ask for the keyword', () => {
    assert.deepEqual(column(['1,234', '2,5']), [1.234, 2.5]);
    assert.deepEqual(column(['1,234', '2.5']), [1234, 2.5]);
    assert.deepEqual(column(['1.234', '5']), [1.234, 5]);
    assert.deepEqual(column(['1,234'], { decimal: ',' }), [1.234]);
    assert.deepEqual(column(['1,234'], { decimal: '.' }), [1234]);
    assertRefused(
      () => column(['5', '1,234']),
      'ambiguous-data',
      /"1,234" in column "v".*decimal/,
    );
    assertRefused(() => columnsOf('k;v\na;1.234'), 'ambiguous-data', /decimal/);
  });

  it('fail only the chart that needs the ambiguous column', () => {
    const { table } = read(csv(['1,234']));
    assert.equal(table.typeOf('v'), 'number');
    assert.deepEqual(table.categories('v').labels, ['1,234']);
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

  it('name a stray word and its row', () => {
    const { table } = read(csv(['1', '2', 'about 3', '4']));
    assert.equal(table.typeOf('v'), 'text');
    assertRefused(
      () => table.numbers('v'),
      'bad-data',
      /"v".*row 3 has "about 3"/,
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
    ],
    '2024-03-01T00:00Z': ['2024-03', 'Mar 2024', '03/2024'],
    '2024-03-15T14:30Z': [
      '2024-03-15T14:30:00',
      '2024-03-15 14:30',
      '3/15/2024 2:30 PM',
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
          [...read(csv([text])).table.column('v').values],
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

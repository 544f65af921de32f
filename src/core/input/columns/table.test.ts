import assert from 'node:assert/strict';
import { it } from 'node:test';
import { assertRefused, read } from '../../../../test/tables.js';
import { naturalCompare } from './natural-order.js';
import {
  cellText,
  columnNames,
  groupRows,
  tableOfColumns,
  takeRows,
} from './table.js';

const { table } = read(
  'Lot,Volts,"Mass, dry"\na10,10,1\na2,-1,2\n,2,3\na10,2,4\na10,10,5',
);
const groups = (names, options) =>
  groupRows(table, names, options).map(
    ({ labels, rows }) => `${labels.join('/')}: ${rows}`,
  );

it('finds a column whatever its case and padding, and suggests the nearest', () => {
  assert.equal(table.find(' volts '), 'Volts');
  assertRefused(
    () => table.column('Vols'),
    'unknown-column',
    /Did you mean "Volts".*"Lot"/,
  );
});

it('takes a whole name before splitting on commas', () => {
  assert.deepEqual(columnNames(table, 'mass, dry'), ['Mass, dry']);
  assert.deepEqual(columnNames(table, 'lot, volts'), ['Lot', 'Volts']);
  assert.deepEqual([columnNames(table, ''), columnNames(table, [])], [[], []]);
  assertRefused(
    () => columnNames(table, ['Lot', 'Amps']),
    'unknown-column',
    /"Amps"/,
  );
});

it('takes rows, with only their labels', () => {
  const taken = takeRows(table, Int32Array.of(2, 1));
  assert.deepEqual([...taken.numbers('Volts').values], [2, -1]);
  assert.deepEqual(taken.column('Lot'), {
    type: 'text',
    name: 'Lot',
    codes: Int32Array.of(-1, 0),
    labels: ['a2'],
  });
});

it('builds a table of columns, and writes times as ISO', () => {
  const values = Float64Array.of(0, 60_000, 61_000, 61_500, NaN);
  const column = tableOfColumns([{ type: 'time', name: 't', values }]).column(
    't',
  );
  assert.deepEqual(
    [0, 1, 2, 3, 4].map((row) => cellText(column, row)),
    [
      '1970-01-01',
      '1970-01-01T00:01',
      '1970-01-01T00:01:01',
      '1970-01-01T00:01:01.500',
      '',
    ],
  );
});

it('sorts naturally', () => {
  const sorted = [
    '-10',
    '-1.5',
    '0.25',
    '0.5',
    '2',
    '1e3',
    'a2',
    'A3',
    'a10',
    'Éire',
    'lot-2',
    'lot-10',
    'T -5',
    'T 1',
    'v1.2.9',
    'v1.2.10',
  ];
  assert.deepEqual(sorted.toReversed().sort(naturalCompare), sorted);
});

it('groups rows, leaving out a missing key', () => {
  assert.deepEqual(groups(['Lot'], { sort: false }), ['a10: 0,3,4', 'a2: 1']);
  assert.deepEqual(groups(['Lot', 'Volts'], { sort: true }), [
    'a2/-1: 1',
    'a10/2: 3',
    'a10/10: 0,4',
  ]);
  assert.deepEqual(
    groups(['Lot'], { sort: false, rows: Int32Array.of(1, 4) }),
    ['a2: 1', 'a10: 4'],
  );
  assert.deepEqual(groups([], { sort: true }), [': 0,1,2,3,4']);
});

it('groups by two columns of ids', () => {
  const ids = Array.from({ length: 400 }, (_, row) => row % 200);
  const found = groupRows(read({ a: ids, b: ids }).table, ['a', 'b'], {
    sort: true,
  });
  assert.equal(found.length, 200);
  assert.deepEqual([...found[199].rows], [199, 399]);
});

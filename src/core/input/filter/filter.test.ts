import assert from 'node:assert/strict';
import { it } from 'node:test';
import { assertRefused, read } from '../../../../test/tables.js';
import { filterRows } from './filter.js';

const { table } = read({
  'T [C]': [25, 25, 85, null],
  Die: ['a', 'b & c', 'a', null],
  '(x) in mm': [1, 30, 3, 4],
  'R&D': [0, 1, 0, 1],
  day: ['2023-12-31', '2024-01-01', '2024-06-01', null],
  code: ['007', '010', '007', '011'],
  on: [true, false, true, false],
});

const cases = {
  '': [0, 1, 2, 3],
  'T [C]==25 & (Die=="a" | Die=="b")': [0],
  'T [C]==85 | T [C]==25 & Die=="b & c"': [1, 2],
  'T [C]>25 || t [c] <= -1': [2],
  'T [C]!=25': [2, 3],
  'T [C]==T [C]': [0, 1, 2],
  'Die==Die': [0, 1, 2],
  'Die==a': [0, 2],
  'Die==“a”': [0, 2],
  'Die>"a"': [1],
  "Die in ['b & c', z]": [1],
  'Die not in [a]': [1, 3],
  'Die in []': [],
  'T [C] in [25, 26]': [0, 1],
  'T [C]==@T [C]@': [0, 1],
  'Die==@Die@': [0, 2],
  '((x) in mm>=4)': [1, 3],
  '(T [C]<(x) in mm)': [1],
  'R&D==1': [1, 3],
  '`R&D` in (0)': [0, 2],
  'day>="2024-01-01"': [1, 2],
  'day<2024': [0],
  'code=="007"': [0, 2],
  'code==7': [0, 2],
  'code>9': [1, 3],
  'on==True': [0, 2],
};
for (const [filter, rows] of Object.entries(cases)) {
  it(`filters by ${filter || 'nothing'}`, () =>
    assert.deepEqual([...filterRows(table, filter)], rows));
}

it('points at a syntax error', () => {
  const faults = {
    'Die="a"': /==.*character 4: Die▸="a"/,
    'Die=="a': /closing quote.*character 6/,
    '(Die=="a"': /"\)" at character 10/,
    'Die=="a" and on==true': /"&" or "\|" at character 10/,
    'Die==a and on==true': /"&" or "\|"/,
    'Die==': /a value/,
    'Die=="a" &': /a column name/,
    'Die in [a': /"]"/,
  };
  for (const [filter, message] of Object.entries(faults))
    assertRefused(() => filterRows(table, filter), 'bad-syntax', message);
});

it('names a wrong column, a wrong value and a limit', () => {
  assertRefused(
    () => filterRows(table, 'Dye=="a"'),
    'unknown-column',
    /Did you mean "Die"/,
  );
  assertRefused(
    () => filterRows(table, 'T [C]>hot'),
    'bad-keyword',
    /"hot", which is not a number/,
  );
  assertRefused(
    () => filterRows(table, '('.repeat(5000)),
    'limit',
    /parentheses/,
  );
  assertRefused(
    () => filterRows(table, 'x'.repeat(30_000)),
    'limit',
    /characters/,
  );
});

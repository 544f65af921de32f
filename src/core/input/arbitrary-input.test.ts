import fc from 'fast-check';
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { columnsOf, read } from '../../../test/tables.js';
import { ChartError } from '../chart-error.js';
import { readDataset } from './dataset.js';
import { filterRows } from './filter/filter.js';
import { readJson } from './json-reader.js';
import { parseJson } from './json.js';

const check = (arbitrary, test) =>
  fc.assert(fc.property(arbitrary, test), { seed: 5, numRuns: 1000 });
const textOf = (...pieces) =>
  fc
    .array(
      fc.oneof(
        { arbitrary: fc.constantFrom(...pieces), weight: 9 },
        fc.string({ maxLength: 2 }),
      ),
      { maxLength: 30, size: 'max' },
    )
    .map((parts) => parts.join(''));

function allowingChartError(action) {
  try {
    action();
  } catch (error) {
    if (!(error instanceof ChartError)) throw error;
  }
}

function readWhole(source) {
  allowingChartError(() => {
    const table = readDataset(source, {}, () => {})?.table();
    for (const name of table?.names ?? []) {
      assert.equal(table.categories(name).codes.length, table.length);
      allowingChartError(() =>
        assert.equal(table.column(name).type, table.typeOf(name)),
      );
      allowingChartError(() =>
        assert.equal(table.numbers(name).values.length, table.length),
      );
    }
  });
}

it('reads or refuses any CSV', () =>
  check(
    textOf(...',,;\t\n\n\r"“ 10.-/#a', '2024', 'NA', 'Total', 'sep=;\n', 'Jan'),
    readWhole,
  ));

it('reads or refuses any HTML', () =>
  check(
    textOf(
      '<table>',
      '</table>',
      '<tr>',
      '<td>',
      '<td colspan=2>',
      '<th rowspan=0>',
      '<!--',
      '<script>',
      '&#99999999;',
      '1',
      'a',
    ),
    (text) => readWhole(`<table>${text}`),
  ));

it('reads or refuses any bytes', () =>
  check(fc.uint8Array({ maxLength: 60 }), readWhole));

it('reads or refuses any value', () =>
  check(
    fc.anything({
      withBigInt: true,
      withDate: true,
      withMap: true,
      withSet: true,
      withTypedArray: true,
      withNullPrototype: true,
      withSparseArray: true,
      maxDepth: 2,
    }),
    readWhole,
  ));

it('parses or refuses any JSON', () =>
  check(textOf(...'[]{}",:\\“1-/*\n', '"a"', 'null', '"__proto__"'), (text) =>
    allowingChartError(() => parseJson(text)),
  ));

it('agrees with the native JSON parser', () =>
  check(fc.json(), (text) =>
    assert.deepEqual(readJson(text), JSON.parse(text)),
  ));

it('reads numbers as the engine does', () =>
  check(
    fc.tuple(
      fc.double({ min: -1e9, max: 1e9, noNaN: true }),
      fc.integer(),
      fc.nat(12),
    ),
    ([real, whole, digits]) => {
      const cells = [String(real), (whole / 997).toFixed(digits)];
      assert.deepEqual(
        columnsOf(`v\n${cells.join('\n')}`).v,
        cells.map(Number),
      );
    },
  ));

it('applies or refuses any filter', () => {
  const { table } = read({
    a: [1, null],
    b: ['x', 'y'],
    t: ['2024-01-01', null],
  });
  check(
    textOf(...'abt()[],&|"@1 <', '==', '!=', ' in ', ' not in ', 'a==1', 'b>'),
    (text) => allowingChartError(() => filterRows(table, text)),
  );
});

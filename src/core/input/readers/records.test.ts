import * as arrow from 'apache-arrow';
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { assertRefused, columnsOf, read } from '../../../../test/tables.js';
import { levelsOf } from '../columns/table.js';
import { readDataset } from '../dataset.js';

describe('values from the page', () => {
  it('reads rows of any cells, with keys that come late', () => {
    const rows = [
      { n: '1.5', big: 2n, on: true },
      null,
      { n: 2, on: false, day: new Date('2024-01-02'), constructor: 'x' },
    ];
    assert.deepEqual(columnsOf(rows), {
      n: [1.5, 2],
      big: [2, null],
      on: ['true', 'false'],
      day: [null, '2024-01-02'],
      constructor: [null, 'x'],
    });
  });

  it('reads arrays with a header, and without', () => {
    assert.deepEqual(
      columnsOf([
        ['a', 'b'],
        [1, 'x'],
      ]),
      { a: [1], b: ['x'] },
    );
    assert.deepEqual(
      columnsOf([
        [1, 2],
        [3, 4],
      ]),
      { 0: [1, 3], 1: [2, 4] },
    );
    assert.deepEqual(
      columnsOf([
        ['Yes', 48],
        ['No', 46],
      ]),
      { 0: ['Yes', 'No'], 1: [48, 46] },
    );
  });

  it('reads columns, and does not copy a Float64Array', () => {
    const x = Float64Array.of(1, NaN);
    assert.equal(read({ x }).table.numbers('x').values, x);
    assert.deepEqual(
      columnsOf(
        new Map([
          ['x', x],
          ['y', BigInt64Array.of(3n, 4n)],
          ['z', Int8Array.of(5, 6)],
        ]),
      ),
      { x: [1, null], y: [3, 4], z: [5, 6] },
    );
  });

  it('names uneven columns and odd rows', () => {
    assertRefused(
      () => read({ a: [1, 2], b: [1] }),
      'bad-data',
      /"a" has 2 and "b" has 1/,
    );
    assertRefused(() => read([{ a: 1 }, 5]), 'bad-data', /Row 2 is 5/);
  });

  it("keeps a chart's own shape as it is", () => {
    const value = { Yes: 48, No: { Maybe: 2 } };
    const dataset = readDataset(value, {}, assert.fail);
    assert.equal(dataset.value, value);
    assert.equal(dataset.isTable, false);
    assertRefused(() => dataset.table(), 'bad-data', /not a table/);
  });

  it('reads behind a Vue proxy', () => {
    const raw = Object.freeze([Object.freeze({ a: 1 })]);
    const proxy = new Proxy([], {
      get: (_, key) =>
        key === '__v_raw' ? raw : assert.fail(`read ${String(key)}`),
    });
    assert.deepEqual(columnsOf(proxy), { a: [1] });
  });

  it('reads each cell of another proxy once', () => {
    let reads = 0;
    const row = new Proxy(
      { a: 'x' },
      {
        get: (target, key) => ((reads += +(key === 'a')), target[key]),
        set: () => assert.fail('written'),
      },
    );
    const { table } = read([row, row]);
    table.column('a');
    table.categories('a');
    assert.equal(reads, 2);
  });
});

describe('Arrow', () => {
  const day = new Date('2024-01-02');

  it('reads each type, with nulls, over several batches', () => {
    const batch = new arrow.Table({
      long: arrow.vectorFromArray([5n, null], new arrow.Int64()),
      double: arrow.vectorFromArray([1.5, 2], new arrow.Float64()),
      single: arrow.vectorFromArray([null, 0.5], new arrow.Float32()),
      half: arrow.vectorFromArray([1.5, 2], new arrow.Float16()),
      name: arrow.vectorFromArray(
        ['a', null],
        new arrow.Dictionary(new arrow.Utf8(), new arrow.Int32()),
      ),
      on: arrow.vectorFromArray([true, null], new arrow.Bool()),
      day: arrow.vectorFromArray([day, null], new arrow.DateDay()),
      stamp: arrow.vectorFromArray(
        [null, +day],
        new arrow.TimestampMicrosecond(),
      ),
    });
    const twice = (cells) => [...cells, ...cells];
    assert.deepEqual(
      columnsOf(arrow.tableFromIPC(arrow.tableToIPC(batch.concat(batch)))),
      {
        long: twice([5, null]),
        double: twice([1.5, 2]),
        single: twice([null, 0.5]),
        half: twice([1.5, 2]),
        name: twice(['a', null]),
        on: twice(['true', null]),
        day: twice(['2024-01-02', null]),
        stamp: twice([null, '2024-01-02']),
      },
    );
  });

  it('reads the rows of toArray() and vectors as it reads the table', () => {
    const columns = {
      day: arrow.vectorFromArray([day, null], new arrow.DateDay()),
      dose: arrow.vectorFromArray([0.1, null], new arrow.Float32()),
      long: arrow.vectorFromArray([5n, 7n], new arrow.Int64()),
    };
    const table = new arrow.Table(columns);
    const expected = {
      day: ['2024-01-02', null],
      dose: [0.1, null],
      long: [5, 7],
    };
    for (const source of [
      table,
      table.toArray(),
      columns,
      { ...columns, long: [5, 7] },
    ])
      assert.deepEqual(columnsOf(source), expected);
    assert.deepEqual(columnsOf(table, { skip_rows: ['1'] }).long, [7]);
  });

  it('reads times and durations as seconds, and an ordered dictionary in its order', () => {
    const sizes = new arrow.Dictionary(
      new arrow.Utf8(),
      new arrow.Int32(),
      0,
      true,
    );
    const source = new arrow.Table({
      at: arrow.vectorFromArray(
        [32_400_000_000n, null],
        new arrow.TimeMicrosecond(),
      ),
      took: arrow.vectorFromArray(
        [90_500n, 100_000_000n],
        new arrow.DurationMillisecond(),
      ),
      size: arrow.makeVector(
        arrow.makeData({
          type: sizes,
          length: 2,
          data: Int32Array.of(2, 0),
          dictionary: arrow.vectorFromArray(
            ['tiny', 'fair', 'huge'],
            new arrow.Utf8(),
          ),
        }),
      ),
    });
    const { at, took } = columnsOf(source);
    assert.deepEqual(
      [at, took],
      [
        [32_400, null],
        [90.5, 100_000],
      ],
    );
    const { table } = read(source);
    assert.equal(table.meaning('at').type, 'duration');
    assert.deepEqual(levelsOf(table, 'size'), ['tiny', 'huge']);
  });

  it('refuses a nested column by name, and only when it is used', () => {
    const list = new arrow.List(new arrow.Field('i', new arrow.Int64()));
    const source = new arrow.Table({
      tags: arrow.vectorFromArray([[1n], [2n]], list),
      n: arrow.vectorFromArray([4, 9]),
    });
    assert.deepEqual(columnsOf(source), { n: [4, 9] });
    assert.match(read(source).warnings[0], /"tags" holds lists/);
    assertRefused(
      () => read(source, { isNamedColumn: ([name]) => name === 'tags' }),
      'bad-data',
      /"tags" holds lists/,
    );
  });

  it('scales decimals of either sign', () => {
    const data = new Uint32Array(
      BigInt64Array.of(12345n, 0n, -250n, -1n).buffer,
    );
    const price = arrow.makeVector(
      arrow.makeData({ type: new arrow.Decimal(2, 10, 128), length: 2, data }),
    );
    assert.deepEqual(columnsOf(new arrow.Table({ price })), {
      price: [123.45, -2.5],
    });
  });
});

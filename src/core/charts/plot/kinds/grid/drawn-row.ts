import { lazyTable, readerOf } from '../../../../input/lazy-table.js';
import { takeRows } from '../../../../input/table.js';
import type { Table } from '../../../../input/types.js';
import { columnReaderOf } from './table-readers.js';

/** One row, for a tooltip, with the sum or mean that is drawn in place of its own value. */
export function rowWith(
  table: Table,
  row: number,
  column: string,
  value: number,
): Table {
  const one = takeRows(table, Int32Array.of(row));
  return lazyTable(table.names, 1, (name) =>
    name === column
      ? readerOf({ ...one.numbers(name), values: Float64Array.of(value) })
      : columnReaderOf(one, name),
  );
}

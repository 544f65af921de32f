import { takeRows, withColumns } from '../../input/columns/table.js';
import type { Table } from '../../input/types.js';

/** One row, for a tooltip, with the sum or mean that is drawn in place of its own value. */
export function rowWith(
  table: Table,
  row: number,
  column: string,
  value: number,
): Table {
  const one = takeRows(table, Int32Array.of(row));
  const values = Float64Array.of(value);
  return withColumns(one, [{ ...one.numbers(column), name: column, values }]);
}

import type { Table } from '../types.js';

/** Some rows of a table, or all, as indices in the table as given. A table of results has none. */
export function rowsBehind(table: Table, rows?: ArrayLike<number>): Int32Array {
  const source = table.sourceRows();
  if (!source) return new Int32Array();
  return rows ? Int32Array.from(rows, (row) => source[row]) : source;
}

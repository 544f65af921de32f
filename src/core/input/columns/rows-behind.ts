import type { Table } from '../types.js';

/** Some rows of a table, or all, as indices in the table as given. A table of results has none. */
export function rowsBehind(table: Table, rows?: ArrayLike<number>): Int32Array {
  const source = table.sourceRows();
  if (!source) return new Int32Array();
  return rows ? Int32Array.from(rows, (row) => source[row]) : source;
}

/** The rows that have one label in a column, as indices in the table as given. */
export function rowsLabelled(
  table: Table,
  column: string,
  label: string,
): Int32Array {
  const { codes, labels } = table.categories(column);
  const code = labels.indexOf(label);
  const rows = codes.map((_, row) => row).filter((row) => codes[row] === code);
  return rowsBehind(table, code < 0 ? [] : rows);
}

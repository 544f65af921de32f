import { takeCells } from './column.js';
import { lazyTable, readerOf } from './lazy-table.js';
import type { Column, Table } from './types.js';

export { cellText } from './column.js';
export { columnNames } from './column-names.js';
export { allRows, groupRows, type RowGroup } from './groups.js';
export { naturalCompare } from './natural-order.js';

export function tableOfColumns(columns: readonly Column[]): Table {
  const [first] = columns;
  const length = first
    ? (first.type === 'text' ? first.codes : first.values).length
    : 0;
  const names = columns.map(({ name }) => name);
  return lazyTable(names, length, (name, index) =>
    readerOf({ ...columns[index], name }),
  );
}

/** The given rows, in the order given. A column is copied on first use. */
export function takeRows(table: Table, rows: Int32Array): Table {
  return lazyTable(table.names, rows.length, (name) => ({
    type: table.typeOf(name),
    numbers: () => takeCells(table.numbers(name), rows),
    categories: () => takeCells(table.categories(name), rows),
  }));
}

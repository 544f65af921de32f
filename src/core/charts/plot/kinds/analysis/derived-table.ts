import { textColumn } from '../../../../input/column.js';
import { lazyTable, readerOf } from '../../../../input/lazy-table.js';
import type { Column, Table } from '../../../../input/types.js';

/** The table with more columns, which replace any of the same name. */
export function withColumns(table: Table, added: readonly Column[]): Table {
  const byName = new Map(added.map((column) => [column.name, column]));
  const names = [...new Set([...table.names, ...byName.keys()])];
  return lazyTable(names, table.length, (name) => {
    const column = byName.get(name);
    if (column) return readerOf(column);
    return {
      type: table.typeOf(name),
      numbers: () => table.numbers(name),
      categories: () => table.categories(name),
    };
  });
}

export function numbersColumn(name: string, values: ArrayLike<number>): Column {
  return { type: 'number', name, values: Float64Array.from(values) };
}

export function labelsColumn(
  name: string,
  labels: readonly (string | undefined)[],
): Column {
  return textColumn(
    name,
    labels.length,
    (row) => labels[row],
    (_, label) => label,
  );
}

import type { Column, Table } from '../types.js';
import { takeCells } from './column.js';
import { lazyTable, readerOf, type ColumnReader } from './lazy-table.js';

export { columnNames } from './column-names.js';
export { cellText } from './column.js';
export {
  allRows,
  groupRows,
  isOrdered,
  levelsOf,
  type RowGroup,
} from './groups.js';

export function tableOfColumns(columns: readonly Column[]): Table {
  const [first] = columns;
  const length = first
    ? (first.type === 'text' ? first.codes : first.values).length
    : 0;
  const names = columns.map(({ name }) => name);
  return lazyTable(
    names,
    length,
    (name, index) => readerOf({ ...columns[index], name }),
    () => undefined,
  );
}

/** The given rows, in the order given. A column is copied on first use. */
export function takeRows(table: Table, rows: Int32Array): Table {
  return lazyTable(
    table.names,
    rows.length,
    (name) => rowsReader(table, name, rows),
    () => sourceRowsOf(table, rows),
  );
}

export function sourceRowsOf(
  table: Table,
  rows: Int32Array,
): Int32Array | undefined {
  const source = table.sourceRows();
  if (!source) return undefined;
  const taken = new Int32Array(rows.length);
  for (let at = 0; at < rows.length; at++) taken[at] = source[rows[at]];
  return taken;
}

/** Some rows of one column. */
export function rowsReader(
  table: Table,
  name: string,
  rows: Int32Array,
): ColumnReader {
  return {
    get type() {
      return table.typeOf(name);
    },
    get known() {
      return table.meaning(name);
    },
    written: (row) => table.written(name, rows[row]),
    numbers: () => takeCells(table.numbers(name, true), rows),
    categories: () => takeCells(table.categories(name), rows),
    peek() {
      const values = table.peek(name);
      return values && takeCells({ type: 'number', name, values }, rows).values;
    },
  };
}

export function columnReaderOf(table: Table, name: string): ColumnReader {
  return {
    get type() {
      return table.typeOf(name);
    },
    get known() {
      return table.meaning(name);
    },
    peek: () => table.peek(name),
    written: (row) => table.written(name, row),
    numbers: () => table.numbers(name, true),
    categories: () => table.categories(name),
  };
}

/** A table with some columns added or replaced. */
export function withColumns(table: Table, columns: readonly Column[]): Table {
  const changed = new Map(columns.map((column) => [column.name, column]));
  const names = [...new Set([...table.names, ...changed.keys()])];
  return lazyTable(
    names,
    table.length,
    (name) => {
      const column = changed.get(name);
      return column ? readerOf(column) : columnReaderOf(table, name);
    },
    table.sourceRows,
  );
}

/** A table with one more column. */
export function withReader(
  table: Table,
  added: string,
  reader: ColumnReader,
): Table {
  return lazyTable(
    [...table.names, added],
    table.length,
    (name) => (name === added ? reader : columnReaderOf(table, name)),
    table.sourceRows,
  );
}

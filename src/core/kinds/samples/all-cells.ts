import { ChartError } from '../../chart-error.js';
import { lazyTable, readerOf } from '../../input/columns/lazy-table.js';
import { allRows, takeRows } from '../../input/columns/table.js';
import { checkLimit, MAX_ROWS } from '../../input/limits.js';
import type { Table } from '../../input/types.js';

/** The columns of an image or a matrix, which are named by number. */
export function matrixColumns(table: Table): string[] {
  return table.names.filter(
    (name) => /^\d+$/.test(name) && table.meaning(name).role !== 'id',
  );
}

export function numberColumns(table: Table): string[] {
  return table.names.filter(
    (name) =>
      table.typeOf(name) === 'number' && table.meaning(name).role !== 'id',
  );
}

/** A row for each cell of the columns. Its first column is the cell's value, and the table's other columns follow. */
export function allCells(table: Table, columns: readonly string[]): Table {
  if (!columns.length) {
    throw new ChartError(
      'bad-keyword',
      `This kind needs x. Set it to one of the columns ${table.names.slice(0, 20).join(', ')}.`,
    );
  }
  const length = table.length * columns.length;
  checkLimit(length, MAX_ROWS, 'cells');
  const values = new Float64Array(length);
  columns.forEach((name, at) =>
    values.set(table.numbers(name).values, at * table.length),
  );

  const taken = new Set(columns);
  const others = table.names.filter((name) => !taken.has(name));
  const rows = allRows(others.length && length).map(
    (row) => row % table.length,
  );
  const repeated = takeRows(table, rows);
  return lazyTable(['Value', ...others], length, (name, at) =>
    readerOf(
      at ? repeated.column(others[at - 1]) : { type: 'number', name, values },
    ),
  );
}

import { ChartError, type Warn } from '../../chart-error.js';
import { typeCells } from '../cells/cell-types.js';
import { lazyTable } from '../columns/lazy-table.js';
import { checkLimit, MAX_COLUMNS } from '../limits.js';
import type { ReadOptions, Table } from '../types.js';
import { findHeader, rowText, type TextGrid } from './header.js';
import { footerStart, withoutUnits } from './margins.js';

/** The table in a grid of text: no title, empty rows, repeated headers or footnotes. */
export function tableOfGrid(
  grid: TextGrid,
  options: ReadOptions,
  warn: Warn,
): Table {
  const { names, firstRow } = findHeader(grid, options.header_row, warn);
  checkLimit(names.length, MAX_COLUMNS, 'columns');
  const rows = withoutUnits(grid, dataRows(grid, names, firstRow, warn), warn);
  const continental = grid.delimiter === ';' || hasDecimalCommas(grid, rows);
  const { cell, plain } = grid;
  return lazyTable(names, rows.length, (name, column) =>
    typeCells(
      {
        name,
        length: rows.length,
        continental,
        at: (row) => cell(rows[row], column),
        plain: plain && ((row) => plain(rows[row], column)),
      },
      options,
    ),
  );
}

function dataRows(
  grid: TextGrid,
  names: string[],
  firstRow: number,
  warn: Warn,
): Int32Array {
  const end =
    names.length > 1 ? footerStart(grid, firstRow, warn) : grid.length;
  const rows = new Int32Array(Math.max(0, end - firstRow));
  let count = 0;
  for (let row = firstRow; row < end; row++) {
    const first = grid.cell(row, 0);
    if (!first || first === names[0] || grid.width(row) > names.length) {
      const cells = rowText(grid, row);
      if (!cells.length) continue;
      if (cells.length > names.length) {
        throw new ChartError(
          'bad-syntax',
          `Line ${grid.line(row)} has ${cells.length} cells, but the table has ${names.length} columns. Quote cells that hold the delimiter, or set delimiter or header_row.`,
        );
      }
      const repeatsHeader =
        firstRow &&
        names.length > 1 &&
        names.every((name, at) => name === (cells[at] ?? ''));
      if (repeatsHeader) continue;
    }
    rows[count++] = row;
  }
  return rows.subarray(0, count);
}

function hasDecimalCommas(grid: TextGrid, rows: Int32Array): boolean {
  return rows
    .subarray(0, 20)
    .some((row) =>
      rowText(grid, row).some((cell) => /^-?[\d.]+,\d\d?$/.test(cell)),
    );
}

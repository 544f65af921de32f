import { ChartError, type Warn } from '../../../chart-error.js';
import { typeCells } from '../../cells/cell-types.js';
import { lazyTable } from '../../columns/lazy-table.js';
import type { ReadOptions, Table } from '../../types.js';
import { chooseSheet } from '../sheets.js';
import { keepsAllRows, skippedRows } from '../skip-rows.js';
import { findBody } from './body.js';
import { countFootnotes } from './footer.js';
import { checkHeaderRow, findHead, type NamedHead } from './head.js';
import { warnOfRows } from './row-warnings.js';
import { FilledRows, type Row } from './rows.js';
import { rowText, type TextGrid } from './text-grid.js';

/** The most tables that `sheet` can count through in one text. */
const MOST_TABLES = 200;

interface Found {
  readonly head: NamedHead;
  readonly rows: Int32Array;
  readonly next?: number;
  readonly warnings: readonly string[];
}

/** The table in a grid, without what stands around it. Unless `sheet` has chosen the grid, it counts the tables in it. */
export function tableOfGrid(
  grid: TextGrid,
  isSheet: boolean,
  options: ReadOptions,
  warn: Warn,
): Table {
  checkHeaderRow(options.header_row, grid.length);
  const filled = new FilledRows(grid, skippedRows(options, grid.length));
  const tables = [
    findTable(filled, 0, options.header_row ?? grid.headerRow, options),
  ];
  const sheet = isSheet ? undefined : options.sheet;
  for (
    let { next } = tables[0];
    sheet && next && tables.length < MOST_TABLES;
  ) {
    tables.push(findTable(filled, next, undefined, options));
    ({ next } = tables[tables.length - 1]);
  }
  const found = sheet
    ? tables[
        chooseSheet(
          tables.map(() => ''),
          sheet,
        )
      ]
    : tables[0];
  found.warnings.forEach((message) => warn(message));
  if (found.next && !sheet) {
    const row = found.next + 1;
    const choice = isSheet
      ? `header_row to ${row} to read it`
      : 'sheet to the number of the one to read';
    warn(
      `Only the first table was read, and another starts at row ${row}. Set ${choice}, or skip_rows to 0 if they are one.`,
    );
  }
  refuseLongRows(grid, found);
  return typedTable(grid, found, options);
}

function findTable(
  filled: FilledRows,
  start: number,
  headerRow: number | undefined,
  options: ReadOptions,
): Found {
  const warnings: string[] = [];
  const warn: Warn = (message) => void warnings.push(message);
  const head = findHead(filled, start, headerRow, options, warn);
  const guesses = !keepsAllRows(options);
  const { rows, next } = findBody(filled, head, guesses);
  const columns = head.names.map((_, at) => head.columns[at] ?? 'blank');
  const rowsFrom = (from: number, to?: number): Row[] =>
    Array.from(rows.subarray(from, to)).flatMap((row) => filled.at(row) ?? []);
  if (!guesses) return { head, rows, next, warnings };

  const { footerStart = Infinity } = filled.grid;
  const footer = rows.findLastIndex((row) => row < footerStart) + 1;
  const end =
    footer - countFootnotes(filled, rows.subarray(0, footer), columns);
  warnOfRows(warn, rowsFrom(end, footer), 'a footnote');
  warnOfRows(
    warn,
    rowsFrom(footer).filter((row) => row.hasValues),
    "the table's footer",
  );
  return { head, rows: rows.subarray(0, end), next, warnings };
}

function refuseLongRows(
  grid: TextGrid,
  { head: { width }, rows }: Found,
): void {
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at];
    if (grid.width(row) <= width) continue;
    const { length } = rowText(grid, row);
    if (length <= width) continue;
    throw new ChartError(
      'bad-syntax',
      `Line ${grid.line?.(row) ?? row + 1} has ${length} cells, but the table has ${width} columns. Quote cells that hold the delimiter, or set delimiter, header_row or skip_rows.`,
    );
  }
}

function typedTable(
  grid: TextGrid,
  { head, rows }: Found,
  options: ReadOptions,
): Table {
  const decimal = decimalMarkIn(grid, rows);
  const continental = grid.delimiter === ';' || decimal === ',';
  const { cell, plain, twins, stored = cell, isPageTable } = grid;
  const missing = [...(options.missing ?? []), ...head.missing];
  const reading = head.missing.length ? { ...options, missing } : options;
  return lazyTable(head.names, rows.length, (name, column) =>
    typeCells(
      {
        name,
        length: rows.length,
        continental,
        decimal,
        isPageTable,
        unit: head.units[column] || formatUnit(grid, rows, column),
        at: (row) => stored(rows[row], column),
        plain: plain && (() => plain(rows, column)),
        twins: twins && (() => twins(rows, column)),
      },
      reading,
    ),
  );
}

/** The unit that the formats of a column's numbers agree on. */
function formatUnit(
  { unit, plain }: TextGrid,
  rows: Int32Array,
  column: number,
): string | undefined {
  if (!unit || !plain) return undefined;
  const units = new Set<string | undefined>();
  plain(rows, column).forEach((value, at) => {
    if (!Number.isNaN(value)) units.add(unit(rows[at], column));
  });
  return units.size === 1 ? [...units][0] : undefined;
}

/** The mark that some cell of the first rows shows beyond doubt. Other columns then follow it. */
function decimalMarkIn(
  grid: TextGrid,
  rows: Int32Array,
): '.' | ',' | undefined {
  const cells = Array.from(rows.subarray(0, 20), (row) =>
    rowText(grid, row),
  ).flat();
  if (cells.some((cell) => /^-?[\d.]+,\d\d?$/.test(cell))) return ',';
  const hasPoint = cells.some((cell) =>
    /^-?(0\.\d+|[\d,]+\.(\d\d?|\d{4,}))$/.test(cell),
  );
  return hasPoint && grid.delimiter !== ';' ? '.' : undefined;
}

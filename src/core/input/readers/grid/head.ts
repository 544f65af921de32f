import { ChartError, type Warn } from '../../../chart-error.js';
import { quoted } from '../../../suggest.js';
import { checkLimit, MAX_COLUMNS } from '../../limits.js';
import type { ReadOptions } from '../../types.js';
import { keepsAllRows } from '../skip-rows.js';
import type { Head } from './body.js';
import { isValue } from './cell-shapes.js';
import { extraHeaderRows, isUnitsRow, nameColumns } from './extra-headers.js';
import { judgeFirstRow } from './first-row.js';
import { countPreamble, isTitle } from './preamble.js';
import { columnShapes, type FilledRows, type Row } from './rows.js';
import { warnOfRows } from './row-warnings.js';
import type { TextGrid } from './text-grid.js';
import { opensComment } from './vocabulary.js';

export interface NamedHead extends Head {
  readonly names: readonly string[];
  readonly units: readonly (string | undefined)[];
}

/** The top of the first table from a row on. `headerRow` counts from 1; 0 says that there is none. */
export function findHead(
  filled: FilledRows,
  start: number,
  headerRow: number | undefined,
  options: ReadOptions,
  warn: Warn,
): NamedHead {
  const sample = filled.from(headerRow ? headerRow - 1 : start);
  const isGuess = headerRow === undefined;
  const preamble = sample.slice(
    0,
    isGuess ? countPreamble(sample) : headerRow ? 0 : countComments(sample),
  );
  const rows = sample.slice(preamble.length);
  const [top] = rows;
  if (!top)
    return {
      names: [],
      units: [],
      extras: [],
      columns: [],
      width: 0,
      firstRow: filled.grid.length,
    };

  const extras =
    headerRow === 0 || keepsAllRows(options)
      ? []
      : extraHeaderRows([top, ...untilBreak(rows.slice(1))]);
  const data = untilBreak(rows.slice(1 + extras.length));
  const hasHeader = isGuess
    ? extras.length > 0 || isHeader(top, data, options, warn)
    : headerRow > 0;
  const dataWidth = Math.max(
    ...[top, ...extras, ...data].map(({ cells }) => cells.length),
  );
  if (!hasHeader) {
    warnOfPreamble(preamble, top, warn);
    const names = numberedNames(dataWidth);
    return {
      names,
      units: [],
      extras,
      columns: columnShapes([top, ...data]),
      width: dataWidth,
      firstRow: top.index,
    };
  }

  // A column may have cells and no name, as long as the header has a place for it.
  const stack = [top, ...extras];
  const places = Math.min(
    dataWidth,
    Math.max(...stack.map(({ width }) => width)),
  );
  const { names, units, used } = nameColumns(stack, places, isGuess);
  const [header] = used;
  warnOfPreamble(
    [...preamble, ...stack.filter(({ index }) => index < header.index)],
    header,
    warn,
  );
  const below = extras.filter(({ index }) => index > header.index);
  const unused = below.filter((row) => !used.includes(row));
  const what = unused.every(
    (row) => isUnitsRow(row) || (units.some(Boolean) && unused.length === 1),
  )
    ? 'units'
    : 'part of the header';
  warnOfRows(warn, unused, what);
  if (used.length > 1)
    warn(
      `Rows ${header.index + 1} to ${used.at(-1)!.index + 1} were joined to name the columns, such as ${quoted(names.at(-1))}. If only one is the header, set header_row to it and skip_rows to 0.`,
    );

  const columns = columnShapes(data);
  if (opensComment(names[0]) && isValue(columns[0]))
    names[0] = names[0].replace(/^(#+|%|\/\/)\s*/, '');
  const shift = hasRowNames(filled.grid, header, data) ? [''] : [];
  return {
    names: [...shift, ...names],
    units: [...shift.map(() => undefined), ...units],
    header,
    extras: below,
    columns,
    width: shift.length + names.length,
    firstRow: data[0]?.index ?? stack[stack.length - 1].index + 1,
  };
}

function countComments(rows: readonly Row[]): number {
  return Math.max(
    0,
    rows.findIndex((row) => !isTitle(row) || !opensComment(row.cells[0])),
  );
}

/** The first rows that belong together, and so tell what the table holds. */
function untilBreak(rows: readonly Row[]): Row[] {
  const end = rows.findIndex(
    (row, at) =>
      at > 0 && row.isAfterGap && !row.hasValues && rows[at - 1].hasValues,
  );
  return rows.slice(0, end < 0 ? undefined : end);
}

/** Whether a table's first row names its columns, with a warning where that is a guess. */
export function isHeader(
  first: Row,
  below: readonly Row[],
  options: ReadOptions,
  warn: Warn,
): boolean {
  const { isHeader, isCertain } = judgeFirstRow(first, below);
  if (isCertain) return isHeader;
  // A keyword that names one of its cells as a column settles it.
  if (
    options.isNamedColumn?.(first.cells.filter((cell) => !/^\d\d?$/.test(cell)))
  )
    return true;
  const row = `Row ${first.index + 1}, ${quoted(first.cells.join(', '))},`;
  warn(
    isHeader
      ? `${row} was read as the header. If it is data, set header_row to 0.`
      : `${row} was read as data, so the columns are named 0, 1 and so on. If it is the header, set header_row to ${first.index + 1}.`,
  );
  return isHeader;
}

/** A lone title and comments are certain, and go in silence. */
function warnOfPreamble(rows: readonly Row[], top: Row, warn: Warn): void {
  const isCertain = (row: Row): boolean =>
    opensComment(row.cells[0]) || row.cells.filter(Boolean).length === 1;
  if (rows.every(isCertain)) return;
  warn(
    `The text above row ${top.index + 1} was left out as a title. If the table starts elsewhere, set header_row.`,
  );
}

/** R writes a name before each row, and leaves no place for it in the header. */
function hasRowNames(
  grid: TextGrid,
  header: Row,
  data: readonly Row[],
): boolean {
  return (
    data.length > 0 &&
    data.every(({ width }) => width === header.width + 1) &&
    data.some(({ cells }) => cells.length > header.width) &&
    (grid.delimiter !== ',' ||
      data.every(({ index }) => grid.opensQuoted?.(index)))
  );
}

export function numberedNames(length: number): string[] {
  checkLimit(length, MAX_COLUMNS, 'columns');
  return Array.from({ length }, (_, index) => String(index));
}

export function checkHeaderRow(
  headerRow: number | undefined,
  length: number,
): void {
  if (headerRow === undefined) return;
  if (Number.isInteger(headerRow) && headerRow >= 0 && headerRow <= length)
    return;
  throw new ChartError(
    'bad-keyword',
    `header_row is ${quoted(headerRow)}. Use a row from 1 to ${length}, or 0 for no header.`,
  );
}

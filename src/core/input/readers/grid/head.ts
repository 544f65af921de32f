import { ChartError, type Warn } from '../../../chart-error.js';
import { quoted } from '../../../suggest.js';
import { checkLimit, MAX_COLUMNS } from '../../limits.js';
import type { ReadOptions } from '../../types.js';
import { keepsAllRows } from '../skip-rows.js';
import type { Head } from './body.js';
import { isValue } from './cell-shapes.js';
import { extraHeaderRows } from './extra-headers.js';
import { judgeFirstRow } from './first-row.js';
import {
  countSettings,
  nameColumns,
  type HeaderNames,
} from './header-names.js';
import { countPreamble, declaredMissing } from './preamble.js';
import { isTitle } from './row-kinds.js';
import { warnOfRows } from './row-warnings.js';
import { columnShapes, type FilledRows, type Row } from './rows.js';
import type { TextGrid } from './text-grid.js';
import { opensComment } from './vocabulary.js';

export interface NamedHead extends Head {
  readonly names: readonly string[];
  readonly units: readonly (string | undefined)[];
  /** What the file says that it writes for a missing value. */
  readonly missing: readonly string[];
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
  const skipped = isGuess
    ? headerIndex(sample, options)
    : headerRow
      ? 0
      : countComments(sample);
  const stack = headerRows(sample.slice(skipped), headerRow, options, warn);
  const data = untilBreak(sample.slice(skipped + stack.length));
  const columns = columnShapes(data);
  const firstRow = data[0]?.index ?? filled.grid.length;
  const widest = Math.max(
    0,
    ...[...stack, ...data].map(({ cells }) => cells.length),
  );
  if (!stack.length) {
    const preamble = sample.slice(0, skipped);
    warnOfPreamble(preamble, firstRow, warn);
    const [names, missing] = [numberedNames(widest), declaredMissing(preamble)];
    return {
      names,
      missing,
      units: [],
      extras: [],
      columns,
      width: widest,
      firstRow,
    };
  }

  // A column may have cells and no name, as long as the header has a place for it.
  const width = Math.min(widest, Math.max(...stack.map((row) => row.width)));
  const named = nameColumns(
    stack.slice(isGuess ? countSettings(stack, width) : 0),
    width,
    isGuess,
  );
  const {
    names,
    units,
    used: [header],
  } = named;
  const preamble = sample.filter(({ index }) => index < header.index);
  const below = stack.filter(({ index }) => index > header.index);
  warnOfPreamble(preamble, header.index, warn);
  warnOfHeader(below, named, warn);

  if (opensComment(names[0]) && isValue(columns[0]))
    names[0] = names[0].replace(/^\W+/, '');
  if (hasRowNames(filled.grid, header, data))
    [names, units].forEach((list) => list.unshift(''));
  // A program that prints its header again prints the title with it.
  const titles = preamble
    .slice(-1)
    .filter(
      (row) => row.index === header.index - 1 && !opensComment(row.cells[0]),
    );
  const [extras, missing] = [[...titles, ...below], declaredMissing(preamble)];
  return {
    names,
    units,
    missing,
    header,
    extras,
    columns,
    width: names.length,
    firstRow,
  };
}

/** After the preamble. Of two rows of names, it is the one that keywords name. */
function headerIndex(
  rows: readonly Row[],
  { isNamedColumn }: ReadOptions,
): number {
  const start = countPreamble(rows);
  const [top, second, ...below] = rows.slice(start, start + 12);
  const isInDoubt =
    second && !second.hasValues && second.wordsOver(columnShapes(below)) > 0;
  return (
    start +
    +(
      !!isInDoubt &&
      !isNamedColumn?.(top.cells) &&
      !!isNamedColumn?.(second.cells)
    )
  );
}

/** None if the first row is data. */
function headerRows(
  [top, ...rest]: readonly Row[],
  headerRow: number | undefined,
  options: ReadOptions,
  warn: Warn,
): Row[] {
  if (!top || headerRow === 0) return [];
  const below = untilBreak(rest);
  const extras = keepsAllRows(options) ? [] : extraHeaderRows([top, ...below]);
  return headerRow || extras.length || isHeader(top, below, options, warn)
    ? [top, ...extras]
    : [];
}

function warnOfHeader(
  below: readonly Row[],
  { names, used, unitsRow }: HeaderNames,
  warn: Warn,
): void {
  const unused = below.filter((row) => !used.includes(row));
  const areUnits = unused.every(
    (row) => row === unitsRow || row.cells.every((cell) => /^-?$/.test(cell)),
  );
  warnOfRows(warn, unused, areUnits ? 'units' : 'part of the header');
  if (used.length < 2) return;
  const example = names.find((name, at) => name !== (used[0].cells[at] ?? ''));
  warn(
    `Rows ${used[0].index + 1} to ${used[used.length - 1].index + 1} were joined to name the columns, such as ${quoted(example)}. If only one is the header, set header_row to it and skip_rows to 0.`,
  );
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
function warnOfPreamble(rows: readonly Row[], top: number, warn: Warn): void {
  const isCertain = (row: Row): boolean =>
    opensComment(row.cells[0]) || row.cells.filter(Boolean).length === 1;
  if (rows.every(isCertain)) return;
  warn(
    `The text above row ${top + 1} was left out as a title. If the table starts elsewhere, set header_row.`,
  );
}

/** R writes a name before each row, and leaves no place for it in the header. With commas, a cell too many may be a decimal comma. */
function hasRowNames(
  grid: TextGrid,
  header: Row,
  data: readonly Row[],
): boolean {
  const isNamed = (row: Row): boolean =>
    grid.delimiter !== ',' ||
    !!grid.opensQuoted?.(row.index) ||
    (isValue(header.shapes[0]) && row.shapes[0] === 'word');
  return (
    data.every((row) => row.width === header.width + 1 && isNamed(row)) &&
    data.some(({ cells }) => cells.length > header.width)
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

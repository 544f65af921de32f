import { ChartError, type Warn } from '../../chart-error.js';
import { quoted } from '../../suggest.js';
import { isMissingWord } from '../cells/missing-words.js';
import { isNumber, parseNumber } from '../cells/numbers.js';
import { checkLimit, MAX_COLUMNS } from '../limits.js';

/** Rows of text cells, from CSV or an HTML table. */
export interface TextGrid {
  readonly length: number;
  readonly delimiter?: string;
  width(row: number): number;
  /** Trimmed; empty past the end of the row. */
  cell(row: number, column: number): string;
  /** The cell as a number if that is quick to tell, else NaN. */
  plain?(row: number, column: number): number;
  /** Where the row starts in its file, from 1. */
  line(row: number): number;
}

export const SAMPLE_ROWS = 100;

/** A row's cells, up to the last that is filled. */
export function rowText(grid: TextGrid, row: number): string[] {
  let length = row < grid.length ? grid.width(row) : 0;
  checkLimit(length, MAX_COLUMNS, 'columns');
  while (length && !grid.cell(row, length - 1)) length--;
  const cells: string[] = [];
  for (let column = 0; column < length; column++)
    cells.push(grid.cell(row, column));
  return cells;
}

/** The most frequent count and how often it occurs; of two as frequent, the larger. */
export function commonest(counts: number[]): [count: number, times: number] {
  const times = new Map<number, number>();
  for (const count of counts) times.set(count, (times.get(count) ?? 0) + 1);
  return [...times].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [0, 0];
}

/** `headerRow` counts from 1; 0 says that there is none. */
export function findHeader(
  grid: TextGrid,
  headerRow: number | undefined,
  warn: Warn,
): { names: string[]; firstRow: number } {
  checkHeaderRow(headerRow, grid.length);
  const sample: number[] = [];
  for (
    let row = headerRow ? headerRow - 1 : 0;
    row < grid.length && sample.length < SAMPLE_ROWS;
    row++
  ) {
    if (rowText(grid, row).length) sample.push(row);
  }
  const rows = sample.map((row) => rowText(grid, row));
  const at =
    headerRow === undefined ? countTitles(grid, sample, rows, warn) : 0;
  const top = sample[at] ?? grid.length;
  const first = rows[at] ?? [];
  const widest = Math.max(0, ...rows.slice(at).map((cells) => cells.length));

  if (headerRow ?? isHeader(first)) {
    // A column may have cells and no name, as long as the header has a place for it.
    const length = Math.min(widest, first.length && grid.width(top));
    return {
      names: Array.from({ length }, (_, index) => first[index] ?? ''),
      firstRow: top + 1,
    };
  }
  if (headerRow === undefined && !first.every(isNumber)) {
    warn(
      `Line ${grid.line(top)} was read as data, so the columns are named 0, 1 and so on. If it is the header, set header_row to ${top + 1}.`,
    );
  }
  return { names: numberedNames(widest), firstRow: top };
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

/** How many of the filled rows stand above the table. */
function countTitles(
  grid: TextGrid,
  sample: number[],
  rows: string[][],
  warn: Warn,
): number {
  const lengths = rows.map((cells) => cells.length);
  const [usual] = commonest(lengths.filter((length) => length > 1));

  function isTitle(cells: string[], at: number): boolean {
    const [next, after] = rows.slice(at + 1);
    if (!next) return false;
    const wordsFollow = !next.some(isNumber);
    const isComment = /^#\s+\S/.test(cells[0]);
    if (isComment && (cells.length !== usual || wordsFollow)) return true;

    const headerFollows = wordsFollow && !!after?.some(isNumber);
    const standsApart = sample[at + 1] > sample[at] + 1;
    if (standsApart && headerFollows && sample[at + 2] === sample[at + 1] + 1)
      return true;
    if (cells.length >= usual || isNumber(cells[0])) return false;

    // A short header over rows of data is a fault to report, not a title.
    const header = rows.slice(at).find((row) => row.length >= usual);
    if (!header || !isHeader(header)) return false;
    if (cells.length === 1 || standsApart || headerFollows) return true;
    return !header.some(isNumber) && grid.width(sample[at]) !== usual;
  }

  const count = Math.max(
    0,
    rows.findIndex((cells, at) => !isTitle(cells, at)),
  );
  const titles = rows.slice(0, count);
  if (titles.some((cells) => cells.length > 1 && cells[0][0] !== '#')) {
    warn(
      `The text above line ${grid.line(sample[count])} was left out as a title. Set header_row if it is not.`,
    );
  }
  return count;
}

/** Whether a first row names the columns. Numbers do if they are years or a scale. */
export function isHeader(cells: readonly string[]): boolean {
  const numbers = cells.filter(isNumber).map(parseNumber);
  if (!numbers.length) return true;
  const words = cells.filter((cell) => !isNumber(cell) && !isMissingWord(cell));
  const distinct = new Set(numbers).size === numbers.length;
  const areYears =
    distinct &&
    numbers.every(
      (year) => Number.isInteger(year) && year >= 1800 && year <= 2100,
    );
  if (areYears)
    return cells.length > 1 && !words.some((word) => /^\d+[-/.]\d/.test(word));
  if (!words.length && cells[0]) return false;
  const step = numbers[1] - numbers[0];
  const isScale =
    distinct &&
    (numbers.length > 2 || step === 1) &&
    numbers.every(
      (value, at) => Math.abs(value - numbers[0] - at * step) < 1e-9,
    );
  return isScale || (!cells[0] && distinct && step > 0);
}

import { fits, isValue } from './cell-shapes.js';
import { isUnitsRow } from './extra-headers.js';
import { isRunOfNumbers } from './first-row.js';
import { columnShapes, type Row } from './rows.js';
import {
  describesColumn,
  describesFile,
  isUnit,
  opensComment,
  opensNote,
} from './vocabulary.js';

/** The rows to look through for the first that has values, under a header of several. */
export const HEADER_DEPTH = 5;

/** How many of a file's filled rows stand above its table: titles, comments, and keys with their values. */
export function countPreamble(rows: readonly Row[]): number {
  let start = afterTitles(rows, 0);
  let next = nextOpening(rows, start);
  while (next < rows.length) {
    const end = nextOpening(rows, next);
    if (!isPreamble(rows.slice(start, next), rows.slice(next, end))) break;
    [start, next] = [next, end];
  }
  return start;
}

/** A lone cell, or a comment. */
export function isTitle(row: Row): boolean {
  return (
    row.isLone ||
    (/^(#+|%|\/\/)\s/.test(row.cells[0]) && opensComment(row.cells[0]))
  );
}

function afterTitles(rows: readonly Row[], start: number): number {
  const isOneColumn = rows.every(
    (row) => row.isLone || opensComment(row.cells[0]),
  );
  let at = start;
  for (; at + 1 < rows.length; at++) {
    const [row, next, after] = rows.slice(at, at + 3);
    if (opensComment(row.cells[0]) && !row.isLone) {
      // The last comment is the header if it has a name for each column of the data.
      const namesNext =
        row.cells.length === next.cells.length &&
        (next.hasValues || isUnitsRow(next) || !isTitle(row)) &&
        !(isTitle(row) && row.hasValues);
      if (namesNext || (row.hasValues && /^#\w+$/.test(row.cells[0]))) break;
    } else if (isOneColumn) {
      const isAboveName = !row.hasValues && !next.hasValues && after?.hasValues;
      const isComment =
        opensComment(row.cells[0]) &&
        isTitle(row) &&
        /^\S+\s/.test(row.cells[0]);
      if (!(isComment && !next.hasValues) && !(isAboveName && next.isAfterGap))
        break;
    } else if (!row.isLone) {
      const isCentred = !row.cells[0] && row.cells.filter(Boolean).length === 1;
      if (!isCentred || !(next.isLone || (next.isAfterGap && !next.hasValues)))
        break;
    } else if (row.hasValues && next.hasValues && !isRunOfNumbers(next)) break;
  }
  return at;
}

function nextOpening(rows: readonly Row[], start: number): number {
  let widest = rows[start]?.cells.length;
  let last = rows[start];
  for (let at = start + 1; at < rows.length; at++) {
    const row = rows[at];
    const above = { previous: rows[at - 1], widest, width: last.width };
    if (opensTable(row, above, () => rows.slice(at + 1, at + 1 + HEADER_DEPTH)))
      return at;
    if (isTitle(row)) continue;
    widest = Math.max(widest, row.cells.length);
    last = row;
  }
  return rows.length;
}

/** What stands above a row that may open a table. */
export interface Above {
  readonly previous: Row;
  /** The most cells that a row has filled. */
  readonly widest: number;
  /** Of the last row that is no title, with its empty cells. */
  readonly width: number;
}

/** Whether a row is the header of a table of its own, rather than more of what stands above it. */
export function opensTable(
  row: Row,
  { previous, widest, width }: Above,
  rowsBelow: () => readonly Row[],
): boolean {
  const isApart = row.isAfterGap || isTitle(previous);
  const isWider = row.cells.length > widest;
  if (!isApart && !isWider && row.width >= width) return false;
  if (isTitle(row) || isUnitsRow(row)) return false;
  if (
    !isWider &&
    describesColumn(row.cells[0]) &&
    row.cells.slice(1).every((cell) => isUnit(cell) || !row.isAfterGap)
  )
    return false;
  if (
    !isApart &&
    (isSpanning(previous) || !row.cells[0]) &&
    !previous.hasAmounts
  )
    return false;

  const below = rowsBelow();
  const body = below.filter((other) => other.hasValues && !isTitle(other));
  const columns = columnShapes(body);
  const values = columns.filter(isValue).length;
  if (row.hasValues) {
    const periods = row.shapes.filter((shape, at) => at && isValue(shape));
    const namesPeriods =
      periods.length > 1 &&
      row.shapes.every(
        (shape, at) => shape !== 'date' || !fits(shape, columns[at]),
      ) &&
      (periods.every((shape) => shape !== 'number') ||
        (isRunOfNumbers(row) &&
          !body.some(isRunOfNumbers) &&
          row.cells.every(
            (cell, at) => row.shapes[at] !== 'number' || /^\d{4}$/.test(cell),
          )));
    const isNames = row.wordsOver(columns) * 2 > values;
    return (
      values > 0 &&
      (isNames ||
        (namesPeriods && (isWider || (isApart && periods[0] !== 'measure'))))
    );
  }
  if (values) return row.wordsOver(columns) * 2 >= values;

  // Nothing but its width tells a table of words from the rows or the notes of another.
  const [next] = below;
  if (!next || isTitle(next) || next.width !== row.width) return false;
  if (
    previous.isLone &&
    (opensNote(previous.cells[0]) || previous.cells[0].endsWith(':')) &&
    !isWider
  )
    return false;
  return isApart
    ? isWider || row.width !== width
    : isWider && row.width !== width;
}

/** The upper row of a header in two, with a gap where a name spans several columns. */
function isSpanning({ cells }: Row): boolean {
  return cells.includes('');
}

function isPreamble(part: readonly Row[], next: readonly Row[]): boolean {
  const rows = part.filter((row) => !isTitle(row));
  if (rows.length < 2) return true;
  if (rows.length === 2 && next.length > 3 * rows.length) return true;

  const [first, ...body] = rows;
  const columns = columnShapes(body);
  if (isValue(columns[0])) return false;
  const filled = (row: Row): number => row.cells.filter(Boolean).length;
  const share = (test: (row: Row) => boolean): number =>
    rows.filter(test).length / rows.length;
  const arePairs = share((row) => filled(row) <= 2) > 0.5;
  if (share(({ cells }) => describesFile(cells[0])) > 0.5) return true;
  if (!columns.some(isValue))
    return arePairs || share((row) => filled(row) === filled(first)) < 0.75;

  // A table keeps to one kind of cell in each column, and a list of settings does not.
  const isMixed = (row: Row): boolean =>
    columns.some(
      (column, at) =>
        isValue(column) &&
        (row.shapes[at] === 'word' ||
          (isValue(row.shapes[at]) && !fits(row.shapes[at], column))),
    );
  const mixed = body.filter(isMixed).length / body.length;
  const isAdjacent = !next[0].isAfterGap && !isTitle(part[part.length - 1]);
  const hasHeader = !first.hasValues || isRunOfNumbers(first);
  return mixed > 0.2 || (arePairs && (isAdjacent || !hasHeader));
}

import { fits, isValue } from './cell-shapes.js';
import { isRunOfNumbers } from './first-row.js';
import { HEADER_DEPTH, opensTable } from './opening.js';
import { isTitle, isUnitsRow } from './row-kinds.js';
import { columnShapes, type Row } from './rows.js';
import { describesFile, opensComment } from './vocabulary.js';

/** So many rows of numbers alike are a table, whatever stands above them. */
const STEADY_ROWS = 4;

/** How many of a file's filled rows stand above its table: titles, comments, and keys with their values. */
export function countPreamble(rows: readonly Row[]): number {
  let start = countTitles(rows);
  let next = nextOpening(rows, start);
  while (next < rows.length) {
    const end = nextOpening(rows, next);
    if (!isPreamble(rows.slice(start, next), rows.slice(next, end))) break;
    [start, next] = [next, end];
  }
  return start + countAboveNumbers(rows.slice(start, next));
}

/** The marks that a preamble declares for a missing value, as in `Missing: -999`. */
export function declaredMissing(preamble: readonly Row[]): string[] {
  return preamble.flatMap(
    ({ cells }) =>
      /\b(?:missing|no ?data|fill)\b[^\d]{0,120}?(-9{2,}(?:\.\d+)?|9{4,})(?!\d)/i.exec(
        cells.join(' '),
      )?.[1] ?? [],
  );
}

function countTitles(rows: readonly Row[]): number {
  const isOneColumn = rows.every(isTitle);
  const standsAbove = (row: Row, at: number): boolean => {
    const [next, after] = rows.slice(at + 1, at + 3);
    if (!next) return false;
    if (opensComment(row.cells[0]) && !row.isLone)
      return !isCommentedHeader(row, next);
    if (isOneColumn) {
      const isComment =
        /^#+\s/.test(row.cells[0]) && opensComment(row.cells[0]);
      return (
        !next.hasValues &&
        (isComment || (next.isAfterGap && !row.hasValues && !!after?.hasValues))
      );
    }
    if (row.isLone)
      return !row.hasValues || !next.hasValues || isRunOfNumbers(next);
    const isCentred = row.cells.filter(Boolean).length === 1;
    return isCentred && (next.isLone || (next.isAfterGap && !next.hasValues));
  };
  return Math.max(
    0,
    rows.findIndex((row, at) => !standsAbove(row, at)),
  );
}

/** The last comment is the header if it has a name for each column of the data. `#1,5` is no comment at all. */
function isCommentedHeader(row: Row, next: Row): boolean {
  const isAsWide = row.cells.length === next.cells.length;
  if (!isTitle(row)) return isAsWide || row.hasValues;
  return isAsWide && !row.hasValues && (next.hasValues || isUnitsRow(next));
}

/** Numbers with no header of their own may lie under text that merely happens to fall into cells. */
function countAboveNumbers(rows: readonly Row[]): number {
  const isNumbers = ({ shapes }: Row): boolean =>
    shapes.length > 1 && !shapes.includes('word');
  const start = rows.findIndex((row, at) => {
    const run = rows.slice(at, at + STEADY_ROWS);
    return (
      run.length === STEADY_ROWS &&
      run.every((one) => one.width === row.width && isNumbers(one))
    );
  });
  if (start < 1) return 0;
  const [top, last, first] = [rows[0], rows[start - 1], rows[start]];
  const prose = rows.slice(0, start).filter(({ width }) => width === 1).length;
  const isForeign = top.hasAmounts && Math.abs(top.width - first.width) > 1;
  if (prose < 2 && !isForeign) return 0;
  return last.width === first.width && !last.hasAmounts ? start - 1 : start;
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
  if (arePairs && first.cells[0].endsWith(':')) return true;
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

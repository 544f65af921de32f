import { fits, isProse, isValue, type CellShape } from './cell-shapes.js';
import type { FilledRows, Row } from './rows.js';
import { opensNote } from './vocabulary.js';

const LONGEST_FOOTER = 300;

/** `1) Text`, `(a) Text`, `[2] Text`, `¹ Text`, `* Text` and `# Text`. */
const MARKED_NOTE = /^([([]?(\d\d?|[a-z])[)\]]\s*\S|[¹²³⁴-⁹*]|# )/;
const MARK = /^[([]?(\d\d?|[a-z]|\*+)[)\].]?$/;

/** How many of a table's last rows are notes. They hold no data, and the first stands apart or opens as notes do. */
export function countFootnotes(
  filled: FilledRows,
  rows: Int32Array,
  columns: readonly CellShape[],
): number {
  const most = Math.min(LONGEST_FOOTER, rows.length - 1);
  const [top] = filled.from(rows[0] ?? 0, 1);
  // A table may list notes or sources itself.
  if (!top || isNote(top, columns)) return 0;
  let count = 0;
  for (let back = 1; back <= most; back++) {
    const row = filled.at(rows[rows.length - back]);
    if (!row) continue;
    if (isNote(row, columns)) count = back;
    else if (isData(row, columns)) break;
    else if (standsApart(row, columns)) count = back;
  }
  return count;
}

function fillsValues(row: Row, columns: readonly CellShape[]): boolean {
  return columns.some((column, at) => at && fits(row.shapes[at], column));
}

function isNote(row: Row, columns: readonly CellShape[]): boolean {
  const [first, second] = row.cells;
  if (opensNote(first)) return true;
  if (columns.length < 2 || fillsValues(row, columns)) return false;
  const isShort = row.width < columns.length;
  const hasWords = row.wordsOver(columns) > 0;
  if (!first)
    return (
      hasWords &&
      row.cells.filter(Boolean).length * 2 <= columns.length &&
      !row.hasValues
    );
  if (MARKED_NOTE.test(first)) return row.isLone || isShort || hasWords;
  if (MARK.test(first))
    return isProse(second, 3) && (isValue(columns[1]) || isShort);

  const isPunctuated = /^\d\d?\.? |\.$/.test(first);
  if (!isProse(first, isPunctuated ? 3 : 6)) return false;
  // Commas may have cut a sentence into cells.
  if (!row.isLone) return hasWords && row.width !== columns.length;
  return isShort || (isPunctuated && columns.some(isValue));
}

function isData(row: Row, columns: readonly CellShape[]): boolean {
  if (columns.length < 2) return true;
  if (isValue(columns[0]))
    return row.cells[0] ? row.shapes[0] !== 'word' : !row.wordsOver(columns);
  if (columns.some(isValue)) return fillsValues(row, columns);
  return (
    !row.isLone &&
    row.width >= columns.length &&
    row.cells.length * 2 > columns.length
  );
}

function standsApart(row: Row, columns: readonly CellShape[]): boolean {
  if (!row.cells.some((cell) => /\p{L}/u.test(cell))) return false;
  if (isValue(columns[0]))
    return row.isAfterGap || (row.isLone && row.width < columns.length);
  return (
    row.isAfterGap &&
    (row.isLone || row.wordsOver(columns) > 0 || row.width < columns.length)
  );
}

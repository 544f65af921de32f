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

function hasAmounts(row: Row, columns: readonly CellShape[]): boolean {
  return columns.some((column, at) => at && fits(row.shapes[at], column));
}

function isNote(row: Row, columns: readonly CellShape[]): boolean {
  const [first, second] = row.cells;
  if (opensNote(first)) return true;
  if (columns.length < 2 || hasAmounts(row, columns)) return false;
  const isShort = row.width < columns.length;
  if (MARKED_NOTE.test(first))
    return row.isLone || isShort || row.wordsOver(columns) > 0;
  if (MARK.test(first))
    return isProse(second, 3) && (isValue(columns[1]) || isShort);
  // A sentence that commas have cut into cells is one too.
  const isSentence = isProse(first, /^\d\d?\.? |\.$/.test(first) ? 3 : 6);
  const hasColumnsOfValues = columns.some(isValue);
  return (
    isSentence &&
    (row.isLone
      ? isShort || (hasColumnsOfValues && /^\d|\.$/.test(first))
      : row.wordsOver(columns) > 0 && row.width !== columns.length)
  );
}

function isData(row: Row, columns: readonly CellShape[]): boolean {
  if (columns.length < 2) return true;
  if (isValue(columns[0])) return row.shapes[0] !== 'word';
  if (columns.some(isValue)) return hasAmounts(row, columns);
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

import type { Warn } from '../../chart-error.js';
import { quoted } from '../../suggest.js';
import { isMissingWord } from '../cells/missing-words.js';
import { isNumber } from '../cells/numbers.js';
import { rowText, type TextGrid } from './header.js';

const LONGEST_FOOTER = 10;

/** Notes under a table are lone cells, after an empty row or opening as notes do. */
export function footerStart(
  grid: TextGrid,
  firstRow: number,
  warn: Warn,
): number {
  let start = grid.length;
  const top = Math.max(firstRow, grid.length - LONGEST_FOOTER);
  for (let row = grid.length - 1; row > top; row--) {
    const cells = rowText(grid, row);
    const [first = ''] = cells;
    const isNote = /^(# |\*|©|(sources?|notes?):)/i.test(first);
    if (cells.length > 1 && (!isNote || cells.some(isNumber))) break;
    const standsApart = /\p{L}/u.test(first) && !rowText(grid, row - 1).length;
    if (isNote || standsApart) start = row;
  }
  if (start < grid.length) leftOut(grid, start, 'a footnote', warn);
  return start;
}

/** A row of units would turn numbers to text. */
export function withoutUnits(
  grid: TextGrid,
  rows: Int32Array,
  warn: Warn,
): Int32Array {
  if (rows.length < 3) return rows;
  if (isUnits(grid, rows)) {
    leftOut(grid, rows[0], 'units', warn);
    rows = rows.subarray(1);
  }
  return rows;
}

/** No number of its own, and words over numbers: in two columns, or with no label beside them. */
function isUnits(grid: TextGrid, [first, second, third]: Int32Array): boolean {
  const cells = rowText(grid, first);
  if (cells.some(isNumber)) return false;
  // A dash stands for no unit.
  if (cells.length > 1 && cells.every((cell) => /^-?$/.test(cell))) return true;
  const units = cells.filter(
    (cell, column) =>
      !isMissingWord(cell) &&
      isNumber(grid.cell(second, column)) &&
      isNumber(grid.cell(third, column)),
  );
  const isMarked = units.length && (!cells[0] || /^[([]/.test(units[0]));
  return units.length > 1 || !!isMarked;
}

function leftOut(grid: TextGrid, row: number, what: string, warn: Warn): void {
  const text = quoted(rowText(grid, row).join(' ').trim());
  warn(`Line ${grid.line(row)}, ${text}, was left out as ${what}.`);
}

import type { Row } from './rows.js';
import { isUnit, namesUnits, opensComment } from './vocabulary.js';

/** A lone cell, or a comment. `#1` may be a name. */
export function isTitle({ isLone, cells: [first] }: Row): boolean {
  return isLone || (opensComment(first) && /^\W+\s/.test(first));
}

/** Most of its cells are units. */
export function isUnitsRow({ cells, hasValues }: Row): boolean {
  const filled = cells.filter(
    (cell) => cell && cell !== '-' && !namesUnits(cell),
  );
  const units = filled.filter(isUnit);
  // `t,V` and `A,B,C` are names.
  const areLetters = cells[0] && units.every((unit) => /^\p{L}$/u.test(unit));
  return !hasValues && !areLetters && units.length * 2 > filled.length;
}

/** Whether each column has a name of its own. The first often has none. */
export function namesEveryColumn(
  cells: readonly string[],
  width: number,
): boolean {
  const names = new Set(cells.slice(1, width).filter(Boolean));
  return names.size >= width - 1;
}

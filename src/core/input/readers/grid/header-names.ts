import { shapeOf } from './cell-shapes.js';
import { isRunOfNumbers } from './first-row.js';
import { isUnitsRow, namesEveryColumn } from './row-kinds.js';
import type { Row } from './rows.js';
import {
  describesColumn,
  describesFile,
  isSurveyFiller,
  isUnit,
  namesUnits,
} from './vocabulary.js';

const LONGEST_UNIT = 12;

export interface HeaderNames {
  readonly names: string[];
  readonly units: (string | undefined)[];
  /** The rows that gave the names. */
  readonly used: readonly Row[];
  readonly unitsRow?: Row;
}

/** The columns' names and units from a header of one row or more. With `isGuess`, a lower row may give them alone. */
export function nameColumns(
  [top, ...lower]: readonly Row[],
  width: number,
  isGuess: boolean,
): HeaderNames {
  const unitsRow =
    lower.find(({ cells }) => namesUnits(cells[0])) ??
    lower.find(
      ({ cells }) =>
        cells.filter(isUnit).length * 2 > cells.filter(Boolean).length,
    );
  const textOf = ({ cells }: Row): string[] =>
    Array.from({ length: width }, (_, at) =>
      isSurveyFiller(cells[at] ?? '') ? '' : (cells[at] ?? ''),
    );
  const parts = lower.filter((row) => row !== unitsRow && !row.isLone);
  const wholes = [
    top,
    ...parts.filter(({ cells }) => isGuess && !describesColumn(cells[0])),
  ].filter((row) => namesEveryColumn(textOf(row), width));
  const used = [wholes.find(({ cells }) => cells[0]) ?? wholes[0] ?? top];
  let names = textOf(used[0]);
  for (const row of parts) {
    if (namesEveryColumn(names, width)) break;
    const longer = joined(names, textOf(row));
    if (longer.some((name, at) => name !== names[at])) used.push(row);
    names = longer;
  }

  // A data frame writes the name of its index on a row of its own.
  const [key = ''] = (lower.at(-1) ?? top).cells;
  const namesIndex =
    lower.at(-1)?.isLone &&
    !describesColumn(key) &&
    (lower.length > 1 || !names[0]);
  if (namesIndex) used.push(lower[lower.length - 1]);
  names[0] = namesIndex
    ? key
    : names[0] || (describesColumn(top.cells[0]) ? '' : top.cells[0]);
  return { names, units: unitsRow ? unitsOf(unitsRow) : [], used, unitsRow };
}

function unitsOf({ cells }: Row): (string | undefined)[] {
  const isDeclared = namesUnits(cells[0]);
  return cells.map((cell, at) => {
    const isShort =
      cell.length <= LONGEST_UNIT &&
      shapeOf(cell) !== 'missing' &&
      !/^\W?\d/.test(cell);
    const isOne = isUnit(cell) || (isDeclared && at > 0 && isShort);
    return (
      (isOne && cell.replace(/^\((.*)\)$|^\[(.*)\]$/, '$1$2')) || undefined
    );
  });
}

/** How many of a header's rows are settings such as `Model,X1`, which lead straight into names as wide as they are. */
export function countSettings(stack: readonly Row[], width: number): number {
  const last = stack.findLastIndex(
    (row) => !isUnitsRow(row) && !row.cells.every(isUnit),
  );
  const isHeader = ({ cells, hasValues }: Row): boolean =>
    !hasValues &&
    !!cells[0] &&
    namesEveryColumn(cells, width) &&
    !describesColumn(cells[0]) &&
    !cells[0].endsWith(':');
  if (last < 1) return 0;

  const [top, second] = stack;
  const arePairs = stack.slice(0, last).every(({ cells }) => cells.length <= 2);
  const isSetting =
    describesFile(top.cells[0]) && !/^(date|time)$/i.test(top.cells[0]);
  if (arePairs && (last > 1 || isSetting) && isHeader(stack[last])) return last;
  // A logger's first row has its serial number.
  return top.hasAmounts &&
    !isRunOfNumbers(top) &&
    isHeader(second) &&
    !isUnitsRow(second)
    ? 1
    : 0;
}

/** `2024` above `Q1` and `Q2` gives `2024 Q1` and `2024 Q2`. A name that stands alone is kept. */
function joined(upper: readonly string[], lower: readonly string[]): string[] {
  let group = '';
  return upper.map((name, at) => {
    group = name || (lower[at] && at > 1 ? group : '');
    const isAlone =
      name &&
      upper[at + 1] !== '' &&
      upper.indexOf(name) === upper.lastIndexOf(name);
    return isAlone || lower[at] === group
      ? name
      : `${group} ${lower[at]}`.trim();
  });
}

import { fits, isValue, type CellShape } from './cell-shapes.js';
import { isRunOfNumbers } from './first-row.js';
import { columnShapes, type Row } from './rows.js';
import {
  describesColumn,
  describesFile,
  isSurveyFiller,
  isUnit,
} from './vocabulary.js';

/** Keys and values under a header can run long, where dates or numbers down the first column mark their end. */
const MOST_KEYED_ROWS = 60;
const MOST_HEADER_ROWS = 6;

/** The rows between a table's first and its data: units, parts of questions, keys and their values. */
export function extraHeaderRows([top, ...rest]: readonly Row[]): Row[] {
  if (!rest.length) return [];
  const start = firstDataRow(top, rest);
  const body = rest.slice(start);
  const columns = columnShapes(body);
  const candidates = rest.slice(0, start);
  if (!columns.some(isValue))
    return rest.length > 1 && isUnderQuestions(rest) ? [rest[0]] : [];
  if (isValue(columns[0])) {
    const last = candidates.findLastIndex((row) =>
      isExtra(row, top, columns, body),
    );
    return candidates.slice(0, last + 1);
  }
  const count = candidates.findIndex(
    (row) => !isExtra(row, top, columns, body),
  );
  return count < 0 ? candidates : candidates.slice(0, count);
}

function firstDataRow(top: Row, rows: readonly Row[]): number {
  const isKeyed = ({ shapes }: Row): boolean => isValue(shapes[0]);
  const keyed = rows.slice(0, MOST_KEYED_ROWS).findIndex(isKeyed);
  const run = rows.slice(keyed, keyed + 10).filter((row) => !row.isLone);
  const hasNumbers = ({ shapes }: Row): boolean => shapes.includes('number', 1);
  // Numbered notes and further tables open with numbers too, but under rows of data.
  const isUnderData =
    rows.slice(0, keyed).filter(hasNumbers).length * 2 > keyed && keyed > 1;
  if (
    keyed >= 0 &&
    !isUnderData &&
    run.filter(isKeyed).length > run.length * 0.7
  )
    return keyed;
  const first = rows
    .slice(0, MOST_HEADER_ROWS)
    .findIndex((row) => row.hasValues && !isPeriodsUnder(top, row));
  return Math.max(0, first);
}

/** Years under a heading that spans them. */
function isPeriodsUnder(top: Row, row: Row): boolean {
  const years = row.cells.filter((cell) => /^(19|20)\d\d$/.test(cell));
  const areYears =
    years.length > 1 && years.length === row.shapes.filter(isValue).length;
  const names = row.cells.map((_, at) => top.cells[at]).slice(1);
  const spans = !names.every(Boolean) || new Set(names).size < names.length;
  return areYears && spans && !isValue(row.shapes[0]) && !isRunOfNumbers(top);
}

function isExtra(
  row: Row,
  top: Row,
  columns: readonly CellShape[],
  body: readonly Row[],
): boolean {
  const [key] = row.cells;
  if (isValue(columns[0]) && (describesColumn(key) || key.endsWith(':')))
    return true;
  if (isPeriodsUnder(top, row) || row.cells.some(isSurveyFiller)) return true;
  if (columns.some((column, at) => fits(row.shapes[at], column))) return false;
  // A dash stands for no unit.
  if (
    isUnitsRow(row) ||
    (!row.isLone && row.cells.every((cell) => /^-?$/.test(cell)))
  )
    return true;
  // A data frame writes the name of its index on a row of its own.
  if (row.isLone)
    return isValue(columns[0]) && row.width > 1 && row.shapes[0] === 'word';

  const words = row.cells.filter(
    (_, at) => isValue(columns[at]) && row.shapes[at] === 'word',
  );
  if (!key)
    return (
      words.length > 0 || row.cells.some((cell, at) => cell && !top.cells[at])
    );
  if (describesColumn(key)) return words.length > 0;
  const recurs = (word: string): boolean =>
    body.some(({ cells }) => cells.includes(word));
  return (
    (new Set(words).size > 1 && !words.some(recurs)) ||
    words.some((word) => /^[([]/.test(word)) ||
    (words.length > 0 && words.every(isUnit))
  );
}

/** In a table of words, the second row of a survey's export. */
function isUnderQuestions([second, ...others]: readonly Row[]): boolean {
  const asks = ({ cells }: Row): boolean =>
    cells.filter((cell) => cell.endsWith('?')).length * 2 >= cells.length;
  const isFiller = ({ cells }: Row): boolean => cells.some(isSurveyFiller);
  return [asks, isFiller].some(
    (test) => test(second) && !others.slice(1).some(test) && !asks(others[0]),
  );
}

/** Most of its cells are units, or it says that they are. */
export function isUnitsRow({ cells, hasValues }: Row): boolean {
  const filled = cells.filter((cell) => cell && cell !== '-');
  const units = filled.filter(isUnit);
  if (hasValues || !units.length) return false;
  // `t,V` and `A,B,C` are names.
  const isPlain =
    units.some((unit) => unit.length > 1 || /\P{L}/u.test(unit)) || !cells[0];
  return (
    isPlain && units.length * 2 > filled.length - +/^units?\b/i.test(cells[0])
  );
}

export interface Names {
  readonly names: string[];
  readonly units: readonly (string | undefined)[];
  /** The rows that gave the names. */
  readonly used: readonly Row[];
}

/** The columns' names and units from a header of one row or more. `width` is that of the data. */
export function nameColumns(
  stack: readonly Row[],
  width: number,
  mayLeadWithKeys: boolean,
): Names {
  const rows = mayLeadWithKeys ? withoutSettings(stack) : stack;
  const [top, ...lower] = rows;
  const unitsRow =
    lower.find(({ cells }) => /^(units?|einheit|unité)\b/i.test(cells[0])) ??
    lower.find(isUnitsRow) ??
    lower.find(({ cells }) => cells.filter(isUnit).length * 2 > cells.length);
  const units = (unitsRow?.cells ?? []).map((cell) =>
    isUnit(cell) ? cell.replace(/^[([]|[)\]]$/g, '') || undefined : undefined,
  );
  const textOf = ({ cells }: Row): string[] =>
    Array.from({ length: width }, (_, at) =>
      isSurveyFiller(cells[at] ?? '') ? '' : (cells[at] ?? ''),
    );

  const parts = lower.filter((row) => row !== unitsRow && !row.isLone);
  const whole = [top, ...parts].find(
    (row) =>
      isComplete(textOf(row)) &&
      (row === top || !describesColumn(row.cells[0])),
  );
  const used = [whole ?? top];
  let names = textOf(used[0]);
  for (const row of whole ? [] : parts) {
    if (isComplete(names)) break;
    names = joined(names, textOf(row));
    used.push(row);
  }
  const index = lower.at(-1);
  const namesIndex =
    index?.isLone &&
    !describesColumn(index.cells[0]) &&
    (lower.length > 1 || !names[0]);
  if (namesIndex) used.push(index);
  const keys = rows.map(({ cells }) => cells[0]);
  names[0] = namesIndex
    ? index.cells[0]
    : names[0] ||
      (keys.find((key) => key && !describesColumn(key) && !isUnit(key)) ?? '');
  return { names, units, used };
}

/** Settings such as `Model,X1` may lead straight into a header as narrow as they are. */
function withoutSettings(stack: readonly Row[]): readonly Row[] {
  const last = stack.findLastIndex(
    (row) => !isUnitsRow(row) && !row.cells.every(isUnit),
  );
  const settings = stack.slice(0, last);
  const header = stack[last];
  const isHeader =
    last > 0 &&
    header.cells[0] &&
    !header.isLone &&
    !header.hasValues &&
    !describesColumn(header.cells[0]) &&
    !header.cells[0].endsWith(':') &&
    settings.every(({ cells }) => cells.length <= 2) &&
    (last > 1 ||
      (describesFile(settings[0].cells[0]) &&
        !/^(date|time)$/i.test(settings[0].cells[0])));
  return isHeader ||
    (stack[0].hasValues &&
      stack[1] &&
      !stack[1].hasValues &&
      !isRunOfNumbers(stack[0]) &&
      isComplete([...stack[1].cells]) &&
      !isUnitsRow(stack[1]) &&
      last > 0)
    ? stack.slice(isHeader ? last : 1)
    : stack;
}

/** The first column often has no name. */
function isComplete(names: readonly string[]): boolean {
  const others = names.slice(1);
  return others.every(Boolean) && new Set(others).size === others.length;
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

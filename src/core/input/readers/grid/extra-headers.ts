import { isMissingMark } from '../../cells/missing-words.js';
import { fits, isValue, type CellShape } from './cell-shapes.js';
import { isRunOfNumbers } from './first-row.js';
import { columnShapes, type Row } from './rows.js';
import { isUnitsRow, namesEveryColumn } from './row-kinds.js';
import { describesColumn, isSurveyFiller, isUnit } from './vocabulary.js';

/** Keys and values under a header can run long, where dates or numbers down the first column mark their end. */
const MOST_KEYED_ROWS = 60;
const MOST_HEADER_ROWS = 6;

/** The rows between a table's first and its data: units, parts of questions, keys and their values. */
export function extraHeaderRows([top, ...rest]: readonly Row[]): Row[] {
  if (!rest.length) return [];
  if (isWidths(rest[0])) return [rest[0]];
  const start = firstDataRow(top, rest);
  const body = rest.slice(start);
  const columns = columnShapes(body);
  const candidates = rest.slice(0, start);
  if (!columns.some(isValue))
    return rest.length > 1 && isUnderQuestions(rest) ? [rest[0]] : [];
  // Above dates, or above the row that has the names, no row is data.
  if (isValue(columns[0]) || !namesEveryColumn(top.cells, columns.length)) {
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

/** The US Geological Survey gives each column's width and type: `5s`, `20d`, `14n`. */
function isWidths({ cells }: Row): boolean {
  const areSpans = cells.every((cell) => cell.endsWith(cells[0].slice(-1)));
  return (
    cells.length > 2 &&
    !areSpans &&
    cells.every((cell) => /^\d+[snd]$/.test(cell))
  );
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
  const spans = !namesEveryColumn(top.cells, row.cells.length);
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
  // `(D)` beside a name is a withheld number, and no unit.
  const marks = row.cells.slice(1).filter(Boolean);
  if (
    key &&
    !isUnit(key) &&
    !isValue(columns[0]) &&
    marks.length &&
    marks.every(isMissingMark)
  )
    return false;
  // A dash stands for no unit.
  if (
    isUnitsRow(row) ||
    (!row.isLone && row.cells.every((cell) => /^-?$/.test(cell)))
  )
    return true;
  // A data frame writes the name of its index on a row of its own.
  if (row.isLone) {
    const isOnly = !top.cells[0] && !body.some(({ isLone }) => isLone);
    return (
      row.width > 1 &&
      row.shapes[0] === 'word' &&
      (isValue(columns[0]) || isOnly)
    );
  }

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

import { parseNumber } from '../../cells/numbers.js';
import { fits, isValue, type CellShape } from './cell-shapes.js';
import { columnShapes, type Row } from './rows.js';
import { namesLabels } from './vocabulary.js';

export interface Verdict {
  readonly isHeader: boolean;
  readonly isCertain: boolean;
}

const HEADER = { isHeader: true, isCertain: true };
const LIKELY_HEADER = { isHeader: true, isCertain: false };
const DATA = { isHeader: false, isCertain: true };
const LIKELY_DATA = { isHeader: false, isCertain: false };

/** A path, a web address or an e-mail address. */
const ADDRESS = /^\S*(\/\S*\.\w+|\/\S+\/\S*|@\S+\.\w+)$|^\.{0,2}\/|^\.$/;

const NO_WORD = /[\d/@]/;

/** Whether a table's first row names its columns, by how it differs from the rows below. */
export function judgeFirstRow(first: Row, below: readonly Row[]): Verdict {
  const columns = columnShapes(below);
  if (!first.cells[0] && below.every(({ cells }) => cells[0])) return HEADER;
  if (!columns.some(isValue)) {
    if (!first.shapes.includes('number')) return judgeWords(first, below);
    if (isRunOfNumbers(first)) return HEADER;
    return below.length ? LIKELY_HEADER : DATA;
  }

  const alike = columns.filter((column, at) => isAlike(first, at, column));
  const unlike = columns.filter(
    (column, at) =>
      isValue(column) &&
      !/^(blank|missing)$/.test(first.shapes[at] ?? 'blank') &&
      !isAlike(first, at, column),
  );
  if (!alike.length) {
    const isGap = (cell: string): boolean => /^(n\/a|nan|null|-+)$/i.test(cell);
    return !unlike.length && first.cells.some(isGap) ? LIKELY_DATA : HEADER;
  }
  if (unlike.length >= alike.length) return HEADER;
  if (isRunOfNumbers(first) && !alike.includes('date'))
    return unlike.length ? HEADER : judgeRun(first, below);
  if (unlike.length > 1 || (isValue(columns[0]) && first.shapes[0] === 'word'))
    return LIKELY_HEADER;
  if (isNumbering(first, below)) return HEADER;
  return isValue(first.shapes[0]) && !unlike.length ? DATA : LIKELY_DATA;
}

/** `3 Mo` over plain numbers is a name, and `12.5*` is not. */
function isAlike(row: Row, at: number, column: CellShape): boolean {
  const shape = row.shapes[at];
  const isName =
    shape === 'measure' &&
    column === 'number' &&
    /^\d+\s?\p{L}/u.test(row.cells[at]);
  return fits(shape, column) && !isName;
}

function numbersOf({ cells, shapes }: Row): number[] {
  return cells.filter((_, at) => shapes[at] === 'number').map(parseNumber);
}

function isYear(value: number): boolean {
  return Number.isInteger(value) && value >= 1800 && value <= 2100;
}

function isEven(numbers: readonly number[]): boolean {
  const step = numbers[1] - numbers[0];
  return (
    (numbers.length > 2 ? step !== 0 : Math.abs(step) === 1) &&
    numbers.every(
      (value, at) => Math.abs(value - numbers[0] - at * step) < 1e-9,
    )
  );
}

/** Whether a row's numbers could name columns: years, or the steps of a scale beside a word. */
export function isRunOfNumbers(row: Row): boolean {
  const numbers = numbersOf(row);
  if (!numbers.length || row.isLone || row.shapes[0] === 'date') return false;
  if (numbers.every(isYear)) return new Set(numbers).size === numbers.length;
  return row.shapes[0] !== 'number' && isEven(numbers);
}

/** `Country,2020` is a header, and `Rent,1900` above `Food,650` is not. */
function judgeRun(first: Row, below: readonly Row[]): Verdict {
  const numbers = numbersOf(first);
  const areYears = numbers.every(isYear);
  if (namesLabels(first.cells[0]) || (areYears && isEven(numbers)))
    return HEADER;
  const others = below.slice(0, 50).flatMap(numbersOf).map(Math.abs);
  const blendsIn = numbers.every(
    (value) =>
      others.some((other) => other * 5 >= value) &&
      others.some((other) => other <= value * 5),
  );
  if (numbers.length === 1) return blendsIn ? LIKELY_DATA : LIKELY_HEADER;
  const isSorted = [1, -1].some((way) =>
    numbers.every((value, at) => !at || way * (value - numbers[at - 1]) > 0),
  );
  if (!blendsIn || (isSorted && numbers.length > 3)) return HEADER;
  const isRating = numbers[0] <= 1 && numbers[1] - numbers[0] === 1;
  return isRating || (areYears && isSorted) ? LIKELY_HEADER : LIKELY_DATA;
}

/** A data frame with no names writes `0,1,2` above its decimals, and may have a named column beside them. */
function isNumbering(first: Row, below: readonly Row[]): boolean {
  const places = first.shapes.flatMap((shape, at) =>
    shape === 'word' ? [] : [at],
  );
  return (
    places.length > 1 &&
    places.every((at, count) => first.cells[at] === String(count)) &&
    below
      .slice(0, 5)
      .every(({ cells }) => places.every((at) => cells[at]?.includes('.')))
  );
}

/** Among words, a first row is data if its words come again further down, or are addresses like the rest. */
function judgeWords(first: Row, below: readonly Row[]): Verdict {
  const isRepeat = ({ cells }: Row): boolean =>
    !first.isLone && first.cells.every((cell, at) => cell === cells[at]);
  const others = below.filter((row) => !isRepeat(row));
  const recurring = first.cells.filter((cell, at) => {
    const column = others.map(({ cells }) => cells[at]).filter(Boolean);
    const addresses = column.filter((other) => ADDRESS.test(other));
    if (addresses.length * 2 > column.length)
      return (
        ADDRESS.test(cell) ||
        column[0].startsWith(`${cell}/`) ||
        /\/|\.\w+$/.test(cell)
      );
    // A column of ticks repeats its own name, and nothing else.
    return column.includes(cell) && (first.isLone || new Set(column).size > 1);
  });
  if (recurring.length === first.cells.length)
    return recurring.some((cell) => cell.includes('/') || cell === '.')
      ? DATA
      : LIKELY_DATA;
  const isInDoubt =
    recurring.length * 2 >= first.cells.length ||
    others.length < below.length ||
    opensPlainList(first, below);
  return isInDoubt ? LIKELY_HEADER : HEADER;
}

/** One column of distinct words, whose first is no usual heading and is written like the rest. */
function opensPlainList(first: Row, below: readonly Row[]): boolean {
  const rows = [first, ...below];
  if (below.length < 2 || rows.some(({ cells }) => cells.length > 1))
    return false;
  const [word, ...others] = rows.map(({ cells }) => cells[0]);
  const caseOf = (text: string): string =>
    text === text.toLowerCase()
      ? 'lower'
      : text === text.toUpperCase()
        ? 'upper'
        : 'mixed';
  return (
    word.length > 1 &&
    !namesLabels(word) &&
    new Set(others).size === others.length &&
    others.some(
      (other) =>
        caseOf(other) === caseOf(word) &&
        NO_WORD.test(other) === NO_WORD.test(word),
    )
  );
}

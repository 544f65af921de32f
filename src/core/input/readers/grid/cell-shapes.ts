import { isMissingWord } from '../../cells/missing-words.js';
import { isNumber } from '../../cells/numbers.js';

/** What a cell looks like, which tells a header or a note from data. A measure is a number with a unit or a flag. */
export type CellShape =
  'blank' | 'missing' | 'number' | 'measure' | 'date' | 'word';

const LONGEST_VALUE = 50;
const PLAIN = /^-?\d+(\.\d+)?$/;
const MEASURE = /^[-+<>≤≥~]?\p{Sc}?\d[\d.,]*\s?(\p{L}{1,3}|°\p{L}?|[*#+]+)?$/u;
const MONTH =
  '(jan|feb|m[aä]r|apr|ma[yi]|jun|jul|aug|sep|o[ck]t|nov|de[cz])[a-z]{0,6}\\.?';
const DATE = new RegExp(
  [
    String.raw`^\d{1,4}([-/.])\d\d?\1\d`,
    String.raw`^\d\d?:\d\d`,
    String.raw`^\d{4}([-/]\d\d|[- ]?[QMWH]\d\d?|[- ]${MONTH})$`,
    String.raw`^(Q[1-4][- ]?|\d\d?/)\d{4}$`,
    String.raw`^([a-z]{3,9},? )?(\d\d?[-./ ]+)?${MONTH}[-/ ,]+\d`,
  ].join('|'),
  'i',
);

export function shapeOf(cell: string): CellShape {
  if (!cell) return 'blank';
  if (PLAIN.test(cell)) return 'number';
  if (!/\d/.test(cell))
    return isMissingWord(cell) && !/^\p{L}$/u.test(cell) ? 'missing' : 'word';
  if (cell.length > LONGEST_VALUE) return 'word';
  if (DATE.test(cell)) return 'date';
  if (/\d\s?\p{L}+$/u.test(cell) && MEASURE.test(cell)) return 'measure';
  if (isNumber(cell)) return 'number';
  return MEASURE.test(cell) ? 'measure' : 'word';
}

export function isValue(shape: CellShape | undefined): boolean {
  return shape === 'number' || shape === 'measure' || shape === 'date';
}

/** Whether a cell could stand in a column of values. Years stand among dates. */
export function fits(cell: CellShape | undefined, column: CellShape): boolean {
  return (
    isValue(cell) && isValue(column) && (cell !== 'date' || column === 'date')
  );
}

/** Several words in a row, as in a title or a note. */
export function isProse(cell: string | undefined, words = 4): boolean {
  return (cell ?? '').split(/\s+/, words).length === words;
}

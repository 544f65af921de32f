// What the keywords column_types and missing ask of a column.
import { ChartError } from '../../chart-error.js';
import { quoted } from '../../suggest.js';
import { plainName } from '../columns/lazy-table.js';
import type { Meaning, ReadOptions } from '../types.js';
import type { Cells } from './cells.js';

// prettier-ignore
const TYPES = new Map<string, Meaning['type']>([
  ['number', 'number'], ['time', 'time'], ['duration', 'duration'], ['category', 'category'],
  ['date', 'time'], ['datetime', 'time'], ['text', 'category'], ['string', 'category'],
]);

export function askedType(
  name: string,
  { column_types }: ReadOptions,
): Meaning['type'] | undefined {
  if (!column_types) return undefined;
  const key = Object.hasOwn(column_types, name)
    ? name
    : Object.keys(column_types).find(
        (one) => plainName(one) === plainName(name),
      );
  if (key === undefined) return undefined;
  const type = TYPES.get(String(column_types[key]).toLowerCase());
  if (type) return type;
  throw new ChartError(
    'bad-keyword',
    `${quoted(key)} is ${quoted(column_types[key])}. Use number, time, duration or category.`,
  );
}

/** The cells, with these spellings emptied. -999 also stands for -999.0. */
export function withMissing(
  cells: Cells,
  spellings: readonly string[] = [],
): Cells {
  if (!spellings.length) return cells;
  const texts = new Set(spellings.map((text) => text.trim().toLowerCase()));
  const numbers = new Set([...texts].filter(Boolean).map(Number));
  numbers.delete(NaN);
  const { at, plain } = cells;
  return {
    ...cells,
    at(row) {
      const cell = at(row);
      if (typeof cell === 'object' || cell === '') return cell;
      return texts.has(String(cell).toLowerCase()) || numbers.has(+cell)
        ? ''
        : cell;
    },
    plain:
      plain &&
      (() => plain().map((value) => (numbers.has(value) ? NaN : value))),
  };
}

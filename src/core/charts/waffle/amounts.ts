import { ChartError } from '../../chart-error.js';
import type { Measure } from '../../format/measure.js';
import { parseNumber } from '../../input/cells/numbers.js';
import { checkLimit } from '../../input/limits.js';
import { quoted } from '../../suggest.js';

export const MAX_CATEGORIES = 2000;

/** The value of each category, and its name if the data has names. */
export interface WaffleAmounts {
  readonly names?: readonly string[];
  /** What people see in place of some names: dates at their column's grain. */
  readonly shownNames?: ReadonlyMap<string, string>;
  readonly values: readonly number[];
  readonly quantity?: Measure;
  /** Whether they are sums or counts by a column that has no order of its own. */
  readonly isFreeToRank?: boolean;
  /** The rows behind some categories, in the table as given. Without it, each value counts as a row. */
  rowsOf?(categories: readonly number[]): ArrayLike<number>;
}

export function checkedAmounts(
  given: ArrayLike<unknown>,
  names?: readonly string[],
): WaffleAmounts {
  checkLimit(given.length, MAX_CATEGORIES, 'categories');
  const values = Array.from(given, (raw, at) => amountOf(raw, names?.[at]));
  return { names, values };
}

export function amountOf(raw: unknown, name?: string): number {
  const amount =
    typeof raw === 'string'
      ? parseNumber(raw)
      : typeof raw === 'bigint'
        ? Number(raw)
        : raw;
  if (typeof amount === 'number' && amount >= 0 && amount < Infinity)
    return amount;
  const which = name === undefined ? 'A value' : `The value of ${quoted(name)}`;
  throw new ChartError(
    'bad-data',
    `${which} is ${quoted(raw)}, but it must be a number from 0 up.`,
  );
}

import { tableOfColumns } from '../columns/table.js';
import type { Table } from '../types.js';
import { wordsOf } from './name-words.js';
import { agreeingDigits, isRoughSum, stepOf } from './sums.js';
import { mayNameTotal } from './total-words.js';

const ROWS_CHECKED = 200;
/** The most columns that a subtotal spans. */
const MOST_BESIDE = 60;
/** With no name to say so, a column is a total if this many digits agree. */
const DIGITS_NEEDED = 6;
const DIFFERENCE =
  /(^| )(diff|difference|change|gap|delta|increase|decrease|growth|gain)( |$)/;

/** Those of a table's amounts that are the sum of the others, or of those that stand beside them. */
export function totalColumns(
  table: Table,
  amounts: readonly string[],
): string[] {
  if (amounts.length < 2) return [];
  const cells = new Map(
    amounts.map((name) => [
      name,
      (table.peek(name) ?? new Float64Array()).subarray(0, ROWS_CHECKED),
    ]),
  );
  const valuesOf = (names: readonly string[]): Float64Array[] =>
    names.map((name) => cells.get(name)!);
  const suspects = amounts.filter(mayNameTotal);
  const isSuspect = new Set(suspects);
  const plain = valuesOf(amounts.filter((name) => !isSuspect.has(name)));
  const sumsAll = sumTest(plain, plain.length);
  const named = suspects.filter((name, earlier) => {
    const total = cells.get(name)!;
    const place = amounts.indexOf(name) - earlier;
    const before = plain.slice(Math.max(0, place - MOST_BESIDE), place);
    const after = plain.slice(place, place + MOST_BESIDE);
    return (
      sumsAll(total) ||
      sumTest(before.reverse(), 2)(total) ||
      sumTest(after, 2)(total)
    );
  });
  if (named.length || amounts.length < 3) return named;

  const sizeOf = (name: string): number =>
    cells.get(name)!.reduce((sum, value) => sum + (value || 0), 0);
  const sizes = amounts.map(sizeOf);
  const largest =
    amounts[sizes.indexOf(sizes.reduce((a, b) => Math.max(a, b)))];
  const others = amounts.filter((name) => name !== largest);
  // Last year's figure and the change add up to this year's, which is no total.
  const isDifference = (name: string): boolean =>
    DIFFERENCE.test(wordsOf(name)) ||
    cells.get(name)!.some((value) => value < 0);
  if (others.some(isDifference)) return [];
  const parts = valuesOf(others);
  return isSumBeyondChance(cells.get(largest)!, parts) ? [largest] : [];
}

/** The same for lists of values by label that are no table, where only a name can mark a total. */
export function totalsAmong(
  lists: ReadonlyMap<string, readonly number[]>,
): string[] {
  if (lists.size < 3 || ![...lists.keys()].some(mayNameTotal)) return [];
  const labels = [...lists.keys()];
  const table = tableOfColumns(
    labels.map((name) => ({
      type: 'number',
      name,
      values: Float64Array.from(lists.get(name)!),
    })),
  );
  return totalColumns(table, table.names)
    .map((name) => labels[table.names.indexOf(name)])
    .filter(mayNameTotal);
}

/** Tells whether the first `fewest` or more of the parts add up to a total in every row. */
function sumTest(
  parts: readonly Float64Array[],
  fewest: number,
): (total: Float64Array) => boolean {
  const length = parts[0]?.length ?? 0;
  const sums = new Float64Array(length);
  const isWithheld = new Uint8Array(length);
  const runs: Float64Array[] = [];
  parts.forEach((part, at) => {
    for (let row = 0; row < length; row++) {
      if (Number.isNaN(part[row])) isWithheld[row] = 1;
      else sums[row] += part[row];
    }
    if (at + 1 >= fewest) runs.push(sums.slice());
  });
  // A part that is withheld is still in the total.
  return (total) =>
    runs.some(
      (run) =>
        total.every(
          (value, row) =>
            isWithheld[row] ||
            Number.isNaN(value) ||
            isRoughSum(value, run[row]),
        ) && total.some((value, row) => value && isRoughSum(value, run[row])),
    );
}

function isSumBeyondChance(
  total: Float64Array,
  parts: readonly Float64Array[],
): boolean {
  const step = stepOf(total);
  let digits = 0;
  for (const [row, value] of total.entries()) {
    const filled = parts.map((part) => part[row]).filter(Boolean);
    const sum = filled.reduce((a, b) => a + b, 0);
    const agreeing = agreeingDigits(value || 0, sum, step, parts.length);
    if (Number.isNaN(agreeing)) return false;
    if (filled.length > 1) digits += agreeing;
  }
  return digits >= DIGITS_NEEDED;
}

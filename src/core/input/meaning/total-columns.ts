import { tableOfColumns } from '../columns/table.js';
import type { Table } from '../types.js';
import { wordsOf } from './name-words.js';
import { agreeingDigits, isRoughSum, stepOf } from './sums.js';
import { mayNameTotal } from './total-words.js';

const ROWS_CHECKED = 200;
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
  const plain = amounts.filter((name) => !mayNameTotal(name));
  const named = amounts.filter((name, at) => {
    if (!mayNameTotal(name)) return false;
    const isPart = (other: string): boolean => !mayNameTotal(other);
    const before = amounts.slice(0, at).filter(isPart).reverse();
    const after = amounts.slice(at + 1).filter(isPart);
    const total = cells.get(name)!;
    return (
      sumsSome(total, valuesOf(plain), plain.length) ||
      sumsSome(total, valuesOf(before), 2) ||
      sumsSome(total, valuesOf(after), 2)
    );
  });
  if (named.length || amounts.length < 3) return named;

  const sizeOf = (name: string): number =>
    cells.get(name)!.reduce((sum, value) => sum + (value || 0), 0);
  const largest = amounts.reduce((a, b) => (sizeOf(b) > sizeOf(a) ? b : a));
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

/** Whether the first `fewest` or more of the parts add up to the total in every row. */
function sumsSome(
  total: Float64Array,
  parts: readonly Float64Array[],
  fewest: number,
): boolean {
  if (!total.some(Boolean)) return false;
  const sums = new Float64Array(total.length);
  return parts.some((part, at) => {
    part.forEach((value, row) => (sums[row] += value || 0));
    // A part that is withheld is still in the total.
    const holds = (value: number, row: number): boolean =>
      Number.isNaN(value) ||
      isRoughSum(value, sums[row]) ||
      parts.some((other) => Number.isNaN(other[row]));
    return (
      at + 1 >= fewest &&
      total.every(holds) &&
      total.some((value, row) => value && isRoughSum(value, sums[row]))
    );
  });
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

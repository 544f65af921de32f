import { count, type Values } from './moments.js';
import { poolFor } from './rank-pool.js';

const SHORT_RUN = 24;
// Pivots that keep splitting badly give way to a sort, which bounds the time and the recursion.
const MOST_SPLITS = 48;

/** Interpolates linearly at `(n - 1) p`, as NumPy does. A `p` outside 0 to 1 gives NaN. `ends` is the values' extent, if it is known. */
export function quantiles(
  values: Values,
  probabilities: Values,
  ends?: readonly [number, number],
): number[] {
  const last = count(values) - 1;
  const places = Array.from(probabilities, (p) =>
    p >= 0 && p <= 1 && last >= 0 ? p * last : NaN,
  );
  const ranks = places.flatMap((at) => [Math.floor(at), Math.ceil(at)]);
  const { pool, ranksInPool } = poolFor(values, ranks, ends);
  settleRanks(pool, ranksInPool, 0, pool.length - 1, MOST_SPLITS);
  const ranked = ranksInPool.map((rank) => pool[rank]);
  return places.map((at, index) =>
    Number.isNaN(at)
      ? NaN
      : between(ranked[2 * index], ranked[2 * index + 1], at % 1),
  );
}

export function quantile(values: Values, probability: number): number {
  return quantiles(values, [probability])[0];
}

export function median(values: Values): number {
  return quantile(values, 0.5);
}

/** Measures from the nearer end, so the result never leaves the interval. */
function between(low: number, high: number, share: number): number {
  if (low === high) return low;
  const span = high - low;
  return share < 0.5 ? low + span * share : high - span * (1 - share);
}

/** A quicksort that enters only the parts which hold a wanted rank. */
function settleRanks(
  pool: Float64Array,
  ranks: readonly number[],
  first: number,
  last: number,
  splitsLeft: number,
): void {
  const wanted = ranks.filter((rank) => rank >= first && rank <= last);
  if (wanted.length === 0) return;
  if (last - first < SHORT_RUN || splitsLeft === 0) {
    pool.subarray(first, last + 1).sort();
    return;
  }
  const split = partition(pool, first, last);
  settleRanks(pool, wanted, first, split, splitsLeft - 1);
  settleRanks(pool, wanted, split + 1, last, splitsLeft - 1);
}

/** Hoare's partition: nothing up to the returned index exceeds anything after it. */
function partition(pool: Float64Array, first: number, last: number): number {
  const step = (last - first) >> 2;
  const a = pool[first + step];
  const b = pool[first + 2 * step];
  const c = pool[first + 3 * step];
  const pivot = Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
  let left = first - 1;
  let right = last + 1;
  for (;;) {
    do left++;
    while (pool[left] < pivot);
    do right--;
    while (pool[right] > pivot);
    if (left >= right) return right;
    const held = pool[left];
    pool[left] = pool[right];
    pool[right] = held;
  }
}

// Narrows many values down to the few among which some ranks lie, by counting them in even bins.
import { extent, present, type Values } from './moments.js';

const BINS = 2048;
/** With fewer values, the counting costs more than it saves. */
const FEWEST_BINNED = 4 * BINS;

export interface RankPool {
  /** A new array, in no order. */
  readonly pool: Float64Array;
  /** The rank that each wanted value has in it. */
  readonly ranksInPool: readonly number[];
}

/** Ranks count from 0, among the values that are not missing. */
export function poolFor(
  values: Values,
  ranks: readonly number[],
  ends?: readonly [number, number],
): RankPool {
  const [min, max] =
    values.length < FEWEST_BINNED ? [0, 0] : (ends ?? extent(values));
  const scale = (BINS - 1) / (max - min);
  if (!(scale > 0 && scale < Infinity))
    return { pool: present(values), ranksInPool: ranks };

  const counts = binCounts(values, min, scale);
  const isWanted = new Uint8Array(BINS);
  const ranksInPool = [...ranks];
  const waiting = [...ranks.keys()]
    .filter((at) => ranks[at] >= 0)
    .sort((a, b) => ranks[b] - ranks[a]);
  let [passed, pooled] = [0, 0];
  for (let bin = 0; waiting.length && bin < BINS; bin++) {
    while (ranks[waiting[waiting.length - 1]] < passed + counts[bin]) {
      ranksInPool[waiting.pop()!] -= passed - pooled;
      isWanted[bin] = 1;
    }
    passed += counts[bin];
    if (isWanted[bin]) pooled += counts[bin];
  }
  return { pool: valuesIn(values, min, scale, isWanted, pooled), ranksInPool };
}

function binCounts(values: Values, min: number, scale: number): Int32Array {
  const counts = new Int32Array(BINS);
  for (let i = 0; i < values.length; i++) {
    const place = (values[i] - min) * scale;
    if (place >= 0) counts[place | 0]++;
  }
  return counts;
}

function valuesIn(
  values: Values,
  min: number,
  scale: number,
  isWanted: Uint8Array,
  length: number,
): Float64Array {
  const pool = new Float64Array(length);
  let end = 0;
  for (let i = 0; i < values.length; i++) {
    const place = (values[i] - min) * scale;
    if (isWanted[place | 0] && place >= 0) pool[end++] = values[i];
  }
  return pool;
}

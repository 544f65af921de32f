import { ChartError } from '../chart-error.js';
import { evenSteps } from './even-steps.js';
import { extent, type Values } from './moments.js';

export const MOST_BINS = 100_000;

export interface Histogram {
  /** One more than there are bins. */
  readonly edges: Float64Array;
  readonly counts: Float64Array;
}

/** Bins of equal width, the last closed on both sides. Values outside `range` are not counted. */
export function histogram(
  values: Values,
  bins: number,
  range: readonly [number, number] = extent(values),
): Histogram {
  if (!Number.isInteger(bins) || bins < 1 || bins > MOST_BINS) {
    throw new ChartError(
      bins > MOST_BINS ? 'limit' : 'bad-keyword',
      `bins must be a whole number from 1 to ${MOST_BINS}, not ${bins}.`,
    );
  }
  const [start, end] = widened(range, bins);
  const edges = evenSteps(start, end, bins + 1);
  const counts = new Float64Array(bins);
  const binsPerUnit = bins / (end - start);
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (!(value >= start && value <= end)) continue;
    let bin = Math.min(bins - 1, Math.floor((value - start) * binsPerUnit));
    // The product may round across an edge; the edges have the last word.
    while (value < edges[bin]) bin--;
    while (bin < bins - 1 && value >= edges[bin + 1]) bin++;
    counts[bin]++;
  }
  return { edges, counts };
}

/** No values span 0 to 1. One value gets half a unit each way, or more where that would round away. */
function widened(
  [start, end]: readonly [number, number],
  bins: number,
): [number, number] {
  if (Number.isNaN(start)) return [0, 1];
  if (!(end >= start && end - start < Infinity)) {
    throw new ChartError(
      'bad-data',
      `A histogram needs a finite range from low to high, not ${start} to ${end}.`,
    );
  }
  if (start < end) return [start, end];
  const half = Math.max(0.5, Math.abs(start) * Number.EPSILON * bins);
  return [start - half, end + half];
}

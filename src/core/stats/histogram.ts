import { ChartError } from '../chart-error.js';
import { evenSteps } from './even-steps.js';
import type { Values } from './moments.js';

export const MOST_BINS = 100_000;

/** Values this near, as a share of their size, differ by float noise alone. */
const NOISE = 4e-15;

export interface BinCounts {
  readonly counts: Float64Array;
  /** The finite values before the first edge, and past the last. */
  readonly below: number;
  readonly above: number;
}

/** The edges of `bins` bins of equal width. */
export function evenEdges(
  range: readonly [number, number],
  bins: number,
): Float64Array {
  const [start, end] = widened(range, bins);
  return evenSteps(start, end, bins + 1);
}

/** A value on an edge, within float noise, is in the bin that starts there. The last bin holds its end too, unless it `isOpen`. */
export function countInBins(
  values: Values,
  edges: Values,
  isOpen = false,
): BinCounts {
  const bins = edges.length - 1;
  const { starts, end } = thresholdsOf(edges, isOpen);
  const start = starts[0];
  const binsPerUnit = bins / (end - start);
  const counts = new Float64Array(bins);
  let [below, above] = [0, 0];
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (value >= start && value <= end) {
      const guess = Math.min(bins - 1, (value - start) * binsPerUnit) | 0;
      const isRight = value >= starts[guess] && value < starts[guess + 1];
      counts[isRight ? guess : binOf(value, starts)]++;
    } else if (value > end && value < Infinity) above++;
    else if (value > -Infinity && value < Infinity) below++;
  }
  return { counts, below, above };
}

/** The places of the values that `countInBins` puts in one bin. */
export function rowsInBin(
  values: Values,
  edges: Values,
  bin: number,
  isOpen = false,
): number[] {
  const { starts, end } = thresholdsOf(edges, isOpen);
  const isLast = bin === edges.length - 2;
  const rows: number[] = [];
  values.forEach((value, row) => {
    if (
      value >= starts[bin] &&
      (isLast ? value <= end : value < starts[bin + 1])
    )
      rows.push(row);
  });
  return rows;
}

/** The edges, moved by the float noise that is forgiven. */
function thresholdsOf(
  edges: Values,
  isOpen: boolean,
): { starts: Float64Array; end: number } {
  const bins = edges.length - 1;
  const noiseAt = (at: number): number => {
    const next = Math.min(bins, at + 1);
    const width = edges[next] - edges[next - 1];
    return Math.min(
      width / 1000,
      Math.max(width * 1e-11, Math.abs(edges[at]) * NOISE),
    );
  };
  const starts = Float64Array.from(edges, (edge, at) => edge - noiseAt(at));
  return { starts, end: isOpen ? starts[bins] : edges[bins] + noiseAt(bins) };
}

function binOf(value: number, starts: Float64Array): number {
  let [low, high] = [0, starts.length - 2];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (value >= starts[middle]) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Whether a range is one value, but for float noise. */
export function isFlat([start, end]: readonly [number, number]): boolean {
  return end - start <= Math.abs(start) * NOISE;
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
  if (!isFlat([start, end])) return [start, end];
  const half = Math.max(0.5, Math.abs(start) * NOISE * bins);
  return [start - half, end + half];
}

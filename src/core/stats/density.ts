import { evenSteps } from './even-steps.js';
import { deviation, extent, present, type Values } from './moments.js';
import { normalDensity } from './normal.js';

const MOST_EXACT_KERNELS = 1_000_000;
// Binning this finely moves the curve by less than 0.02% of its peak.
const BINS_PER_BANDWIDTH = 32;
const KERNEL_REACH = 8 * BINS_PER_BANDWIDTH;

export interface Density {
  readonly x: Float64Array;
  readonly y: Float64Array;
}

/** A Gaussian kernel estimate by Scott's rule, at evenly spaced points. Values with no spread have none. */
export function density(
  values: Values,
  points: number,
  range: readonly [number, number] = extent(values),
): Density | undefined {
  const kept = present(values);
  const bandwidth = deviation(kept) * kept.length ** -0.2;
  if (!(bandwidth > 0 && bandwidth < Infinity)) return undefined;

  const isLarge = kept.length * points > MOST_EXACT_KERNELS;
  const kernelsAt = (isLarge ? binnedKernels : exactKernels)(kept, bandwidth);
  const x = evenSteps(range[0], range[1], points);
  return { x, y: x.map((at) => kernelsAt(at) / (kept.length * bandwidth)) };
}

function exactKernels(values: Float64Array, bandwidth: number) {
  return (at: number): number => {
    let total = 0;
    for (let i = 0; i < values.length; i++) {
      total += normalDensity((at - values[i]) / bandwidth);
    }
    return total;
  };
}

/** Each value is shared between its two nearest bins. The bandwidth follows the spread, which bounds their number. */
function binnedKernels(values: Float64Array, bandwidth: number) {
  const [min, max] = extent(values);
  const width = bandwidth / BINS_PER_BANDWIDTH;
  const weights = new Float64Array(Math.floor((max - min) / width) + 2);
  for (let i = 0; i < values.length; i++) {
    const place = (values[i] - min) / width;
    const bin = Math.floor(place);
    weights[bin] += 1 - (place - bin);
    weights[bin + 1] += place - bin;
  }

  return (at: number): number => {
    const place = (at - min) / width;
    const first = Math.max(0, Math.ceil(place - KERNEL_REACH));
    const last = Math.min(weights.length - 1, place + KERNEL_REACH);
    let total = 0;
    for (let bin = first; bin <= last; bin++) {
      total += weights[bin] * normalDensity((place - bin) / BINS_PER_BANDWIDTH);
    }
    return total;
  };
}

import { ChartError } from '../chart-error.js';
import type { Values } from './moments.js';

/** The mean of each value and the `window - 1` before it; NaN where any of them is missing, as in pandas. */
export function rollingMean(values: Values, window: number): Float64Array {
  if (!Number.isInteger(window) || window < 1) {
    throw new ChartError(
      'bad-keyword',
      `A rolling mean needs a whole number of values, 1 or more, not ${window}.`,
    );
  }
  // A window is the end of one block plus the start of the next. Nothing is ever
  // subtracted, so a huge or missing value leaves no trace once it has passed.
  const toBlockEnd = Float64Array.from(values);
  for (let i = values.length - 2; i >= 0; i--) {
    if ((i + 1) % window) toBlockEnd[i] += toBlockEnd[i + 1];
  }
  let fromBlockStart = 0;
  return toBlockEnd.map((_, i) => {
    fromBlockStart = i % window ? fromBlockStart + values[i] : values[i];
    const first = i + 1 - window;
    if (first < 0) return NaN;
    return (fromBlockStart + (first % window ? toBlockEnd[first] : 0)) / window;
  });
}

import { once } from '../input/once.js';
import { count, extent, sum, type Values } from './moments.js';
import { quantiles } from './quantiles.js';

export interface BoxSummary {
  readonly count: number;
  readonly min: number;
  /** The lower whisker's end: the last point within 1.5 IQR of the box. */
  readonly low: number;
  readonly q1: number;
  readonly median: number;
  readonly q3: number;
  readonly high: number;
  readonly max: number;
  /** Worked out when it is first read, as a plain box doesn't show it. */
  readonly mean: number;
  /** How far the notch reaches to each side of the median. */
  readonly notch: number;
}

export function boxSummary(values: Values): BoxSummary {
  const [min, max] = extent(values);
  const [q1, median, q3] = quantiles(values, [0.25, 0.5, 0.75], [min, max]);
  const n = count(values);
  const iqr = q3 - q1;
  const [floor, ceiling] = [q1 - 1.5 * iqr, q3 + 1.5 * iqr];

  // A whisker with no point to reach stays at the edge of the box.
  let low = min >= floor ? min : q1;
  let high = max <= ceiling ? max : q3;
  for (let i = 0; (low > min || high < max) && i < values.length; i++) {
    const value = values[i];
    if (value < low && value >= floor) low = value;
    if (value > high && value <= ceiling) high = value;
  }

  const mean = once(() => sum(values) / n);
  return {
    count: n,
    min,
    low,
    q1,
    median,
    q3,
    high,
    max,
    get mean() {
      return mean();
    },
    notch: (1.57 * iqr) / Math.sqrt(n),
  };
}

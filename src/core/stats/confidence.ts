import { fTail, logBeta } from './beta.js';
import { count, deviation, mean, type Values } from './moments.js';
import { normalQuantile } from './normal.js';

/** Student's t quantile, by Newton's method on log tail against log t, where heavy tails are straight. */
export function studentQuantile(p: number, freedom: number): number {
  if (!(freedom > 0)) return NaN;
  let t = Math.abs(normalQuantile(p));
  const wanted = Math.min(p, 1 - p);
  const logPeak = -logBeta(freedom / 2, 0.5) - Math.log(freedom) / 2;
  for (let round = 0; round < 50 && t > 0 && t < Infinity; round++) {
    const tail = fTail(t * t, 1, freedom) / 2;
    const density = Math.exp(
      logPeak - ((freedom + 1) / 2) * Math.log1p((t * t) / freedom),
    );
    const step = (Math.log(tail / wanted) * tail) / (density * t);
    t *= Math.exp(step);
    if (Math.abs(step) < 1e-9) break;
  }
  return p < 0.5 ? -t : t;
}

/** The interval for the mean at a `level` between 0 and 1. Fewer than two values give NaNs. */
export function confidenceInterval(
  values: Values,
  level = 0.95,
): [number, number] {
  const n = count(values);
  const centre = mean(values);
  const t = studentQuantile((1 + level) / 2, n - 1);
  const reach = (t * deviation(values)) / Math.sqrt(n);
  return [centre - reach, centre + reach];
}

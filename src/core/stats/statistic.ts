import {
  count,
  deviation,
  extent,
  mean,
  present,
  sum,
  variance,
  type Values,
} from './moments.js';
import { median, quantile } from './quantiles.js';

export type Statistic = (values: Values) => number;

const STATISTICS = /* @__PURE__ */ new Map<string, Statistic>([
  ['mean', mean],
  ['median', median],
  ['std', (values) => deviation(values)],
  ['var', (values) => variance(values)],
  ['sem', (values) => Math.sqrt(variance(values) / count(values))],
  ['min', (values) => extent(values)[0]],
  ['max', (values) => extent(values)[1]],
  ['sum', sum],
  ['count', count],
  ['size', (values) => values.length],
  ['first', (values) => present(values)[0] ?? NaN],
  ['last', (values) => present(values).at(-1) ?? NaN],
  ['prod', (values) => present(values).reduce((a, b) => a * b, 1)],
  ['nunique', (values) => new Set(present(values)).size],
  ['skew', skew],
]);

/** Besides these there are quantiles, such as `q25` or `q0.25`. */
export const STATISTIC_NAMES: readonly string[] = /* @__PURE__ */ Array.from(
  /* @__PURE__ */ STATISTICS.keys(),
);

/** The aggregate that pandas knows by this name. `q1` is the first percentile and `q1.0` the maximum. */
export function statistic(name: string): Statistic | undefined {
  const key = name.trim().toLowerCase();
  const digits = /^q(\d+|\d*\.\d+)$/.exec(key)?.[1];
  if (digits === undefined) return STATISTICS.get(key);

  const level = Number(digits);
  if (level > 100) return undefined;
  const isFraction = digits.includes('.') && level <= 1;
  return (values) => quantile(values, isFraction ? level : level / 100);
}

/** The adjusted Fisher-Pearson coefficient. */
function skew(values: Values): number {
  const kept = present(values);
  const n = kept.length;
  if (n < 3) return NaN;
  const spread = deviation(kept);
  if (spread === 0) return 0;
  const centre = mean(kept);
  const cubes = sum(kept.map((value) => ((value - centre) / spread) ** 3));
  return (n * cubes) / ((n - 1) * (n - 2));
}

import { lowess } from './lowess.js';
import { extent, mean } from './moments.js';
import { polynomialFit } from './polynomial-fit.js';

/** A polynomial's degree, or the name of another shape. */
export type FitModel = number | 'exponential' | 'power' | 'log' | 'lowess';

export interface Fit {
  readonly model: FitModel;
  /** A polynomial's from the highest power; a and b of `a·exp(b·x)`, `a·x^b` and `a·ln(x) + b`; none for lowess. */
  readonly coefficients: readonly number[];
  /** For exponential and power, of the logarithms of y, which are what is fitted. */
  readonly rsq: number;
  /** The least and greatest x fitted. */
  readonly range: readonly [number, number];
  /** For lowess, which has no formula: the smoothed value at each x. */
  readonly points?: { readonly x: Float64Array; readonly y: Float64Array };
  /** NaN for lowess. */
  at(x: number): number;
}

/** Least squares, on logarithms where those make the model a straight line. `unusable` counts the points that have none. */
export function fitModel(
  model: FitModel,
  x: Float64Array,
  y: Float64Array,
  span = 2 / 3,
): { fit?: Fit; unusable: number } {
  if (model === 'lowess') return { fit: smoothing(x, y, span), unusable: 0 };
  const logsX = model === 'power' || model === 'log';
  const logsY = model === 'power' || model === 'exponential';
  const us = logsX ? x.map(Math.log) : x;
  const vs = logsY ? y.map(Math.log) : y;
  let unusable = 0;
  let [low, high] = [Infinity, -Infinity];
  for (let row = 0; row < x.length; row++) {
    if (Number.isFinite(us[row] + vs[row])) {
      low = Math.min(low, x[row]);
      high = Math.max(high, x[row]);
    } else if (Number.isFinite(x[row] + y[row])) unusable++;
  }
  const line = polynomialFit(us, vs, typeof model === 'number' ? model : 1);
  if (!line) return { unusable };

  const [slope, intercept] = line.coefficients;
  const fit: Fit = {
    model,
    coefficients: logsY ? [Math.exp(intercept), slope] : line.coefficients,
    rsq: line.rsq,
    range: [low, high],
    at(place) {
      const value = line.at(logsX ? Math.log(place) : place);
      return logsY ? Math.exp(value) : value;
    },
  };
  return { fit, unusable };
}

/** What a model's formula gives with some coefficients. */
export function modelValue(
  model: FitModel,
  coefficients: readonly number[],
  x: number,
): number {
  const [a, b] = coefficients;
  if (model === 'exponential') return a * Math.exp(b * x);
  if (model === 'power') return a * x ** b;
  if (model === 'log') return a * Math.log(x) + b;
  return coefficients.reduce((sum, value) => sum * x + value, 0);
}

function smoothing(
  x: Float64Array,
  y: Float64Array,
  span: number,
): Fit | undefined {
  const rows = Int32Array.from(x, (_, row) => row)
    .filter((row) => Number.isFinite(x[row] + y[row]))
    .sort((a, b) => x[a] - x[b]);
  const [xs, ys] = [x, y].map((values) =>
    Float64Array.from(rows, (row) => values[row]),
  );
  const range = extent(xs);
  if (!(range[0] < range[1])) return undefined;
  const smooth = lowess(xs, ys, span);
  const level = mean(ys);
  const squares = (about: (row: number) => number): number =>
    ys.reduce((sum, value, row) => sum + (value - about(row)) ** 2, 0);
  const total = squares(() => level);
  return {
    model: 'lowess',
    coefficients: [],
    rsq: total ? 1 - squares((row) => smooth[row]) / total : 1,
    range,
    points: { x: xs, y: smooth },
    at: () => NaN,
  };
}

import { ChartError } from '../chart-error.js';
import { count, type Values } from './moments.js';
import { normalCdf, normalQuantile } from './normal.js';
import { quantiles } from './quantiles.js';

const MOST_STEPS = 10_000;

export interface NqOptions {
  /** How many deviations the table reaches to each side; by default, as far as the count supports. */
  readonly sigma?: number;
  /** Where the finer steps of the tails begin. */
  readonly tail?: number;
  readonly stepTail?: number;
  readonly stepInner?: number;
}

export interface NqTable {
  readonly sigma: Float64Array;
  /** The quantile at Φ of each sigma. */
  readonly values: Float64Array;
}

/** The whole number of deviations at which one of `n` normal values is expected. */
export function nqSigma(n: number): number {
  if (n < 2) return 0;
  const tenths = Math.trunc(10 * Math.abs(normalQuantile(1 / n)));
  const rounded = Math.round(tenths / 10);
  // A half goes to the even neighbour.
  return tenths % 20 === 5 ? rounded - 1 : rounded;
}

export function nqTable(values: Values, options: NqOptions = {}): NqTable {
  const { tail = 3, stepTail = 0.2, stepInner = 0.5 } = options;
  const reach = Math.abs(options.sigma ?? nqSigma(count(values)));
  const inner = Math.min(Math.abs(tail), reach);
  const sigma = Float64Array.from([
    ...stepsBefore(-reach, -inner, stepTail),
    ...stepsBefore(-inner, inner, stepInner),
    ...stepsBefore(inner, reach, stepTail),
    reach,
  ]);
  return {
    sigma,
    values: Float64Array.from(quantiles(values, sigma.map(normalCdf))),
  };
}

function stepsBefore(start: number, end: number, step: number): number[] {
  const length = Math.ceil((end - start) / step - 1e-9);
  if (!(step > 0 && length <= MOST_STEPS)) {
    throw new ChartError(
      'limit',
      `step_tail and step_inner must be above 0 and give at most ${MOST_STEPS} steps; ${step} does not. Use a larger step or a smaller sigma.`,
    );
  }
  return Array.from({ length }, (_, i) =>
    Number((start + i * step).toFixed(10)),
  );
}

import { ChartError } from '../chart-error.js';
import { extent, mean, type Values } from './moments.js';

export const HIGHEST_DEGREE = 20;

export interface PolynomialFit {
  /** Highest power first. Far from zero they cancel each other, so draw with `at`. */
  readonly coefficients: number[];
  /** The share of the variance of y that the fit explains; 1 for a constant y. */
  readonly rsq: number;
  at(x: number): number;
}

/** One of Forsythe's orthogonal polynomials: the next is `(u - shift) * this - damping * previous`. */
interface Term {
  readonly weight: number;
  readonly shift: number;
  readonly damping: number;
  readonly explained: number;
}

/** Least squares on the pairs with both values. There is no fit without more distinct x than the degree. */
export function polynomialFit(
  x: Values,
  y: Values,
  degree: number,
): PolynomialFit | undefined {
  if (!Number.isInteger(degree) || degree < 0 || degree > HIGHEST_DEGREE) {
    throw new ChartError(
      degree > HIGHEST_DEGREE ? 'limit' : 'bad-keyword',
      `The degree of a fit must be a whole number from 0 to ${HIGHEST_DEGREE}, not ${degree}.`,
    );
  }
  const [xs, ys] = completePairs(x, y);
  if (!hasDistinct(xs, degree + 1)) return undefined;

  const [min, max] = extent(xs);
  const half = (max - min) / 2 || 1;
  const centre = min + half;
  const level = mean(ys);
  const residuals = ys.map((value) => value - level);
  const units = xs.map((value) => (value - centre) / half);
  const terms = project(units, residuals, degree);

  const explained = terms.slice(1).reduce((sum, t) => sum + t.explained, 0);
  const unexplained = residuals.reduce((sum, value) => sum + value * value, 0);
  const coefficients = powersOf(terms, centre, half);
  coefficients[0] += level;
  const [lowest, highest] = extent(ys);
  return {
    coefficients: coefficients.reverse(),
    rsq: lowest === highest ? 1 : explained / (explained + unexplained),
    at: (value) => level + evaluate(terms, (value - centre) / half),
  };
}

function completePairs(x: Values, y: Values): [Float64Array, Float64Array] {
  const xs = new Float64Array(x.length);
  const ys = new Float64Array(x.length);
  let length = 0;
  for (let i = 0; i < x.length; i++) {
    if (!Number.isFinite(x[i]) || !Number.isFinite(y[i])) continue;
    xs[length] = x[i];
    ys[length++] = y[i];
  }
  return [xs.subarray(0, length), ys.subarray(0, length)];
}

function hasDistinct(values: Float64Array, needed: number): boolean {
  const seen = new Set<number>();
  return values.some((value) => seen.add(value).size >= needed);
}

/** Takes each polynomial's share out of `residuals` in turn. */
function project(
  units: Float64Array,
  residuals: Float64Array,
  degree: number,
): Term[] {
  const terms: Term[] = [];
  const current = new Float64Array(units.length).fill(1);
  const previous = new Float64Array(units.length);
  let previousNorm = Infinity;
  while (terms.length <= degree) {
    let norm = 0;
    let moment = 0;
    let overlap = 0;
    for (let i = 0; i < units.length; i++) {
      norm += current[i] * current[i];
      moment += current[i] * current[i] * units[i];
      overlap += current[i] * residuals[i];
    }
    const weight = overlap / norm;
    const shift = moment / norm;
    const damping = norm / previousNorm;
    for (let i = 0; i < units.length; i++) {
      residuals[i] -= weight * current[i];
      const next = (units[i] - shift) * current[i] - damping * previous[i];
      previous[i] = current[i];
      current[i] = next;
    }
    terms.push({ weight, shift, damping, explained: weight * overlap });
    previousNorm = norm;
  }
  return terms;
}

function evaluate(terms: readonly Term[], unit: number): number {
  let total = 0;
  let current = 1;
  let previous = 0;
  for (const { weight, shift, damping } of terms) {
    total += weight * current;
    const next = (unit - shift) * current - damping * previous;
    previous = current;
    current = next;
  }
  return total;
}

/** Runs the same recurrence on coefficients of x, lowest power first. */
function powersOf(
  terms: readonly Term[],
  centre: number,
  half: number,
): number[] {
  const total = terms.map(() => 0);
  let current = total.map((_, power): number => (power === 0 ? 1 : 0));
  let previous = [...total];
  for (const { weight, shift, damping } of terms) {
    current.forEach((value, power) => (total[power] += weight * value));
    const next = current.map(
      (value, power) =>
        (current[power - 1] ?? 0) / half -
        (centre / half + shift) * value -
        damping * previous[power],
    );
    previous = current;
    current = next;
  }
  return total;
}

import { ChartError } from '../chart-error.js';
import { eigenpairs } from './eigenvectors.js';
import { sum } from './moments.js';
import {
  completeRows,
  type TableSource,
  type VariableOptions,
} from './observations.js';
import { zScores } from './scale.js';

export const MOST_PCA_VARIABLES = 300;

export interface Pca {
  readonly variables: string[];
  /** The table's row for each entry of `scores`. */
  readonly rows: number[];
  /** `components[component][variable]`, the one that explains most first. */
  readonly components: number[][];
  readonly explainedVarianceRatio: number[];
  /** `scores[row][component]`. */
  readonly scores: number[][];
}

/** The principal components of the scaled variables. */
export function pca(source: TableSource, options: VariableOptions = {}): Pca {
  const { variables, rows, columns } = completeRows(source, options);
  if (variables.length > MOST_PCA_VARIABLES) {
    throw new ChartError(
      'limit',
      `pca takes at most ${MOST_PCA_VARIABLES} variables, and this table has ${variables.length}. Choose some with variables.`,
    );
  }
  const scaled = columns.map(zScores);
  const pairs = eigenpairs(innerProducts(scaled)).slice(0, rows.length);
  const variances = pairs.map(({ value }) => Math.max(0, value));
  const total = sum(variances) || 1;
  const components = pairs.map(({ vector }) => largestPositive(vector));

  const observation = new Float64Array(scaled.length);
  const scores = rows.map((_, row) => {
    scaled.forEach((values, i) => (observation[i] = values[row]));
    return components.map((weights) => dot(weights, observation));
  });
  return {
    variables,
    rows,
    components: components.map((weights) => Array.from(weights)),
    explainedVarianceRatio: variances.map((variance) => variance / total),
    scores,
  };
}

function innerProducts(columns: Float64Array[]): Float64Array[] {
  const matrix = columns.map(() => new Float64Array(columns.length));
  for (let i = 0; i < columns.length; i++) {
    for (let j = 0; j <= i; j++) {
      matrix[i][j] = matrix[j][i] = dot(columns[i], columns[j]);
    }
  }
  return matrix;
}

function dot(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

/** Of weights equal but for rounding, as two variables always give, the first decides. */
function largestPositive(weights: Float64Array): Float64Array {
  const largest = weights.reduce((best, weight) =>
    Math.abs(weight) > Math.abs(best) + 1e-12 ? weight : best,
  );
  return largest > 0 ? weights : weights.map((weight) => 0 - weight);
}

import { ChartError } from '../chart-error.js';
import { choose } from './choice.js';
import {
  nearestNeighbourChain,
  spanningTree,
  untiedWard,
  wardByCentres,
  type Join,
} from './joins.js';
import {
  completeRows,
  type TableSource,
  type VariableOptions,
} from './observations.js';

/** The distances between this many rows take 400 MB. */
export const MOST_LINKAGE_ROWS = 10_000;
/** Pairs of rows times variables: a few seconds of work. */
const MOST_DIFFERENCES = 2.5e9;

/** A table of distances pays for few rows, or for many variables. */
const TABLE_ROWS = 2000;
const TABLE_VARIABLES = 40;
/** From this many variables on, ties fall as they do in SciPy however many rows there are. */
const EXACT_VARIABLES = 20;

/** Two clusters, their distance and their joint size. Rows are 0 to n - 1, and merge i makes cluster n + i. */
export type Merge = [a: number, b: number, distance: number, size: number];

export type LinkageMethod = keyof typeof METHODS;

export interface LinkageOptions extends VariableOptions {
  readonly method?: LinkageMethod;
}

function ward(columns: Float64Array[]): Join[] {
  if (columns[0].length <= TABLE_ROWS || columns.length >= TABLE_VARIABLES)
    return wardByTable(columns);
  if (columns.length < EXACT_VARIABLES) return wardByCentres(columns);
  return untiedWard(columns) ?? wardByTable(columns);
}

function wardByTable(columns: Float64Array[]): Join[] {
  return nearestNeighbourChain(columns, (toA, toB, between, a, b, other) => {
    const share = 1 / (a + b + other);
    return Math.sqrt(
      (other + a) * share * toA * toA +
        (other + b) * share * toB * toB -
        other * share * between * between,
    );
  });
}

const METHODS = {
  ward,
  single: spanningTree,
  complete: (columns: Float64Array[]) =>
    nearestNeighbourChain(columns, (toA, toB) => Math.max(toA, toB)),
  average: (columns: Float64Array[]) =>
    nearestNeighbourChain(
      columns,
      (toA, toB, _, a, b) => (a * toA + b * toB) / (a + b),
    ),
  weighted: (columns: Float64Array[]) =>
    nearestNeighbourChain(columns, (toA, toB) => (toA + toB) / 2),
};

/** Clusters the complete rows by Euclidean distance, as they are: `scale` them first if their units differ. */
export function linkage(
  source: TableSource,
  options: LinkageOptions = {},
): Merge[] {
  return linkColumns(completeRows(source, options).columns, options.method);
}

export function linkColumns(
  columns: Float64Array[],
  method: LinkageMethod = 'ward',
): Merge[] {
  const join = choose('method', method, METHODS);
  const rows = columns[0].length;
  const affordable = Math.sqrt((2 * MOST_DIFFERENCES) / columns.length);
  const limit = Math.min(MOST_LINKAGE_ROWS, Math.floor(affordable));
  if (rows > limit) {
    throw new ChartError(
      'limit',
      `Clustering compares every pair of rows, so it takes at most ${limit} rows of ${columns.length} variables, and this table has ${rows}. Filter or sample the rows.`,
    );
  }
  return numbered(join(columns));
}

/** Sorts the joins by distance and gives each new cluster the next number. */
function numbered(joins: Join[]): Merge[] {
  const rows = joins.length + 1;
  const parents = Int32Array.from({ length: 2 * rows }, (_, node) => node);
  const sizes = new Int32Array(2 * rows).fill(1);
  const clusterOf = (node: number): number => {
    while (parents[node] !== node) {
      parents[node] = parents[parents[node]];
      node = parents[node];
    }
    return node;
  };

  joins.sort((first, second) => first.distance - second.distance);
  return joins.map((join, step) => {
    const a = clusterOf(join.a);
    const b = clusterOf(join.b);
    const merged = rows + step;
    parents[a] = parents[b] = merged;
    sizes[merged] = sizes[a] + sizes[b];
    return [Math.min(a, b), Math.max(a, b), join.distance, sizes[merged]];
  });
}

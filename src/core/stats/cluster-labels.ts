import { ChartError } from '../chart-error.js';
import { quoted } from '../suggest.js';
import { choose } from './choice.js';
import type { Merge } from './linkage.js';
import { deviation, mean } from './moments.js';

/** SciPy's matrix, from `linkage` or from elsewhere. */
export type Linkage = readonly (readonly number[])[];

export interface CutOptions {
  readonly criterion?: keyof typeof CRITERIA;
}

/** Says for each merge whether all below it is one cluster. */
type Cut = (z: readonly Merge[], level: number) => boolean[];

const CRITERIA = {
  distance: (z, level) => heights(z).map((height) => height <= level),
  maxclust: cutToCount,
  inconsistent: (z, level) =>
    greatestBelow(z, inconsistencies(z)).map((score) => score <= level),
} satisfies Record<string, Cut>;

/** Throws unless every row joins two earlier clusters, each of them for the first time. */
export function checkLinkage(z: unknown): asserts z is readonly Merge[] {
  const refuse = (found: string): never => {
    throw new ChartError(
      'bad-data',
      `A linkage is a list of [a, b, distance, size], each joining two rows or earlier clusters that are not yet joined; ${found}.`,
    );
  };
  if (!Array.isArray(z) || z.length === 0) return refuse(`got ${quoted(z)}`);
  const joined = new Set<number>();
  for (const [step, merge] of z.entries()) {
    const isFree = (node: number): boolean =>
      Number.isInteger(node) &&
      node >= 0 &&
      node <= z.length + step &&
      joined.size < joined.add(node).size;
    const isSound =
      Array.isArray(merge) &&
      merge.length === 4 &&
      merge.every(Number.isFinite) &&
      merge.slice(0, 2).every(isFree) &&
      merge[2] >= 0;
    if (!isSound) refuse(`entry ${step} is ${quoted(merge)}`);
  }
}

/** The rows from left to right, as a dendrogram shows them. */
export function leafOrder(z: Linkage): number[] {
  checkLinkage(z);
  const rows = z.length + 1;
  const leaves: number[] = [];
  const pending = [2 * rows - 2];
  for (let node; (node = pending.pop()) !== undefined;) {
    if (node < rows) leaves.push(node);
    else pending.push(z[node - rows][1], z[node - rows][0]);
  }
  return leaves;
}

/** Each row's cluster, from 1, numbered as by SciPy's `fcluster`. */
export function clusterLabels(
  z: Linkage,
  level: number,
  { criterion = 'distance' }: CutOptions = {},
): number[] {
  checkLinkage(z);
  if (typeof level !== 'number' || Number.isNaN(level)) {
    throw new ChartError(
      'bad-keyword',
      `level must be a number, not ${quoted(level)}.`,
    );
  }
  const isWhole = choose<Cut>('criterion', criterion, CRITERIA)(z, level);

  const rows = z.length + 1;
  const labels = new Array<number>(2 * rows - 1).fill(0);
  let clusters = 0;
  const pending = [2 * rows - 2];
  for (let node; (node = pending.pop()) !== undefined;) {
    if (node < rows || isWhole[node - rows]) labels[node] ||= ++clusters;
    if (node < rows) continue;
    const [a, b] = z[node - rows];
    labels[a] = labels[b] = labels[node];
    // A lone row is numbered after the branch beside it.
    if (a < rows && b >= rows) pending.push(a, b);
    else pending.push(b, a);
  }
  return labels.slice(0, rows);
}

function cutToCount(z: readonly Merge[], most: number): boolean[] {
  if (most < 1) {
    throw new ChartError(
      'bad-keyword',
      `With maxclust, level is the most clusters to form: 1 or more, not ${most}.`,
    );
  }
  const tops = heights(z);
  const mergesNeeded = z.length + 1 - Math.floor(most);
  const cut = Float64Array.from(tops).sort()[mergesNeeded - 1] ?? -Infinity;
  return tops.map((height) => height <= cut);
}

function heights(z: readonly Merge[]): number[] {
  return greatestBelow(
    z,
    z.map((merge) => merge[2]),
  );
}

function greatestBelow(z: readonly Merge[], scores: number[]): number[] {
  const greatest = [...scores];
  for (let step = 0; step < z.length; step++) {
    for (const child of childMerges(z, step)) {
      greatest[step] = Math.max(greatest[step], greatest[child]);
    }
  }
  return greatest;
}

/** How many deviations each merge stands above the mean of itself and the merges just below. */
function inconsistencies(z: readonly Merge[]): number[] {
  return z.map((merge, step) => {
    const near = [step, ...childMerges(z, step)].map((other) => z[other][2]);
    const spread = deviation(near);
    return spread > 0 ? (merge[2] - mean(near)) / spread : 0;
  });
}

function childMerges(z: readonly Merge[], step: number): number[] {
  const rows = z.length + 1;
  const [a, b] = z[step];
  return [a - rows, b - rows].filter((child) => child >= 0);
}

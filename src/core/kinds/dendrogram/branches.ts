import type { Merge } from '../../stats/linkage.js';

/** A leaf or a merge, placed. Leaves lie at x = 0, 1, 2 and so on. */
export interface DendrogramBranch {
  /** SciPy's number for it: rows first, then merges. */
  readonly id: number;
  readonly distance: number;
  readonly size: number;
  /** The place of its first row in the order of all rows. */
  start: number;
  /** None for a row, or where the tree is truncated. */
  children: DendrogramBranch[];
  x: number;
  left: number;
  right: number;
}

export interface Branches {
  readonly root: DendrogramBranch;
  /** Every row and merge by its id, shown or not. */
  readonly all: readonly DendrogramBranch[];
  /** From left to right. */
  readonly leaves: readonly DendrogramBranch[];
  /** The merges that are shown, lowest first. */
  readonly forks: readonly DendrogramBranch[];
  /** The ids of all rows, from left to right. */
  readonly order: Int32Array;
}

/** Places the tree as SciPy does. With `most`, only the last merges are kept, so that it has that many leaves. */
export function placeBranches(
  merges: readonly Merge[],
  most = Infinity,
): Branches {
  const rows = merges.length + 1;
  const unplaced = { start: 0, x: 0, left: 0, right: 0 };
  const all: DendrogramBranch[] = [];
  for (let id = 0; id < rows; id++)
    all.push({ id, distance: 0, size: 1, children: [], ...unplaced });
  for (const [a, b, distance] of merges) {
    const size = all[a].size + all[b].size;
    all.push({
      id: all.length,
      distance,
      size,
      children: [all[a], all[b]],
      ...unplaced,
    });
  }

  const order = new Int32Array(rows);
  for (const { id, start, children } of [...all].reverse()) {
    if (id < rows) order[start] = id;
    else
      [children[0].start, children[1].start] = [
        start,
        start + children[0].size,
      ];
  }

  const forks = all.slice(Math.max(rows, all.length + 1 - most));
  const leaves = forks
    .flatMap((fork) => fork.children)
    .filter((child) => child.id < forks[0].id)
    .sort((a, b) => a.start - b.start);
  leaves.forEach((leaf, x) =>
    Object.assign(leaf, { x, left: x, right: x, children: [] }),
  );
  for (const fork of forks) {
    const [first, second] = fork.children;
    fork.x = (first.x + second.x) / 2;
    fork.left = first.left;
    fork.right = second.right;
  }
  return { root: all[all.length - 1], all, leaves, forks, order };
}

/** For each row and merge, the group that all its rows are in, or -1. */
export function sharedGroups(
  merges: readonly Merge[],
  groupOfRow: Int32Array,
): Int32Array {
  const groups = new Int32Array(2 * merges.length + 1);
  groups.set(groupOfRow);
  merges.forEach(([a, b], step) => {
    groups[groupOfRow.length + step] = groups[a] === groups[b] ? groups[a] : -1;
  });
  return groups;
}

export interface Dendrogram extends Branches {
  readonly merges: readonly Merge[];
  readonly cutAt?: number;
  /** Whether the colours are clusters, which end below the fork that joins them to another. */
  readonly isCut: boolean;
  readonly hasTicks: boolean;
  nameOf(leaf: DendrogramBranch): string;
  /** The rows of some leaves, as indices in the table as given. */
  rowsOf(leaves: readonly number[]): ArrayLike<number>;
}

export interface Colored extends Dendrogram {
  /** For each branch by id, its place in `panel.series`, or -1 if it has rows of several or of none. */
  readonly groups: Int32Array;
}

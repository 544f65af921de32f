import {
  hierarchy,
  partition,
  type HierarchyRectangularNode,
} from 'd3-hierarchy';
import type { Branch } from './branch.js';

/** One branch, or a run of neighbours that are too thin to be drawn one by one. */
export interface TreeSlice {
  readonly branches: Branch[];
  value: number;
  /** The part of the value that is in no slice further out. */
  remainder: number;
}

/** Where something starts and ends, as shares of the whole tree's turn. */
export interface TurnSpan {
  readonly x0: number;
  readonly x1: number;
}

export interface RingWedge extends TurnSpan {
  /** Of a run of thin branches, the first. */
  readonly branch: Branch;
  readonly value: number;
}

interface Slicing {
  /** Whether the children of a slice are wanted. */
  isOpen(slice: TreeSlice): boolean;
  /** Whether a branch joins the run before it. */
  joins(run: TreeSlice, branch: Branch): boolean;
}

/** Divides a branch's angle among its descendants. d3 is given the slices alone, so its work follows the pixels. */
export function divide(
  root: Branch,
  width: number,
  { isOpen, joins }: Slicing,
): HierarchyRectangularNode<TreeSlice> {
  function slicesUnder(parent: TreeSlice): TreeSlice[] {
    const slices: TreeSlice[] = [];
    if (!isOpen(parent)) return slices;
    let run: TreeSlice | undefined;
    for (const { children } of parent.branches) {
      for (const child of children ?? []) {
        if (!child.value) continue;
        if (run && joins(run, child)) {
          run.branches.push(child);
          run.remainder = run.value += child.value;
        } else slices.push((run = sliceOf(child)));
      }
    }
    for (const { value } of slices) parent.remainder -= value;
    return slices;
  }

  const tree = hierarchy(sliceOf(root), slicesUnder).sum(
    ({ remainder }) => remainder,
  );
  return partition<TreeSlice>().size([width, 1])(tree);
}

function sliceOf(branch: Branch): TreeSlice {
  return { branches: [branch], value: branch.value, remainder: branch.value };
}

/** Where one branch lies in the whole tree. */
export function spanOf(branch: Branch): TurnSpan {
  const line = new Set(branch.ancestors());
  const isOnLine = ({ branches }: TreeSlice): boolean => line.has(branches[0]);
  const tree = divide([...line].at(-1)!, 1, {
    isOpen: (slice) => isOnLine(slice) && slice.branches[0] !== branch,
    joins: (run, next) => !isOnLine(run) && !line.has(next),
  });
  return tree.find(({ data }) => data.branches[0] === branch)!;
}

/** Where a share of the whole tree's turn lies while `shown` fills the circle. */
export function turnOf(share: number, shown: TurnSpan): number {
  return Math.max(0, Math.min(1, (share - shown.x0) / (shown.x1 - shown.x0)));
}

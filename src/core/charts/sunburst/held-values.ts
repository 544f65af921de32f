import { isRoughSum } from '../../input/meaning/sums.js';
import type { Branch, BranchTree } from './branch.js';

/** Sizes such as 1.2G are rounded up, so their sum may pass their parent's. */
const ROUNDING = 0.1;

/**
 * A parent whose value already holds its children's, if the tree's parents do. None may be less than its children.
 * Either all equal their children, or each has one row, and those follow them as in `du` or are too many for an accident.
 * `parents` come before their descendants.
 */
export function holdingParent(
  { rows, table, isCounted }: BranchTree,
  parents: readonly Branch[],
): Branch | undefined {
  const valued = parents.filter(({ value }) => value > 0);
  if (!valued.length || isCounted) return undefined;
  const wholes = new Map<Branch, number>();
  let equal = 0;
  let short = 0;
  for (const parent of parents.toReversed()) {
    const parts = parent.children!.reduce(
      (sum, child) => sum + (wholes.get(child) ?? (child.value || 0)),
      0,
    );
    const own = parent.value || parts;
    if (own < parts * (1 - ROUNDING)) return undefined;
    if (parent.value > 0 && isRoughSum(own, parts)) equal++;
    else if (own < parts) short++;
    wholes.set(parent, own);
  }
  const last = rows[rows.length - 1];
  const endsInRoot =
    table && last === valued[0] && rows.length > 2 && !rows[0].children;
  const isSum =
    equal === valued.length && (equal > 1 || valued[0].children!.length > 1);
  // Several rows that end at one parent are records that lack a level.
  const parentRows = rows.filter(
    ({ children, value }) => children && value > 0,
  );
  const isStatedOnce = parentRows.length === valued.length;
  const isLikely =
    isSum || (isStatedOnce && (endsInRoot || (valued.length > 2 && !short)));
  return isLikely ? (valued[1] ?? valued[0]) : undefined;
}

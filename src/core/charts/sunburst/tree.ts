import { isRoughSum } from '../../input/meaning/sums.js';
import { mayNameTotal } from '../../input/meaning/total-words.js';
import type { ShapedData } from '../../input/shaping.js';
import { sourceOf } from '../../keywords/options.js';
import type { LayoutContext } from '../../layout/context.js';
import { warnOfLeftOut } from '../../left-out.js';
import {
  badData,
  placeOf,
  type Branch,
  type BranchTree,
  subtreeOf,
} from './branch.js';
import { holdingParent } from './held-values.js';
import type { SunburstOptions } from './keywords.js';
import { isNestedList, nestedTree, wrappedTree } from './nested-tree.js';
import { orderSiblings } from './order.js';
import { tableTree } from './table-tree.js';

/** The share by which a total may fall short of its parts. Enough for 32-bit floats. */
const NOISE = 1e-6;

export interface SummedTree extends BranchTree {
  /** The number of branches. */
  readonly size: number;
  /** The top's children, in their column's order. */
  readonly topBranches: readonly Branch[];
}

/** The data as a tree that is summed and ordered. */
export function readTree(
  data: ShapedData,
  options: SunburstOptions,
  context: LayoutContext,
): SummedTree {
  const { warn, locale, view } = context;
  const tree = branchesOf(data, options, context);
  const { top, rows, values } = tree;

  const missing = rows.filter(
    (branch, row) => Number.isNaN(values[row]) && !branch.children,
  );
  if (missing.length) {
    warnOfLeftOut(
      warn,
      missing.length,
      `with no value, such as ${placeOf(missing[0])}`,
      { total: rows.length },
    );
  }

  // Most branches are leaves, so each step walks the parents and loops over their children.
  const parents = top.children ? [top] : [];
  let size = 1;
  for (const { children } of parents) {
    for (const child of children!) {
      child.place = size++;
      if (child.children) parents.push(child);
    }
  }
  const isTotal = options.branch_values === 'total';
  const holder = sourceOf(options, 'branch_values')
    ? undefined
    : holdingParent(tree, parents);
  if (holder) {
    warn(
      `Parents such as ${placeOf(holder)} were read as totals that already hold their children. If their values are extra, set branch_values to "remainder".`,
    );
  }
  // A table's totals have been left out already.
  const keepsTotals = tree.table || options.keep_totals;
  const totals: Branch[] = [];
  for (let at = parents.length - 1; at >= 0; at--) {
    const total = keepsTotals ? undefined : totalAmong(parents[at].children!);
    if (total) {
      totals.push(total);
      for (const below of subtreeOf(total)) below.value = 0;
    }
    sum(parents[at], isTotal || !!holder, isTotal);
  }
  if (totals.length) {
    const others =
      totals.length > 1 ? `, and so were ${totals.length - 1} more` : '';
    warn(
      `${placeOf(totals[totals.length - 1])} was left out as a total${others}. Set keep_totals to draw it.`,
    );
  }
  if (!(top.value > 0 && top.value < Infinity && top.children)) {
    throw badData(
      top.value === Infinity
        ? 'The total is not finite. Scale the values down.'
        : `Nothing under ${placeOf(top)} is above zero. Check the values, or set value to their name.`,
    );
  }

  const topBranches = orderSiblings(tree, parents, options.order, locale);
  if (view.hidden?.length) hide(top, view.hidden);
  return { ...tree, size, topBranches };
}

function branchesOf(
  data: ShapedData,
  options: SunburstOptions,
  context: LayoutContext,
): BranchTree {
  if (
    data.isShaped ||
    options.path?.length ||
    options.node_id ||
    options.parent
  )
    return tableTree(data, options, context);
  return (
    wrappedTree(data.wrapper, options) ??
    (data.isTable && !isNestedList(data.value)
      ? tableTree(data, options, context)
      : nestedTree(data.value, options))
  );
}

/** The one of some summed siblings that is named as a total, and equals the others together. */
function totalAmong(siblings: readonly Branch[]): Branch | undefined {
  let [largest] = siblings;
  let all = 0;
  for (const one of siblings) {
    all += one.value || 0;
    if (one.value > (largest.value || 0)) largest = one;
  }
  // One part alone is equal by chance too often, unless it has parts of its own.
  const total =
    siblings.length > 2
      ? largest
      : siblings.find((one, at) => !one.children && siblings[1 - at]?.children);
  return total &&
    total.value > 0 &&
    isRoughSum(total.value, all - total.value) &&
    mayNameTotal(total.name)
    ? total
    : undefined;
}

/** Empties the branches of these names, unless that would leave nothing. */
function hide(top: Branch, names: readonly string[]): void {
  const hidden: Branch[] = [];
  const shown = [top];
  for (const { children = [] } of shown) {
    for (const child of children)
      (names.includes(child.name) ? hidden : shown).push(child);
  }
  const amount = hidden.reduce((total, { value }) => total + value, 0);
  if (amount >= top.value * (1 - NOISE)) return;
  for (const branch of hidden) {
    const { value } = branch;
    for (const above of branch.ancestors())
      above.value = value < above.value * (1 - NOISE) ? above.value - value : 0;
    for (const below of subtreeOf(branch)) below.value = 0;
  }
}

function sum(parent: Branch, isTotal: boolean, isStrict: boolean): void {
  let parts = 0;
  for (const child of parent.children!) {
    parts += child.value ||= 0;
    if (child.value) parent.height = Math.max(parent.height, child.height + 1);
  }
  if (isStrict && parent.value < parts * (1 - NOISE)) {
    throw badData(
      `${placeOf(parent)} is ${parent.value}, but its children add up to ${+parts.toPrecision(12)}. Correct it, or remove branch_values.`,
    );
  }
  const own = parent.value || 0;
  parent.value = isTotal ? Math.max(parts, own) : parts + own;
}

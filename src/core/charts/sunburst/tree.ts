import { partition } from 'd3-hierarchy';
import type { Dataset } from '../../input/types.js';
import type { LayoutContext } from '../../layout/context.js';
import { badData, placeOf, type Branch, type Tree } from './branch.js';
import type { SunburstOptions } from './keywords.js';
import { isNestedList, nestedTree } from './nested-tree.js';
import { tableTree } from './table-tree.js';

/** The share by which a total may fall short of its parts. Enough for 32-bit floats. */
const NOISE = 1e-6;

/** The data as a tree that is summed, ordered and divided into angles. */
export function readTree(
  data: Dataset,
  options: SunburstOptions,
  { warn, locale }: LayoutContext,
): Tree {
  const isTable =
    options.path?.length ||
    options.node_id ||
    options.parent ||
    (data.isTable && !isNestedList(data.value));
  const tree = isTable
    ? tableTree(data.table(), options, warn)
    : nestedTree(data.value, options);
  const { top, rows, values } = tree;

  const isTotal = options.branch_values === 'total';
  top.eachAfter((branch) => sum(branch, isTotal));
  if (!(top.value > 0 && top.value < Infinity && top.children)) {
    throw badData(
      top.value === Infinity
        ? 'The total is not finite. Scale the values down.'
        : `Nothing under ${placeOf(top)} is above zero. Check the values, or set value to their name.`,
    );
  }
  const missing = rows.filter(
    (branch, row) => Number.isNaN(values[row]) && !branch.children,
  );
  if (missing.length) {
    warn(
      `Left out for having no value: ${missing.length} of ${rows.length} rows, such as ${placeOf(missing[0])}.`,
    );
  }

  sortSiblings(top, options.order, locale);
  partition<string>()(top);
  return tree;
}

function sum(branch: Branch, isTotal: boolean): void {
  const { own, parent, value: parts } = branch;
  if (isTotal && own !== undefined && own < parts * (1 - NOISE)) {
    throw badData(
      `${placeOf(branch)} is ${own}, but its children add up to ${+parts.toPrecision(12)}. Correct it, or remove branch_values.`,
    );
  }
  branch.value = isTotal ? Math.max(parts, own ?? 0) : parts + (own ?? 0);
  if (!parent || !branch.value) return;
  parent.value += branch.value;
  parent.height = Math.max(parent.height, branch.height + 1);
}

function sortSiblings(top: Branch, order: string, locale: string): void {
  const [by, reverse] = order.split(' ');
  const sign = reverse ? -1 : 1;
  if (by === 'value') {
    top.sort((a, b) => sign * (a.value - b.value));
  } else if (by === 'key') {
    const { compare } = new Intl.Collator(locale, { numeric: true });
    top.sort((a, b) => sign * compare(a.data, b.data));
  } else if (reverse) {
    top.eachBefore(({ children }) => children?.reverse());
  }
}

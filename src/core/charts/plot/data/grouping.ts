import { ChartError, type Warn } from '../../../chart-error.js';
import {
  groupRows,
  isOrdered,
  levelsOf,
  type RowGroup,
} from '../../../input/columns/table.js';
import { mergedOrder } from '../../../input/meaning/level-order.js';
import type { Table } from '../../../input/types.js';
import type { Spec } from '../../../keywords/keyword.js';
import {
  givenLists,
  withDefaults,
  sourceOf,
} from '../../../keywords/options.js';
import { warnOfLeftOut } from '../../../left-out.js';
import { quoted } from '../../../suggest.js';
import type { FigureOptions } from '../keywords/figure-keywords.js';
import type { Columns } from './columns.js';

/** Keywords whose list has a text for each group. */
const NAME_LISTS = /^(ticks|legend_labels)$/;
/** Keywords that take one value for all, or a list with one for each panel, series, bar or box. */
const VALUE_LISTS =
  /^(markers|[xyz]2?(min|max)|marker_(cycle|size)|(marker|lines|fit|bar|hist|box|violin)_(\w+_)?(color|alpha|style|width))$/;

/** With one of these, a list of colours goes by group. With none, only its first colour is used. */
const COLOR_GROUPINGS = ['legend', 'color_by', 'bar_color_by_bar'];

/** A list that goes by position counts the groups in natural order, so with one, that is the default of `sort`. */
export function withOrderOfLists(options: FigureOptions): FigureOptions {
  const hasColorGroups =
    options.kind === 'pie' ||
    COLOR_GROUPINGS.some((name) => sourceOf(options as Spec, name));
  const isByPosition =
    (hasColorGroups &&
      givenLists(options, /^colors$/).some((items) => items.length > 1)) ||
    givenLists(options, NAME_LISTS).some((items) => items.length) ||
    givenLists(options, VALUE_LISTS).some((items) => items.length > 1);
  return isByPosition ? withDefaults(options, { sort: true }) : options;
}

/** Groups rows by some columns, in the order that `sort` gives. */
export function groupsInOrder(
  table: Table,
  names: readonly string[],
  options: FigureOptions,
): RowGroup[] {
  const { sort } = options;
  if (sort !== 'auto') return groupRows(table, names, { sort: sort !== false });
  if (names.length === 1)
    return groupRows(table, names, { sort: isOrdered(table, names[0]) });
  const ranks = names.map(
    (name) => new Map(levelsOf(table, name).map((label, at) => [label, at])),
  );
  return groupRows(table, names, { sort: false }).sort((a, b) => {
    const at = a.labels.findIndex((label, at) => label !== b.labels[at]);
    return (
      (ranks[at].get(a.labels[at]) ?? 0) - (ranks[at].get(b.labels[at]) ?? 0)
    );
  });
}

/** Groups rows by some columns, and says how many have no value to be grouped by. */
export function groupsOf(
  table: Table,
  names: readonly string[],
  options: FigureOptions,
  warn?: Warn,
): RowGroup[] {
  const groups = groupsInOrder(table, names, options);
  const lost = groups.reduce(
    (left, { rows }) => left - rows.length,
    table.length,
  );
  const what = names.map(quoted).join(' or ');
  if (warn && !groups.length) {
    throw new ChartError(
      'no-rows',
      `No row has a value of ${what} to group by. Use another column.`,
    );
  }
  if (warn) warnOfLeftOut(warn, lost, `with no value of ${what}`);
  return groups;
}

/** A column's labels for an axis. Where the table's order holds, it is merged from that of each series. */
export function categoriesOf(
  { table, columns }: { readonly table: Table; readonly columns: Columns },
  column: string,
  options: FigureOptions,
): string[] {
  const labels = groupsOf(table, [column], options).map(
    (group) => group.labels[0],
  );
  const dividers = [
    columns.legend,
    columns.row,
    columns.col,
    columns.wrap,
  ].flat();
  if (options.sort !== 'auto' || !dividers.length || isOrdered(table, column))
    return labels;
  const categories = table.categories(column);
  const orders = groupRows(table, dividers, { sort: false }).map(({ rows }) =>
    rows.length > labels.length
      ? []
      : Array.from(rows, (row) => categories.labels[categories.codes[row]]),
  );
  // A series with a label twice lists events, and says nothing of order.
  const areLists = orders.every(
    (order) => order.length && new Set(order).size === order.length,
  );
  return areLists ? ordered(labels, mergedOrder(orders)) : labels;
}

/** The labels, with those that `first` lists at the front. */
export function ordered(
  labels: readonly string[],
  first: readonly string[] = [],
): string[] {
  const known = new Set(labels);
  return [
    ...new Set([...first.filter((label) => known.has(label)), ...labels]),
  ];
}

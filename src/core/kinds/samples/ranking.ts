// Orders the labels of a column by their values, over all the panels that share their axis.
import type { Panel } from '../../charts/plot/kind.js';
import { groupRows, isOrdered, levelsOf } from '../../input/columns/table.js';
import type { Table } from '../../input/types.js';
import { withKeywordInError } from '../../keywords/options.js';
import { rankedPlaces } from '../../stats/largest.js';
import { extent, type Values } from '../../stats/moments.js';
import { pooled, presentAt } from '../../stats/selections.js';
import type { Statistic } from '../../stats/statistic.js';
import type { sortKeywords } from './keywords.js';

type SortedPanel = Panel<typeof sortKeywords>;

/** For each label, the values that its rows have, without the missing ones. */
export function valuesByLabel(
  panels: readonly Panel[],
  column: string,
  labels: readonly string[],
  valuesOf: (table: Table) => Float64Array,
): Float64Array[] {
  const parts = new Map(labels.map((label) => [label, [] as Float64Array[]]));
  for (const table of new Set(panels.map((panel) => panel.table))) {
    const values = valuesOf(table);
    for (const group of groupRows(table, [column], { sort: false }))
      parts.get(group.labels[0])?.push(presentAt(values, group.rows));
  }
  return [...parts.values()].map(pooled);
}

/** The labels from the largest size down, or up if `ascending`. "Other" and those with no size come last. */
export function bySize(
  { options, context }: Panel<Pick<typeof sortKeywords, 'ascending'>>,
  labels: readonly string[],
  sizes: Values,
): string[] {
  const sign = options.ascending || options.sort === 'ascending' ? -1 : 1;
  const keys = sizes.map((size) => sign * size);
  return rankedPlaces(labels, keys, context.say('Other')).map(
    (at) => labels[at],
  );
}

/**
 * What `sort_by` orders each label by: `statistic` of its rows' values.
 * A column that only describes the labels, such as a rank or a region, gives that one value.
 */
export function sortKeys(
  panels: readonly SortedPanel[],
  column: string,
  labels: readonly string[],
  statistic: Statistic,
): number[] {
  const [{ options, unfiltered, y }] = panels;
  const { name, type } = withKeywordInError('sort_by', () =>
    unfiltered.column(options.sort_by as string),
  );
  const samples = valuesByLabel(panels, column, labels, (table) =>
    type === 'text'
      ? ranksOf(table, name, unfiltered)
      : table.numbers(name).values,
  );
  const ends = samples.map(extent);
  const isAttribute = !y.includes(name) && ends.every(([a, b]) => !(a < b));
  if (type !== 'number' || isAttribute) return ends.map(([, most]) => most);
  return samples.map((values) => (values.length ? statistic(values) : NaN));
}

/** A scale's last level is its largest. Plain names keep the table's order. */
function ranksOf(table: Table, name: string, whole: Table): Float64Array {
  const sign = isOrdered(whole, name) ? 1 : -1;
  const ranks = new Map(levelsOf(whole, name).map((label, at) => [label, at]));
  const { labels, codes } = table.categories(name);
  return Float64Array.from(
    codes,
    (code) => sign * (ranks.get(labels[code]) ?? NaN),
  );
}

/** Whether sums by a column go largest first: it has no order of its own, and no keyword gives one. */
export function isFreeToRank(
  { options, table }: Panel,
  column: string,
): boolean {
  return options.sort === 'auto' && !isOrdered(table, column);
}

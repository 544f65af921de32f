import { groupsInOrder } from '../../charts/plot/data/grouping.js';
import { refuseOver } from '../../charts/plot/limits.js';
import { groupRows } from '../../input/columns/table.js';
import type { Table } from '../../input/types.js';
import { keepLargest } from '../../stats/largest.js';
import { sum } from '../../stats/moments.js';
import { quoted } from '../../suggest.js';
import {
  bySize,
  isFreeToRank,
  sortKeys,
  valuesByLabel,
} from '../samples/ranking.js';
import { sequenceOf, type Sequence } from '../samples/sequence.js';
import {
  aggregateAt,
  aggregateOf,
  amountsOf,
  isAdditive,
  type BarPanel,
} from './amounts.js';

export const MAX_CATEGORIES = 10_000;

export interface Categories extends Sequence {
  /** The place of each value of x. Those that `top` gathers share the last. */
  readonly places: ReadonlyMap<string, number>;
}

/** The places along the axis of categories, the same for all the panels that share it. */
export function categoriesOf(panel: BarPanel, axis: 'x' | 'y'): Categories {
  const panels = panel.sharing(axis);
  const lists = panel.x.map((column) => labelsOf(panel, axis, column));
  if (lists.length > 1) {
    const all = [...new Set(lists.flat())];
    return panel.remember('categories', () => placed({ labels: all }), lists);
  }
  return panels[0].remember(
    `categories of ${panel.x[0]}`,
    () => arranged(panels, axis, panel.x[0], lists[0]),
    [lists[0], ...panels.map(({ table }) => table)],
  );
}

function placed(sequence: Sequence): Categories {
  const places = new Map(sequence.labels.map((label, at) => [label, at]));
  return { ...sequence, places };
}

function labelsOf(
  panel: BarPanel,
  axis: 'x' | 'y',
  column: string,
): readonly string[] {
  const { options, unfiltered } = panel;
  const table = options.bar_show_all_groups ? unfiltered : panel.table;
  if (!options.top) {
    refuseOver(
      MAX_CATEGORIES,
      table.categories(column).labels.length,
      `bars of ${quoted(column)}`,
      'Use top, kind="hist" or kind="line", or filter the rows.',
    );
  }
  if (!options.bar_show_all_groups) return panel.categories(axis, column);
  return panel.remember(`all of ${column}`, () => {
    const groups = groupsInOrder(unfiltered, [column], options);
    const labels = groups.map((group) => group.labels[0]);
    return options.sort === 'descending' ? labels.reverse() : labels;
  });
}

function arranged(
  panels: readonly BarPanel[],
  axis: 'x' | 'y',
  column: string,
  given: readonly string[],
): Categories {
  const [panel] = panels;
  const { options, context } = panel;
  const isListed = Boolean(options[`${axis}_range`]?.length);
  const isCut = given.length > (options.top ?? Infinity);
  const isRanked =
    !isListed &&
    !options.bar_rolling_mean &&
    isFreeToRank(panel, column) &&
    (isCut || (isAdditive(panel) && panels.some(sumsRows)));

  let labels = given;
  if (options.sort_by) {
    const isCounted =
      options.aggregate === 'count' &&
      panel.y.includes(panel.table.find(options.sort_by) ?? '');
    const statistic = isAdditive(panel) ? sum : aggregateOf(panel);
    const keys = isCounted
      ? sizesOf(panels, column, given)
      : sortKeys(panels, column, given, statistic);
    labels = bySize(panel, given, keys);
  } else if (isRanked) {
    labels = bySize(panel, given, sizesOf(panels, column, given));
  }
  if (!isCut) {
    return placed(
      sequenceOf(panels, column, labels, !options.sort_by && !isListed),
    );
  }

  const sizes = sizesOf(panels, column, labels);
  const kept = keepLargest(labels, sizes, options.top, context.say('Other'));
  refuseOver(MAX_CATEGORIES, kept.labels.length, 'bars', 'Lower top.');
  const places = new Map(labels.map((label, at) => [label, kept.places[at]]));
  const { values } = sequenceOf(
    panels,
    column,
    kept.labels.slice(0, -1),
    false,
  );
  return { labels: kept.labels, values: values && [...values, NaN], places };
}

/** Whether any bar stands for several rows. */
function sumsRows({ table, x, legend, groups, options }: BarPanel): boolean {
  const keys = [x[0], ...legend, ...groups];
  const bars = groupRows(table, keys, { sort: false });
  return (
    options.aggregate === 'count' || bars.some(({ rows }) => rows.length > 1)
  );
}

/** The value of each label over all series, hidden ones too, so that the order holds still. */
function sizesOf(
  panels: readonly BarPanel[],
  column: string,
  labels: readonly string[],
): number[] {
  const [panel] = panels;
  const columns = panel.options.twin_x ? panel.y.slice(0, 1) : panel.y;
  const byColumn = columns.map((y) => sizesBy(panels, column, labels, y));
  return labels.map((_, at) => {
    const sizes = byColumn.flatMap((own) => own[at] ?? []);
    return sizes.length ? sum(sizes) : NaN;
  });
}

/** By one y column. Undefined for a label with no value. */
function sizesBy(
  panels: readonly BarPanel[],
  column: string,
  labels: readonly string[],
  y: string,
): (number | undefined)[] {
  const [panel] = panels;
  const valuesOf = (table: Table): Float64Array => amountsOf(panel, table, y);
  if (panels.length > 1) {
    return valuesByLabel(panels, column, labels, valuesOf).map((values) =>
      values.length ? aggregateOf(panel)(values) : undefined,
    );
  }
  const values = valuesOf(panel.table);
  const sizes = new Map(
    groupRows(panel.table, [column], { sort: false }).map((group) => [
      group.labels[0],
      aggregateAt(panel, values, group.rows),
    ]),
  );
  return labels.map((label) => sizes.get(label));
}

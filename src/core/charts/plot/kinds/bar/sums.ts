import { ChartError } from '../../../../chart-error.js';
import { groupRows } from '../../../../input/table.js';
import { deviation, present, sum } from '../../../../stats/moments.js';
import { quoted } from '../../../../suggest.js';
import type { Panel } from '../../kind.js';
import {
  finiteValues,
  samplesOf,
  valuesAt,
  warnOfUngrouped,
  type Sample,
} from '../samples.js';
import type { barKeywords } from './keywords.js';

export type BarPanel = Panel<typeof barKeywords>;

export const MAX_CATEGORIES = 10_000;
export const MAX_BARS = 200_000;

export interface Bar {
  /** Its category's place on the axis. */
  readonly category: number;
  /** The rows of its sample's table that it sums. */
  readonly rows: Int32Array;
  readonly value: number;
  /** The standard deviation of the rows, where error bars are asked for. */
  readonly error: number;
  /** The value that it starts from: 0, or the end of the bar under it. */
  readonly base: number;
  /** Its place among the bars that stand side by side in its category. */
  readonly lane: number;
}

export interface BarSample extends Sample {
  readonly bars: readonly Bar[];
}

export interface Sums {
  readonly samples: readonly BarSample[];
  /** How many bars stand side by side in each category. */
  readonly lanes: Int32Array;
}

export function categoriesOf(
  panel: BarPanel,
  axis: 'x' | 'y',
): readonly string[] {
  const { options, unfiltered } = panel;
  const lists = panel.x.map((column) => {
    const table = options.bar_show_all_groups ? unfiltered : panel.table;
    const { length } = table.categories(column).labels;
    if (length > MAX_CATEGORIES) {
      throw new ChartError(
        'limit',
        `${quoted(column)} has ${length} values, and a bar chart takes up to ${MAX_CATEGORIES}. Use kind="hist" or kind="line", or filter the rows.`,
      );
    }
    if (!options.bar_show_all_groups) return panel.categories(axis, column);
    return panel.remember(`all of ${column}`, () => {
      const groups = groupRows(unfiltered, [column], {
        sort: Boolean(options.sort),
      });
      const labels = groups.map((group) => group.labels[0]);
      return options.sort === 'descending' ? labels.reverse() : labels;
    });
  });
  return lists.length > 1 ? [...new Set(lists.flat())] : lists[0];
}

/** Sums y for each category, and stands each bar on or beside those before it. */
export function sumBars(panel: BarPanel, categories: readonly string[]): Sums {
  const { options, context } = panel;
  const places = new Map(categories.map((label, at) => [label, at]));
  const lanes = new Int32Array(categories.length);
  // Gains and losses stack apart, and so do the two axes of a twin.
  const stacks = new Map<string, number>();
  const hasTwin = panel.series.some((series) => series.secondary);
  let total = 0;
  warnOfUngrouped(panel, panel.x);

  const samples = samplesOf(panel).map((sample) => {
    const { x = '', y = '', secondary } = panel.series[sample.seriesAt];
    const values = finiteValues(sample.table, y, context.warn);
    const bars: Bar[] = [];
    for (const { labels, rows } of groupRows(sample.table, [x], {
      sort: false,
    })) {
      const category = places.get(labels[0]);
      const own = present(valuesAt(values, rows));
      if (category === undefined || !own.length) continue;
      const value = sum(own);
      const error = options.bar_error_bars ? deviation(own) : NaN;
      let base = 0;
      let lane = lanes[category]++;
      if (options.bar_stacked) {
        const stack = [category, value < 0, secondary].join();
        base = stacks.get(stack) ?? 0;
        stacks.set(stack, base + value);
        lane = Number(secondary);
        lanes[category] = hasTwin ? 2 : 1;
      }
      bars.push({ category, rows, value, error, base, lane });
    }
    checkBarCount((total += bars.length));
    return { ...sample, bars: bars.sort((a, b) => a.category - b.category) };
  });
  return { samples, lanes };
}

function checkBarCount(count: number): void {
  if (count <= MAX_BARS) return;
  throw new ChartError(
    'limit',
    `A panel takes up to ${MAX_BARS} bars. Choose an x, legend or groups with fewer values, or filter the rows.`,
  );
}

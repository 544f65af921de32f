import type { Panel } from '../../charts/plot/kind.js';
import { refuseOver } from '../../charts/plot/limits.js';
import { groupRows } from '../../input/columns/table.js';
import { count, deviation, present, sum } from '../../stats/moments.js';
import { valuesAt } from '../../stats/selections.js';
import { quoted } from '../../suggest.js';
import {
  finiteValues,
  reportUngrouped,
  samplesOf,
  type Sample,
} from '../samples/samples.js';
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
  /** The values that its bars and their error bars end at, then NaN for each row with no value. */
  readonly reach: Float64Array;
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
    refuseOver(
      MAX_CATEGORIES,
      length,
      `bars of ${quoted(column)}`,
      'Use kind="hist" or kind="line", or filter the rows.',
    );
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
  const { options } = panel;
  const places = new Map(categories.map((label, at) => [label, at]));
  const lanes = new Int32Array(categories.length);
  // Gains and losses stack apart, and so do the two axes of a twin.
  const stacks = new Map<string, number>();
  const hasTwin = panel.series.some((series) => series.secondary);
  let total = 0;
  reportUngrouped(panel, panel.x);

  const samples = samplesOf(panel).map((sample) => {
    const { x = '', y = '', secondary } = panel.series[sample.seriesAt];
    const values = finiteValues(sample.table, y);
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
    total += bars.length;
    refuseOver(
      MAX_BARS,
      total,
      'bars',
      'Give x, legend or groups a column with fewer values.',
    );
    bars.sort((a, b) => a.category - b.category);
    return {
      ...sample,
      bars,
      reach: reachOf(bars, values.length - count(values)),
    };
  });
  return { samples, lanes };
}

function reachOf(bars: readonly Bar[], missing: number): Float64Array {
  const ends = bars.flatMap(({ base, value, error }) => {
    const end = base + value;
    return error ? [end - error, end, end + error] : [end];
  });
  const reach = new Float64Array(ends.length + missing).fill(NaN);
  reach.set(ends);
  return reach;
}

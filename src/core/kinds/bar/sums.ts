import { refuseOver } from '../../charts/plot/limits.js';
import { groupRows } from '../../input/columns/table.js';
import type { Table } from '../../input/types.js';
import { count, deviation } from '../../stats/moments.js';
import { presentAt } from '../../stats/selections.js';
import {
  finiteValues,
  reportUngrouped,
  samplesOf,
  type Sample,
} from '../samples/samples.js';
import { aggregateAt, amountsOf, type BarPanel } from './amounts.js';
import type { Categories } from './categories.js';
import { boundColumns, warnOfErrorsOnSums } from './error-bars.js';

export const MAX_BARS = 200_000;

export interface Bar {
  /** Its category's place on the axis. */
  readonly category: number;
  /** The rows of its sample's table that it stands for. */
  readonly rows: Int32Array;
  readonly value: number;
  /** The standard deviation of the rows, where `error_bars` asks for it. */
  readonly error: number;
  /** The ends of its error bar, before stacking; NaN if it has none. */
  readonly low: number;
  readonly high: number;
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
  /** How many places the bars of one category may cover. */
  readonly room: number;
}

/** Aggregates y for each category, and stands each bar on or beside those before it. */
export function sumBars(panel: BarPanel, categories: Categories): Sums {
  const { options } = panel;
  const lanes = new Int32Array(categories.labels.length);
  // Gains and losses stack apart, and so do the two axes of a twin.
  const stacks = new Map<string, number>();
  const hasTwin = panel.series.some((series) => series.secondary);
  let total = 0;
  reportUngrouped(panel, panel.x);

  const samples = samplesOf(panel).map((sample) => {
    const { x = '', y = '', secondary } = panel.series[sample.seriesAt];
    const values = amountsOf(panel, sample.table, y);
    const bounds = boundColumns(panel, y).map(
      (column) => column && finiteValues(sample.table, column),
    );
    const bars: Bar[] = [];
    for (const [category, rows] of rowsByPlace(sample.table, x, categories)) {
      const value = aggregateAt(panel, values, rows);
      if (value === undefined) continue;
      const error = options.bar_error_bars
        ? deviation(presentAt(values, rows))
        : NaN;
      const given = bounds.map((column) =>
        column ? (aggregateAt(panel, column, rows) ?? NaN) : NaN,
      );
      const [low, high] = given.every(Number.isNaN)
        ? [value - error, value + error]
        : given.map((end) => (Number.isNaN(end) ? value : end));
      let base = 0;
      let lane = lanes[category]++;
      if (options.bar_stacked) {
        const stack = [category, value < 0, secondary].join();
        base = stacks.get(stack) ?? 0;
        stacks.set(stack, base + value);
        lane = Number(secondary);
        lanes[category] = hasTwin ? 2 : 1;
      }
      bars.push({ category, rows, value, error, low, high, base, lane });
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
  if (samples.some(({ bars }) => bars.some(hasErrorOfSeveral)))
    warnOfErrorsOnSums(panel);
  return { samples, lanes, room: categories.room ?? 1 };
}

export function hasErrorBar({ low }: Bar): boolean {
  return !Number.isNaN(low);
}

function hasErrorOfSeveral(bar: Bar): boolean {
  return hasErrorBar(bar) && bar.rows.length > 1;
}

function rowsByPlace(
  table: Table,
  column: string,
  { places }: Categories,
): [place: number, rows: Int32Array][] {
  const found = new Map<number, Int32Array[]>();
  for (const { labels, rows } of groupRows(table, [column], { sort: false })) {
    const place = places.get(labels[0]);
    if (place === undefined) continue;
    if (!found.has(place)) found.set(place, []);
    found.get(place)?.push(rows);
  }
  return [...found].map(([place, parts]) => [
    place,
    parts.length > 1
      ? Int32Array.from(parts.flatMap((rows) => [...rows])).sort()
      : parts[0],
  ]);
}

function reachOf(bars: readonly Bar[], missing: number): Float64Array {
  const ends = bars.flatMap((bar) => {
    const { base, value, low, high } = bar;
    const own = hasErrorBar(bar) && low !== high ? [low, value, high] : [value];
    return own.map((end) => base + end);
  });
  const reach = new Float64Array(ends.length + missing).fill(NaN);
  reach.set(ends);
  return reach;
}

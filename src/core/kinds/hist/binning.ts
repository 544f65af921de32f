import type { AxisName, Panel, Range } from '../../charts/plot/kind.js';
import { refuseOver } from '../../charts/plot/limits.js';
import type { Warp } from '../../guides/scale.js';
import { DAY, SECOND } from '../../input/cells/durations.js';
import { grainOf, isWhole } from '../../stats/grain.js';
import { evenEdges, isFlat, MOST_BINS } from '../../stats/histogram.js';
import { extent, sum } from '../../stats/moments.js';
import { quantiles } from '../../stats/quantiles.js';
import { givenLimits, scaleOfColumn } from '../samples/value-axis.js';
import {
  calendarEdges,
  logEdges,
  roundEdges,
  roundWidth,
} from './bin-edges.js';
import type { histKeywords } from './keywords.js';

export type HistPanel = Panel<typeof histKeywords>;

const FEWEST_CHOSEN = 5;
const MOST_CHOSEN = 60;
/** Enough values to tell a column's spread and grain by. */
const SAMPLE_SIZE = 20_000;

/** The bins along one axis. */
export interface Binning {
  readonly edges: Float64Array;
  /** To the space in which the bins are even. */
  readonly warp: Warp;
  /** Whether a value on the last edge belongs past it. */
  readonly isOpen?: boolean;
  /** Whether each bin holds just the value at its start. */
  readonly isOnePerValue?: boolean;
}

/** The same for all the panels and layers that share an axis, so that their counts compare. Hidden series count, so that the bins stay where they are. */
export function binningOf(panel: HistPanel, axis: AxisName): Binning {
  const { hist_bins, hist_discrete } = panel.options;
  const panels = panel
    .sharingInLayers(axis)
    .filter(
      ({ options }) =>
        options.hist_bins === hist_bins &&
        options.hist_discrete === hist_discrete,
    );
  const columnsOf = ({ x, options }: HistPanel): readonly string[] =>
    options.twin_y ? [x[axis.endsWith('2') ? 1 : 0]] : x;
  return panels[0].remember(
    `bins of ${axis}`,
    () =>
      chooseBins(
        panels[0],
        axis,
        columnsOf(panels[0])[0],
        panels.flatMap((one) =>
          columnsOf(one).map((column) => one.table.numbers(column).values),
        ),
      ),
    panels.map(({ table }) => table),
  );
}

function chooseBins(
  panel: HistPanel,
  axis: AxisName,
  column: string,
  arrays: readonly Float64Array[],
): Binning {
  const { options } = panel;
  const { type, warp } = scaleOfColumn(panel, axis, column);
  const isShown = (value: number): boolean => Number.isFinite(warp.to(value));
  const whole = extent(
    arrays.flatMap((values) => {
      const ends = extent(values);
      return ends.every(isShown) ? ends : extent(values.filter(isShown));
    }),
  );
  const limits = givenLimits(panel, axis, arrays);
  const range = limited(
    whole,
    limits.map((end) => (isShown(end) ? end : NaN)),
  );
  const evenly = (count: number): Binning => {
    const places = evenEdges([warp.to(range[0]), warp.to(range[1])], count);
    return { warp, edges: places.map(warp.from) };
  };

  if (Number.isNaN(whole[0])) return evenly(options.hist_bins ?? 1);
  if (options.hist_discrete) {
    const [first, last] = whole.map(Math.floor);
    const count = last + 1 - first;
    refuseOver(MOST_BINS, count, 'bins', 'Use bins in place of discrete.');
    return { warp, edges: evenEdges([first, last + 1], count) };
  }
  if (options.hist_bins) return evenly(options.hist_bins);
  if (isFlat(range) || !(range[1] - range[0] < Infinity)) return evenly(1);

  const sample = sampleIn(arrays, range);
  const wanted = suitableCount(
    sample.map(warp.to),
    range.map(warp.to),
    overlaidCount(panel),
  );
  const upToLimit = (edges: number[]): Binning => {
    const endsAtLimit = edges.length > 2 && edges.at(-2) === limits[1];
    return {
      warp,
      edges: Float64Array.from(endsAtLimit ? edges.slice(0, -1) : edges),
      isOpen: whole[1] > range[1],
    };
  };
  if (panel.table.typeOf(column) === 'time')
    return upToLimit(calendarEdges(range, wanted, sample));
  const span = range[1] - range[0];
  const isDuration = panel.table.meaning(column).type === 'duration';
  if (isDuration && type === 'linear' && span > 10 && span < DAY / SECOND) {
    const [from, to] = range.map((end) => end * SECOND);
    const times = sample.map((seconds) => Math.round(seconds * SECOND));
    const edges = calendarEdges([from, to], wanted, times);
    return upToLimit(edges.map((edge) => edge / SECOND));
  }
  if (type === 'log')
    return upToLimit(logEdges(range, wanted, sample.every(Number.isInteger)));
  if (type !== 'linear') return evenly(Math.round(wanted));

  const grain = grainOf(sample);
  const fewLevels = Math.max(12, Math.min(32, sample.length / 2));
  const width =
    span < fewLevels * grain ? grain : roundWidth(span / wanted, grain);
  const isOnePerValue =
    width === grain &&
    limits.every(Number.isNaN) &&
    arrays.every((values) => isOnGrid(values, range[0], grain));
  if (!isOnePerValue) return upToLimit(roundEdges(range, width));
  const edges = Float64Array.from(
    { length: Math.round(span / grain) + 2 },
    (_, at) => +(range[0] + at * grain).toFixed(6),
  );
  return { warp, edges, isOnePerValue };
}

/** The limits, or at a free end the data's. A limit past all the data leaves its range alone. */
function limited(whole: Range, limits: readonly number[]): Range {
  const [low, high] = whole.map((end, side) =>
    Number.isNaN(limits[side]) ? end : limits[side],
  );
  return low < high ? [low, high] : whole;
}

/** The values in a range; of very many, a part that is spread over the rows. */
function sampleIn(
  arrays: readonly Float64Array[],
  [low, high]: Range,
): Float64Array {
  const total = sum(arrays.map(({ length }) => length));
  // An irrational stride keeps out of step with rows that repeat.
  const stride = Math.max(1, total / SAMPLE_SIZE - Math.SQRT1_2);
  const sample: number[] = [];
  for (const values of arrays) {
    for (let at = 0; at < values.length; at += stride) {
      const value = values[Math.floor(at)];
      if (value >= low && value <= high) sample.push(value);
    }
  }
  return Float64Array.from(sample);
}

/** How many series share the values between them, each with a shape of its own to show. */
function overlaidCount({ options, series, hiddenSeries }: HistPanel): number {
  return options.hist_stacked
    ? 1
    : Math.max(1, series.length + hiddenSeries.length);
}

/** By the rule of Freedman and Diaconis, but enough to show the shape of a small sample. */
function suitableCount(
  values: Float64Array,
  [low, high]: readonly number[],
  parts: number,
): number {
  const [q1, q3] = quantiles(values, [0.25, 0.75]);
  const root = Math.sqrt(values.length / parts);
  const byRule =
    ((high - low) * Math.cbrt(values.length / parts)) / (2 * (q3 - q1));
  const count = Math.max(FEWEST_CHOSEN, Math.min(20, root), byRule || 0);
  return Math.min(count, MOST_CHOSEN, Math.max(FEWEST_CHOSEN, 3 * root));
}

function isOnGrid(values: Float64Array, first: number, step: number): boolean {
  if (!isWhole(first * 1e6)) return false;
  for (let at = 0; at < values.length; at++) {
    const steps = (values[at] - first) / step;
    if (Math.abs(steps - Math.round(steps)) > 1e-6) return false;
  }
  return true;
}

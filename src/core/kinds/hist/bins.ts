import type { AxisName, Panel, Range } from '../../charts/plot/kind.js';
import { refuseOver } from '../../charts/plot/limits.js';
import { density, type Density } from '../../stats/density.js';
import { histogram, MOST_BINS } from '../../stats/histogram.js';
import { extent, sum } from '../../stats/moments.js';
import { withoutInfinities } from '../../stats/selections.js';
import { samplesOf, type Sample } from '../samples/samples.js';
import type { histKeywords } from './keywords.js';

export type HistPanel = Panel<typeof histKeywords>;
export type HistOptions = HistPanel['options'];

const CURVE_POINTS = 1000;
/** Over all the series of a panel. */
export const MAX_PANEL_BINS = 500_000;

export interface Binned extends Sample {
  readonly values: Float64Array;
  readonly edges: Float64Array;
  readonly counts: Float64Array;
  /** What each bin is drawn as: its count, share or density, perhaps with those before it. */
  readonly heights: Float64Array;
  /** Where each bar starts and ends; they differ from 0 and `heights` in a stack. */
  readonly bases: Float64Array;
  readonly tops: Float64Array;
  readonly curve?: Density;
}

/** What the heights of the bins stand for. */
export interface Measure {
  readonly label: string;
  readonly unit: 'count' | 'share' | 'density';
  /** 1 sums from the left, -1 from the right, 0 not at all. */
  readonly running: number;
}

export function measureOf(options: HistOptions): Measure {
  const running = Number(options.hist_cumulative);
  if (options.hist_cdf)
    return { label: 'Cumulative Probability', unit: 'share', running: 1 };
  if (options.hist_pdf) return { label: 'Probability', unit: 'share', running };
  if (options.hist_normalize || options.hist_kde_on) {
    return {
      label: 'Normalized Counts',
      unit: running ? 'share' : 'density',
      running,
    };
  }
  return { label: 'Counts', unit: 'count', running };
}

/** The range of all the panels that share an axis. Hidden series count, so that the bins stay where they are. */
export function binRange(panel: HistPanel, axis: AxisName): Range {
  const panels = panel.sharing(axis);
  const columnsOf = ({ x, options }: HistPanel): readonly string[] =>
    options.twin_y ? [x[axis.endsWith('2') ? 1 : 0]] : x;
  return panels[0].remember(
    `range of ${axis}`,
    () =>
      extent(
        panels.flatMap((one) =>
          columnsOf(one).flatMap((column) =>
            finiteExtent(one.table.numbers(column).values),
          ),
        ),
      ),
    panels.map(({ table }) => table),
  );
}

function finiteExtent(values: Float64Array): Range {
  const ends = extent(values);
  return ends.every(Number.isFinite) ? ends : extent(withoutInfinities(values));
}

/** `ranges` has that of the primary axis, then that of a twin. */
export function binSamples(
  panel: HistPanel,
  ranges: readonly Range[],
): Binned[] {
  const { options, context } = panel;
  const { unit, running } = measureOf(options);
  const samples = samplesOf(panel);

  const counted = samples.map((sample) => {
    const { x = '', secondary } = panel.series[sample.seriesAt];
    const { values } = sample.table.numbers(x);
    const [bins, range] = binsOver(ranges[Number(secondary)], options);
    refuseOver(
      MAX_PANEL_BINS,
      bins * samples.length,
      'bins in a panel',
      'Lower bins.',
    );
    const { edges, counts } = histogram(values, bins, range);
    return { ...sample, values, edges, counts, size: sum(counts) };
  });

  const isStacked = options.hist_stacked && !options.twin_y;
  const total = sum(counted.map(({ size }) => size));
  let stack: Float64Array | undefined;
  let curveBases = new Float64Array(CURVE_POINTS);
  return counted.map((sample) => {
    const { edges, counts, size } = sample;
    const bins = counts.length;
    const bases = stack ?? new Float64Array(bins);
    const width = (edges[bins] - edges[0]) / bins;
    // The parts of a stack make up one whole between them.
    const whole = (isStacked ? total : size) || 1;
    const divisor = { count: 1, share: whole, density: whole * width }[unit];
    const heights = runningSum(counts, running).map((count) => count / divisor);
    const tops = heights.map((height, at) => bases[at] + height);
    const binned = { ...sample, heights, bases, tops };
    if (isStacked) stack = tops;
    if (!options.hist_kde_on) return binned;

    const estimate = density(withoutInfinities(sample.values), CURVE_POINTS, [
      edges[0],
      edges[bins],
    ]);
    if (!estimate) {
      context.warn(
        'kde is not drawn for a series with fewer than two different values.',
      );
      return binned;
    }
    const step = running ? (width * bins) / (CURVE_POINTS - 1) : width;
    const y = runningSum(estimate.y, running).map(
      (level, at) => curveBases[at] + (level * size * step) / divisor,
    );
    if (isStacked) curveBases = y;
    return { ...binned, curve: { x: estimate.x, y } };
  });
}

function binsOver(
  range: Range,
  options: HistOptions,
): [bins: number, range: Range] {
  if (!options.hist_discrete || Number.isNaN(range[0]))
    return [options.hist_bins, range];
  const [first, last] = range.map(Math.floor);
  refuseOver(
    MOST_BINS,
    last + 1 - first,
    'bins',
    'Use bins in place of discrete.',
  );
  return [last + 1 - first, [first, last + 1]];
}

function runningSum(values: Float64Array, direction: number): Float64Array {
  if (!direction) return values;
  let total = 0;
  const add = (value: number): number => (total += value);
  return direction > 0
    ? values.map(add)
    : values.toReversed().map(add).reverse();
}

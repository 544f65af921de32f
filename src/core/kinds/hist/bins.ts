import { refuseOver } from '../../charts/plot/limits.js';
import type { Say } from '../../format/words.js';
import { density, type Density } from '../../stats/density.js';
import { countInBins } from '../../stats/histogram.js';
import { sum } from '../../stats/moments.js';
import { withoutInfinities } from '../../stats/selections.js';
import { samplesOf, type Sample } from '../samples/samples.js';
import type { Binning, HistPanel } from './binning.js';

export type HistOptions = HistPanel['options'];

const CURVE_POINTS = 1000;
/** Over all the series of a panel. */
export const MAX_PANEL_BINS = 500_000;

export interface Binned extends Sample, Binning {
  readonly values: Float64Array;
  readonly counts: Float64Array;
  /** What each bin is drawn as: its count, share or density, perhaps with those before it. */
  readonly heights: Float64Array;
  /** Where each bar starts and ends; they differ from 0 and `heights` in a stack. */
  readonly bases: Float64Array;
  readonly tops: Float64Array;
  readonly curve?: Density;
}

/** What the heights of the bins stand for. */
export interface BinMeasure {
  readonly label: string;
  readonly unit: 'count' | 'share' | 'density';
  /** 1 sums from the left, -1 from the right, 0 not at all. */
  readonly running: number;
}

export function measureOf(options: HistOptions, say: Say): BinMeasure {
  const running = Number(options.hist_cumulative);
  if (options.hist_cdf)
    return { label: say('Cumulative Probability'), unit: 'share', running: 1 };
  if (options.hist_pdf)
    return { label: say('Probability'), unit: 'share', running };
  if (options.hist_normalize || options.hist_kde_on) {
    return {
      label: say('Normalized Counts'),
      unit: running ? 'share' : 'density',
      running,
    };
  }
  return { label: say('Counts'), unit: 'count', running };
}

/** `binnings` has that of the primary axis, then that of a twin. */
export function binSamples(
  panel: HistPanel,
  binnings: readonly Binning[],
): Binned[] {
  const { options, context } = panel;
  const { unit, running } = measureOf(options, context.say);
  const samples = samplesOf(panel);

  const counted = samples.map((sample) => {
    const { x = '', secondary } = panel.series[sample.seriesAt];
    const { values } = sample.table.numbers(x);
    const binning = binnings[Number(secondary)];
    refuseOver(
      MAX_PANEL_BINS,
      (binning.edges.length - 1) * samples.length,
      'bins in a panel',
      'Lower bins.',
    );
    const found = countInBins(values, binning.edges, binning.isOpen);
    // Values that the limits cut off still count in shares and running sums.
    const size = found.below + sum(found.counts) + found.above;
    const before = running > 0 ? found.below : running ? found.above : 0;
    return { ...sample, ...binning, ...found, values, size, before };
  });

  const isStacked = options.hist_stacked && !options.twin_y;
  const total = sum(counted.map(({ size }) => size));
  let stack: Float64Array | undefined;
  let curveBases = new Float64Array(CURVE_POINTS);
  return counted.map((sample) => {
    const { edges, counts, size, before, warp } = sample;
    const bins = counts.length;
    const bases = stack ?? new Float64Array(bins);
    const places = edges.map(warp.to);
    // The parts of a stack make up one whole between them.
    const whole = unit === 'count' ? 1 : (isStacked ? total : size) || 1;
    const heights = runningSum(counts, running).map((count, at) => {
      const width = unit === 'density' ? places[at + 1] - places[at] : 1;
      return (before + count) / (whole * width);
    });
    const tops = heights.map((height, at) => bases[at] + height);
    const binned = { ...sample, heights, bases, tops };
    if (isStacked) stack = tops;
    if (!options.hist_kde_on) return binned;

    const finite = withoutInfinities(sample.values.map(warp.to));
    const estimate = density(finite, CURVE_POINTS, [places[0], places[bins]]);
    if (!estimate) {
      context.warn(
        'kde is not drawn for a series with fewer than two different values.',
      );
      return binned;
    }
    const span = places[bins] - places[0];
    const step = running
      ? span / (CURVE_POINTS - 1)
      : unit === 'density'
        ? 1
        : span / bins;
    const y = runningSum(estimate.y, running).map(
      (level, at) => curveBases[at] + (before + level * size * step) / whole,
    );
    if (isStacked) curveBases = y;
    return { ...binned, curve: { x: estimate.x.map(warp.from), y } };
  });
}

function runningSum(values: Float64Array, direction: number): Float64Array {
  if (!direction) return values;
  let total = 0;
  const add = (value: number): number => (total += value);
  return direction > 0
    ? values.map(add)
    : values.toReversed().map(add).reverse();
}

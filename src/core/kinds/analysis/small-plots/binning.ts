import type { Range } from '../../../charts/plot/kind.js';
import { formatTime } from '../../../format/date-format.js';
import { formatNumber } from '../../../format/number-format.js';
import { isYears } from '../../../guides/ticks/number-ticks.js';
import type { NumberColumn, TimeColumn } from '../../../input/types.js';
import { commonStep, grainOf } from '../../../stats/grain.js';
import { countInBins, evenEdges, rowsInBin } from '../../../stats/histogram.js';
import { extent } from '../../../stats/moments.js';
import { quantiles } from '../../../stats/quantiles.js';
import {
  calendarEdges,
  logEdges,
  roundEdges,
  roundWidth,
  signedPowers,
} from '../../hist/bin-edges.js';

export const MOST_OVERVIEW_BINS = 1000;

/** Evenly spaced whole numbers get a bar each, up to this many. */
const MOST_UNIT_BARS = 32;

/** Bins that suit one column. */
export interface Bins {
  /** A bin holds its lower edge, and the last also its upper. */
  readonly edges: readonly number[];
  readonly type: 'linear' | 'unit' | 'log' | 'symlog' | 'time';
  /** The least and greatest value. One beyond the edges is counted in the bin at that end, or in none on a log scale. */
  readonly extent: Range;
  readonly median: number;
  readonly present: number;
  readonly zeros: number;
  readonly negatives: number;
  /** Whether the values may be years, which take no separator. */
  readonly isYears: boolean;
}

export interface BinChoice {
  /** Exactly this many, over the whole range. By default about 20, with round edges. */
  readonly count?: number;
  /** By default, by the column's skew. */
  readonly isLog?: boolean;
  /** Keeps every outlier in a bin of its own. */
  readonly isWhole?: boolean;
}

export function chooseBins(
  column: NumberColumn | TimeColumn,
  choice: BinChoice,
): Bins {
  const values = column.values.filter(Number.isFinite);
  const range = values.length > 0 ? extent(values) : ([0, 1] as const);
  const [low, q1, median, q3, high] = quantiles(
    values,
    [0.01, 0.25, 0.5, 0.75, 0.99],
  );
  const isIntegers = values.every(Number.isInteger);
  const facts = {
    extent: range,
    median,
    present: values.length,
    zeros: values.filter((value) => value === 0).length,
    negatives: values.filter((value) => value < 0).length,
    isYears:
      isIntegers &&
      column.type === 'number' &&
      (isYears(column.name, range) || (range[0] >= 1000 && range[1] <= 2100)),
  };
  const wanted =
    choice.count ?? Math.min(24, Math.max(8, 2 * Math.sqrt(values.length)));
  const [min, max] = range;

  if (column.type === 'time') {
    return {
      ...facts,
      type: 'time',
      edges: choice.count
        ? [...evenEdges(range, wanted)]
        : calendarEdges(range, wanted, values),
    };
  }
  const positive = values.filter((value) => value > 0);
  const unit = isIntegers ? commonStep(values) : NaN;
  const isUnits = (max - min) / unit < MOST_UNIT_BARS && Math.abs(max) < 1e15;
  if (
    positive.length > 0 &&
    (choice.isLog ?? (min >= 0 && !isUnits && isSkewed(positive, isIntegers)))
  ) {
    const [from, to] = extent(positive);
    const edges = choice.count
      ? Array.from(
          evenEdges([Math.log10(from), Math.log10(to)], wanted),
          (power) => +(10 ** power).toPrecision(12),
        )
      : logEdges([from, to], wanted, isIntegers);
    return { ...facts, type: 'log', edges };
  }
  if (choice.count)
    return { ...facts, type: 'linear', edges: [...evenEdges(range, wanted)] };
  if (isUnits) {
    return {
      ...facts,
      type: 'unit',
      edges: Array.from(
        { length: (max - min) / unit + 2 },
        (_, at) => min + (at - 0.5) * unit,
      ),
    };
  }

  const bulk = high - low;
  const isSpiked =
    min < 0 && values.length >= 50 && bulk > 1000 && q3 - q1 < bulk / 30;
  if (isSpiked && choice.isLog === undefined)
    return { ...facts, type: 'symlog', edges: signedPowers(range) };

  // A few far values must not squeeze all the others into one bar.
  const mayCut = !choice.isWhole && values.length >= 100 && bulk > 0;
  const from = mayCut && low - min > bulk ? low : min;
  const to = mayCut && max - high > bulk ? high : max;
  const step = roundWidth(to / wanted - from / wanted, grainOf(values));
  return { ...facts, type: 'linear', edges: roundEdges([from, to], step) };
}

/** Whether half the values would share the first bar or two, while they spread over powers of ten. */
function isSkewed(positive: Float64Array, isIntegers: boolean): boolean {
  const [low, median, high, max] = quantiles(positive, [0.05, 0.5, 0.99, 1]);
  const isSmallCounts = isIntegers && high < MOST_UNIT_BARS;
  return (
    positive.length >= 12 &&
    high / low >= 30 &&
    median < max / 15 &&
    !isSmallCounts
  );
}

/** The end bins take the values beyond them too, except on a log scale. */
export function countWithOutliers(
  values: Float64Array,
  { edges, type }: Bins,
): number[] {
  const { counts, below, above } = countInBins(values, edges);
  if (type !== 'log') counts[0] += below;
  counts[counts.length - 1] += above;
  return [...counts];
}

/** The places of the values that `countWithOutliers` puts in one bin. */
export function rowsWithOutliers(
  values: Float64Array,
  { edges, type, extent: [min, max] }: Bins,
  bin: number,
): number[] {
  const widened = edges.map((edge, at) => {
    if (at === 0 && type !== 'log') return Math.min(min, edge);
    return at === edges.length - 1 ? Math.max(max, edge) : edge;
  });
  return rowsInBin(values, widened, bin);
}

/** The values that a bin covers: at either end, the outliers too. */
export function rangeOfBin(
  { edges, type, extent: [min, max] }: Bins,
  bin: number,
): Range {
  const from =
    bin === 0 && type !== 'log' ? Math.min(min, edges[0]) : edges[bin];
  return [
    from,
    bin === edges.length - 2 ? Math.max(max, edges[bin + 1]) : edges[bin + 1],
  ];
}

export function formatBinned(
  bins: Bins,
  value: number,
  locale: string,
): string {
  if (bins.type === 'time') return formatTime(value, locale);
  if (bins.isYears) return `${+value.toFixed(1)}`;
  return formatNumber(
    bins.type === 'log' ? +value.toPrecision(3) : value,
    locale,
  );
}

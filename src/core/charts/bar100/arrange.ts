import { ChartError } from '../../chart-error.js';
import { compareKeys, sortKey } from '../../input/columns/natural-order.js';
import type { LayoutContext } from '../../layout/context.js';
import { rankedPlaces } from '../../stats/largest.js';
import { didYouMean, quoted } from '../../suggest.js';
import { labelOf, type Bar, type Bars, type Series } from './bars.js';
import type { BarOptions } from './keywords.js';
import { seriesTotals, withLargestSeries } from './top.js';

type Labels = string | readonly string[];

export interface Arranged extends Bars {
  /** Each series' place in `series`. */
  readonly places: ReadonlyMap<Series, number>;
  /** Every series in the order that gives out colours, those that `top` leaves out too. */
  readonly among: readonly Series[];
  /** How many series lie before the centre of a diverging chart: 2.5 is the middle of the third. */
  readonly center?: number;
}

/** Puts the segments and the bars in order, and finds the centre of a diverging scale. */
export function arrange(
  all: Bars,
  options: BarOptions,
  { say }: LayoutContext,
): Arranged {
  const other = say('Other');
  const read = withLargestSeries(all, options.top, other);
  const first = labelsIn('order', options.order ?? [], all.series).filter(
    (label) => read.series.includes(label),
  );
  const series = [...new Set([...first, ...seriesOrder(read, options, other)])];
  const places = new Map(series.map((one, place) => [one, place]));
  const bars = read.bars.map((bar) => withLabelsInOrder(bar, places));
  return {
    ...read,
    series,
    among: [...new Set([...first, ...all.series])],
    places,
    bars: sorted(bars, series, options),
    center: centerOf(options.diverging, series),
  };
}

/** A diverging chart's order is its scale, so it is never sorted unasked. */
function seriesOrder(
  read: Bars,
  { sort_segments: sort, diverging }: BarOptions,
  other: string,
): readonly Series[] {
  const { series, isFreeToRank } = read;
  if (!(sort === 'auto' ? isFreeToRank && !diverging : sort)) return series;
  return rankedPlaces(series.map(String), seriesTotals(read), other).map(
    (place) => series[place],
  );
}

/** Values without a label stay where they were written. */
function withLabelsInOrder(bar: Bar, places: Arranged['places']): Bar {
  let last = -1;
  const isInOrder = bar.segments.every(
    ({ series }) => last <= (last = places.get(series)!),
  );
  if (isInOrder) return bar;
  const labelled = bar.segments
    .filter(({ series }) => typeof series === 'string')
    .sort((a, b) => places.get(a.series)! - places.get(b.series)!);
  let next = 0;
  const segments = bar.segments.map((segment) =>
    typeof segment.series === 'string' ? labelled[next++] : segment,
  );
  return { ...bar, segments };
}

function sorted(
  bars: Bar[],
  series: readonly Series[],
  { sort, sort_order }: BarOptions,
): Bar[] {
  if (sort === false || (sort !== true && !sort.length)) return bars;
  const word = series.includes(sort as string) ? undefined : sort;
  const isByName = word === 'name';
  const summed =
    isByName || word === 'total'
      ? undefined
      : sort === true
        ? [series[0]]
        : labelsIn('sort', sort, series, 'name, total or ');

  const keyOf = ({ name, time, segments, total }: Bar): Series[] => {
    if (isByName) return time === undefined ? sortKey(name ?? '') : [time];
    if (!summed) return [total];
    const part = segments
      .filter((segment) => summed.includes(segment.series))
      .reduce((sum, { value }) => sum + value, 0);
    return [total ? part / total : -1];
  };
  const ascends = sort_order ? sort_order === 'ascending' : isByName;
  return bars
    .map((bar) => ({ bar, key: keyOf(bar) }))
    .sort((a, b) => compareKeys(a.key, b.key) * (ascends ? 1 : -1))
    .map(({ bar }) => bar);
}

function centerOf(
  given: boolean | Labels,
  series: readonly Series[],
): number | undefined {
  if (given === true) return series.length / 2;
  if (given === false || !given.length) return undefined;
  const isCount = typeof given === 'string' && !series.includes(given);
  const count = isCount ? Number(given) : NaN;
  if (count >= 0 && count <= series.length) return count;

  const other = `a number of segments up to ${series.length}, or `;
  const [first, second = first, third] = labelsIn(
    'diverging',
    given,
    series,
    other,
  ).map((label) => series.indexOf(label));
  if (Math.abs(first - second) <= 1 && third === undefined) {
    return (first + second + 1) / 2;
  }
  throw new ChartError(
    'bad-keyword',
    `diverging is ${quoted(given)}, but it must be one label or two neighbours.`,
  );
}

/** Text is one label if it can be, and otherwise a list. */
function labelsIn(
  keyword: string,
  given: Labels,
  series: readonly Series[],
  alternatives = '',
): readonly Series[] {
  const labels =
    typeof given !== 'string'
      ? given
      : series.includes(given)
        ? [given]
        : given.split(',').flatMap((part) => part.trim() || []);
  const unknown = labels.find((label) => !series.includes(label));
  if (unknown === undefined) return labels;
  const known = series.flatMap((one) => labelOf(one) ?? []);
  throw new ChartError(
    'bad-keyword',
    `${keyword} has ${quoted(unknown)}, which is no label. Use ${alternatives}labels from ${quoted(known)}.${didYouMean(unknown, known)}`,
  );
}

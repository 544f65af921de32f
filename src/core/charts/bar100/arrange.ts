import { ChartError } from '../../chart-error.js';
import { spellerOf } from '../../input/as-typed.js';
import { compareKeys, sortKey } from '../../input/columns/natural-order.js';
import { standsApart } from '../../input/meaning/answer-scales.js';
import { orderOfLabels } from '../../input/meaning/level-order.js';
import type { LayoutContext } from '../../layout/context.js';
import { rankedPlaces } from '../../stats/largest.js';
import { didYouMean, quoted } from '../../suggest.js';
import {
  labelOf,
  type ShareBar,
  type ShareBars,
  type SegmentKey,
  totalOf,
} from './bars.js';
import type { BarOptions } from './keywords.js';
import { seriesTotals, withLargestSeries } from './top.js';

type GivenLabels = string | readonly string[];

export interface Arranged extends ShareBars {
  /** Each series' place in `series`. */
  readonly places: ReadonlyMap<SegmentKey, number>;
  /** Every series in the order that gives out colours, those that `top` leaves out too. */
  readonly among: readonly SegmentKey[];
  /** How many series lie before the centre of a diverging chart: 2.5 is the middle of the third. */
  readonly center?: number;
}

/** Puts the segments and the bars in order, and finds the centre of a diverging scale. */
export function arrange(
  all: ShareBars,
  options: BarOptions,
  { say, locale, warn }: LayoutContext,
): Arranged {
  const other = say('Other');
  const read = withLargestSeries(all, options.top, other);
  // A level that nobody chose keeps its place, but one that top folds away does not.
  const first = orderedLabels(options.order ?? [], all.series).filter(
    (label) => read.series.includes(label) || !all.series.includes(label),
  );
  const series = [...new Set([...first, ...seriesOrder(read, options, other)])];
  const places = new Map(series.map((one, place) => [one, place]));
  const bars = read.bars.map((bar) => withLabelsInOrder(bar, places));
  if (
    options.diverging === true &&
    read.isFreeToRank &&
    !first.length &&
    series.length > 2
  )
    warn(
      `The answers have no known order, so they diverge as the table has them: ${quoted(series)}. Set order.`,
    );
  return {
    ...read,
    series,
    among: [...new Set([...first, ...all.series])],
    places,
    bars: sorted(bars, series, options, locale),
    center:
      options.diverging === true
        ? middleOf(series, locale)
        : centerOf(options.diverging, series),
  };
}

/** The bars without some labels, each still a whole. */
export function withoutLabels(
  arranged: Arranged,
  hidden: readonly string[],
): Arranged {
  const bars = arranged.bars.map((bar): ShareBar => {
    const segments = bar.segments.filter(
      ({ series }) => !hidden.includes(series as string),
    );
    const total = totalOf(segments, bar.name);
    return { ...bar, total, segments: total ? segments : [] };
  });
  return { ...arranged, bars };
}

/** A diverging chart's order is its scale, so it is never sorted unasked. */
function seriesOrder(
  read: ShareBars,
  { sort_segments: sort, diverging }: BarOptions,
  other: string,
): readonly SegmentKey[] {
  const { series, isFreeToRank } = read;
  if (!(sort === 'auto' ? isFreeToRank && !diverging : sort)) return series;
  return rankedPlaces(series.map(String), seriesTotals(read), other).map(
    (place) => series[place],
  );
}

/** Values without a label stay where they were written. */
function withLabelsInOrder(
  bar: ShareBar,
  places: Arranged['places'],
): ShareBar {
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
  bars: ShareBar[],
  series: readonly SegmentKey[],
  { sort, sort_order }: BarOptions,
  locale: string,
): ShareBar[] {
  if (sort === false || (sort !== true && !sort.length)) return bars;
  const word = series.includes(sort as string) ? undefined : sort;
  const isByName = word === 'name';
  const summed =
    isByName || word === 'total'
      ? undefined
      : sort === true
        ? [series[0]]
        : labelsIn('sort', sort, series, 'name, total or ');

  const levels = isByName
    ? orderOfLabels(
        bars.map(({ name = '' }) => name),
        locale,
      )?.levels
    : undefined;
  const keyOf = ({ name, time, segments, total }: ShareBar): SegmentKey[] => {
    if (levels && time === undefined) return [levels.indexOf(name ?? '')];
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

/** Where a scale turns from one side to the other, or else the middle of the answers. "Don't know" is on neither side. */
function middleOf(series: readonly SegmentKey[], locale: string): number {
  const labels = series.map(String);
  const start = Math.max(
    0,
    labels.findIndex((label) => !standsApart(label)),
  );
  const answers = labels.slice(
    start,
    labels.findLastIndex((label) => !standsApart(label)) + 1 || undefined,
  );
  const order = orderOfLabels(answers, locale);
  const scale = order?.levels.join('\n');
  const { center = answers.length / 2 } = order ?? {};
  if (scale === answers.join('\n')) return start + center;
  const isTurned = scale === answers.toReversed().join('\n');
  return start + (isTurned ? answers.length - center : answers.length / 2);
}

/** The labels of `order`. One that the data lacks is refused only if it looks misspelt, or if all are. */
function orderedLabels(
  given: GivenLabels,
  series: readonly SegmentKey[],
): readonly SegmentKey[] {
  const labels = splitLabels(given, series);
  const unlisted = series.flatMap((one) =>
    labels.includes(one as string) ? [] : (labelOf(one) ?? []),
  );
  const isWrong = (label: string): boolean =>
    !series.includes(label) &&
    (!!didYouMean(label, unlisted) ||
      !labels.some((one) => series.includes(one)));
  labelsIn('order', labels.filter(isWrong), series);
  return labels;
}

function centerOf(
  given: false | GivenLabels,
  series: readonly SegmentKey[],
): number | undefined {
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
function splitLabels(
  given: GivenLabels,
  series: readonly SegmentKey[],
): readonly string[] {
  const spelled = spellerOf(series);
  if (typeof given !== 'string') return given.map(spelled);
  if (series.includes(spelled(given))) return [spelled(given)];
  return given.split(',').flatMap((part) => spelled(part.trim()) || []);
}

function labelsIn(
  keyword: string,
  given: GivenLabels,
  series: readonly SegmentKey[],
  alternatives = '',
): readonly SegmentKey[] {
  const labels = splitLabels(given, series);
  const unknown = labels.find((label) => !series.includes(label));
  if (unknown === undefined) return labels;
  const known = series.flatMap((one) => labelOf(one) ?? []);
  throw new ChartError(
    'bad-keyword',
    `${keyword} has ${quoted(unknown)}, which is no label. Use ${alternatives}labels from ${quoted(known)}.${didYouMean(unknown, known)}`,
  );
}

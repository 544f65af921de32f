import { keepLargest } from '../../stats/largest.js';
import type { Bar, Bars, Segment, Series } from './bars.js';

/** Each series' amount over all the bars. */
export function seriesTotals({ bars, series }: Bars): number[] {
  const totals = new Map(series.map((one) => [one, 0]));
  for (const { segments } of bars) {
    for (const { series: one, value } of segments)
      totals.set(one, totals.get(one)! + value);
  }
  return [...totals.values()];
}

/** Keeps the `top` largest series, and adds the rest up in a last segment of each bar. */
export function withLargestSeries(
  read: Bars,
  top: number | undefined,
  other: string,
): Bars {
  if (!top || read.series.length <= top) return read;
  const names = read.series.map(String);
  const { labels, places } = keepLargest(names, seriesTotals(read), top, other);
  const series = read.series.filter((_, at) => places[at] < labels.length - 1);
  const kept = new Set<Series>(series);

  const bars = read.bars.map((bar): Bar => {
    const segments = bar.segments.filter((one) => kept.has(one.series));
    if (segments.length === bar.segments.length) return bar;
    const folded = bar.segments.filter((one) => !kept.has(one.series));
    const rest: Segment = {
      series: other,
      value: folded.reduce((sum, { value }) => sum + value, 0),
      rows: folded.flatMap(({ rows = [] }) => rows),
    };
    return { ...bar, segments: [...segments, rest] };
  });
  return { ...read, bars, series: [...series, other] };
}

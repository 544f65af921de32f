import { keepLargest } from '../../stats/largest.js';
import type { ShareBar, ShareBars, Segment, SegmentKey } from './bars.js';

/** Each series' amount over all the bars. */
export function seriesTotals({ bars, series }: ShareBars): number[] {
  const totals = new Map(series.map((one) => [one, 0]));
  for (const { segments } of bars) {
    for (const { series: one, value } of segments)
      totals.set(one, totals.get(one)! + value);
  }
  return [...totals.values()];
}

/** Keeps the `top` largest series, and adds the rest up in a last segment of each bar. */
export function withLargestSeries(
  read: ShareBars,
  top: number | undefined,
  other: string,
): ShareBars {
  if (!top || read.series.length <= top) return read;
  const names = read.series.map(String);
  const { labels, places } = keepLargest(names, seriesTotals(read), top, other);
  const series = read.series.filter((_, at) => places[at] < labels.length - 1);
  const kept = new Set<SegmentKey>(series);

  const bars = read.bars.map((bar): ShareBar => {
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

import type { Panel, PlotArea, Range, Scale } from '../../charts/plot/kind.js';
import { barBox, pixelOf } from '../../charts/plot/rectangles.js';
import { formatNumber, formatShare } from '../../format/number-format.js';
import type { Box, Tooltip } from '../../scene/scene.js';
import { sum } from '../../stats/moments.js';

/** The part in view of a box between two pairs of values, on whole pixels. */
export function boxBetween(
  { x, y, box }: PlotArea,
  across: Range,
  up: Range,
): Box {
  const pixels = (
    scale: Scale,
    ends: Range,
    from: number,
    length: number,
  ): number[] =>
    ends.map((value) =>
      Math.round(
        Math.min(from + length, Math.max(from, pixelOf(scale, value))),
      ),
    );
  return barBox(
    false,
    pixels(x, across, box.x, box.width),
    pixels(y, up, box.y, box.height),
  );
}

/** Where each series that has rows starts and ends in a bar. */
export function segmentsOf(
  counts: readonly number[],
): { place: number; range: Range }[] {
  let end = 0;
  return counts.flatMap((count, place) =>
    count > 0 ? { place, range: [end, (end += count)] as const } : [],
  );
}

/** A bar's rows, their share of all, and its largest series. */
export function stackTooltip(
  { series, context }: Panel,
  title: string,
  counts: readonly number[],
  all: number,
): Tooltip {
  const { locale } = context;
  const total = sum(counts);
  const parts = series
    .map(({ label, color }, place) => ({ label, color, count: counts[place] }))
    .filter(({ count }) => count > 0)
    .sort((a, b) => b.count - a.count);
  const named = parts.flatMap(({ label, count }) =>
    label ? [[label, formatNumber(count, locale)] as const] : [],
  );
  return {
    title,
    color: parts.length === 1 ? parts[0].color : undefined,
    rows: [
      [
        context.say('Rows'),
        `${formatNumber(total, locale)} (${formatShare(total / all, locale)})`,
      ],
      ...named.slice(0, 10),
    ],
  };
}

import { formatShare } from '../../format/number-format.js';
import type { LayoutContext } from '../../layout/context.js';
import { linePaintOf, textStyleOf } from '../../layout/styles.js';
import { lineSpacing, textLine } from '../../layout/text-line.js';
import { withAlpha } from '../../scene/color.js';
import type { SceneNode } from '../../scene/scene.js';
import type { BarOptions } from './keywords.js';
import { distanceOf, type Domain, type Panel } from './panel.js';

const TICK_LENGTH = 4;
const TEXT_GAP = 3;

/** The room that the ticks take beside a panel. */
export function tickRoom(
  options: BarOptions,
  context: LayoutContext,
): { width: number; height: number } {
  if (!options.tick_labels_on) return { width: 0, height: 0 };
  const { font } = textStyleOf(options, 'tick_labels', context);
  const widest = context.measure(formatShare(1, context.locale), font);
  return {
    width: Math.ceil(widest) + TICK_LENGTH + TEXT_GAP,
    height: lineSpacing(font) + TICK_LENGTH,
  };
}

/** The percent ticks and their marks, and with `style_plot` off, the grid. */
export function drawAxis(
  panel: Panel,
  options: BarOptions,
  context: LayoutContext,
): SceneNode[] {
  const { x, y, width, height, vertical } = panel;
  const style = textStyleOf(options, 'tick_labels', context);
  const room = tickRoom(options, context);
  const mark = options.tick_labels_on ? TICK_LENGTH : 0;
  const isTop = options.style_plot;
  const ticks = vertical
    ? ticksFor(panel.domain, height / (room.height * 1.8))
    : ticksFor(panel.domain, width / (Math.max(30, room.width) * 1.5 - 6));

  const grid = isTop ? 0 : vertical ? width : height;
  const lines = ticks.map((tick) =>
    lineAt(panel, tick, vertical || isTop ? -mark : 0, grid + mark),
  );
  const texts = (mark ? ticks : []).map((tick) => {
    const text = formatShare(Math.abs(tick) / 100, context.locale);
    const distance = distanceOf(panel, tick);
    if (vertical) {
      const point = { x: x - mark - TEXT_GAP, y: y + height - distance };
      const placement = { anchor: 'end', at: 'middle' } as const;
      return textLine(text, point, style, context.measure, placement);
    }
    // The ticks at the ends stay inside the panel, so that the bars reach the figure's edges.
    const own = context.measure(text, style.font);
    const left = Math.max(0, Math.min(width - own, distance - own / 2));
    const point = { x: x + left, y: isTop ? y - mark : y + height + mark };
    const at = isTop ? 'bottom' : 'top';
    return textLine(text, point, style, context.measure, { at });
  });
  const paint = linePaintOf(
    options,
    'grid_major',
    withAlpha(context.ink, 0.25),
  );
  return [
    { type: 'path', part: 'grid', d: lines.join(''), crisp: true, ...paint },
    { type: 'group', part: 'tick-labels', children: texts },
  ];
}

export function drawCenterLine(
  panel: Panel,
  context: LayoutContext,
): SceneNode {
  return {
    type: 'path',
    part: 'center',
    d: lineAt(panel, 0, 0, panel.vertical ? panel.width : panel.height),
    crisp: true,
    stroke: withAlpha(context.ink, 0.6),
    strokeWidth: 1,
  };
}

/** Path data of a line across the bars, on the middle of a pixel inside the panel. */
function lineAt(
  panel: Panel,
  percent: number,
  from: number,
  length: number,
): string {
  const along = Math.max(0.5, distanceOf(panel, percent) - 0.5);
  return panel.vertical
    ? `M${panel.x + from} ${panel.y + panel.height - along}h${length}`
    : `M${panel.x + along} ${panel.y + from}v${length}`;
}

/** Round percentages, with no more than `most` steps between the ends. */
function ticksFor([low, high]: Domain, most: number): number[] {
  const step = [25, 50, 100].find((one) => (high - low) / one <= most);
  if (!step) return [0];
  const first = Math.ceil(low / step);
  const length = Math.floor(high / step) - first + 1;
  return Array.from({ length }, (_, index) => (first + index) * step);
}

import { formatShare } from '../../format/number-format.js';
import { rulerOf } from '../../guides/axis/ruler.js';
import { rules } from '../../guides/axis/rules.js';
import { stripBeside } from '../../guides/axis/sides.js';
import { labelsWithin, tickPen } from '../../guides/axis/tick-labels.js';
import { multiples } from '../../guides/ticks/number-ticks.js';
import type { LayoutContext } from '../../layout/context.js';
import { linePaintOf, textStyleOf } from '../../layout/styles.js';
import { lineSpacing } from '../../layout/text-line.js';
import { withAlpha } from '../../scene/color.js';
import type { Color, SceneNode } from '../../scene/scene.js';
import type { BarOptions } from './keywords.js';
import { distanceOf, type Domain, type SharePanel } from './panel.js';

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
  panel: SharePanel,
  options: BarOptions,
  context: LayoutContext,
): SceneNode[] {
  const { x, width, height, vertical, domain } = panel;
  const side = vertical ? 'left' : options.style_plot ? 'top' : 'bottom';
  const room = tickRoom(options, context);
  const at = (percent: number): number => pixelOf(panel, percent);
  const { major, labels, depth } = rulerOf({
    side,
    at,
    length: vertical ? height : width,
    pen: tickPen(options, 'tick_labels', context),
    spacing: vertical ? room.height * 1.8 : Math.max(30, room.width) * 1.5 - 6,
    ticks(count) {
      const step = [25, 50].find((one) => domain[1] - domain[0] <= one * count);
      return multiples(step ?? 100, domain).map((value) => ({
        value,
        label: formatShare(Math.abs(value) / 100, context.locale),
      }));
    },
  });

  const outside = options.tick_labels_on ? TICK_LENGTH : 0;
  const reach = { inside: options.style_plot ? 0 : Infinity, outside };
  const paint = linePaintOf(
    options,
    'grid_major',
    withAlpha(context.ink, 0.25),
  );
  const pixels = major.map(({ value }) => at(value));
  const gap = outside + (vertical ? TEXT_GAP : 0);
  const strip = stripBeside(panel, side, gap, depth);
  // The ticks at the ends stay inside the panel, so that the bars reach the figure's edges.
  const ends: Domain = vertical ? [-Infinity, Infinity] : [x, x + width];
  const children = labelsWithin(ends, labels, at, side, strip);
  return [
    ...rules(pixels, side, panel, paint, 'grid', reach),
    { type: 'group', part: 'tick-labels', children },
  ];
}

export function drawCenterLine(panel: SharePanel, ink: Color): SceneNode[] {
  const paint = { stroke: withAlpha(ink, 0.6), strokeWidth: 1 };
  const side = panel.vertical ? 'left' : 'top';
  return rules([pixelOf(panel, 0)], side, panel, paint, 'center');
}

/** The middle of a pixel inside the panel. */
function pixelOf(panel: SharePanel, percent: number): number {
  const along = Math.max(0.5, distanceOf(panel, percent) - 0.5);
  return panel.vertical ? panel.y + panel.height - along : panel.x + along;
}

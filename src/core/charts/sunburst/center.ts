import { sourceOf } from '../../keywords/options.js';
import { restyled, textStyleOf } from '../../layout/styles.js';
import { ellipsized, textLine } from '../../layout/text-line.js';
import { inkOn, legibleOn, over, withAlpha } from '../../scene/color.js';
import type { SceneNode } from '../../scene/scene.js';
import type { SunburstFigure } from './figure.js';
import type { Rings } from './rings.js';
import { nameOf, valueText } from './wording.js';

const LEAST_SIZE = 10;

/** The name and total of the branch in the middle, as large as fits. */
export function centerNodes(
  { dial, wedges, first, sectorAt }: Rings,
  figure: SunburstFigure,
): SceneNode[] {
  const { options, context, settings } = figure;
  const { measure, ground } = context;
  const root = wedges[0].branch;
  const { inner, outer } = sectorAt(0);
  const radius = inner || outer;
  const general = textStyleOf(options, 'center', context);
  const size = Math.min(general.font.size, radius / 3);
  if (!options.center_on || size < Math.min(LEAST_SIZE, general.font.size))
    return [];

  const isOnDisc = !first && !inner && !sourceOf(options, 'center_font_color');
  const color = isOnDisc
    ? inkOn(over(figure.fillOf(wedges[0]), ground), context.textContrast)
    : undefined;
  const behind =
    !first && !inner ? over(figure.fillOf(wedges[0]), ground) : ground;
  const ink = color ?? general.fill;
  const weight = sourceOf(options, 'center_font_weight') ? undefined : 700;
  const width = 2 * Math.sqrt(radius ** 2 - (1.2 * size) ** 2) - 4;
  // Hooks get the empty path only where it is a wedge.
  const hooks = root.parent || !first ? settings : {};
  const name = hooks.format_path_text?.(root) ?? nameOf(root, figure);
  const lines = hooks.format_text?.(root)?.split('\n', 2) ?? [
    name,
    valueText(
      root.value,
      figure,
      root.value >= (options.center_short_from ?? Infinity),
    ),
  ];
  return lines.flatMap((line, at) => {
    const own = at
      ? {
          size: size * 0.9,
          color: legibleOn(behind, withAlpha(ink, 0.75), ink),
        }
      : { size, color, weight };
    const shrink = Math.min(
      1,
      (width - 1) / measure(line, restyled(general, own).font),
    );
    const style = restyled(general, {
      ...own,
      size: Math.max(Math.min(LEAST_SIZE, own.size), own.size * shrink),
    });
    const text = ellipsized(line, style.font, width, measure);
    const point = {
      x: dial.x,
      y: dial.y + (at - (lines.length - 1) / 2) * size * 1.2,
    };
    const node = textLine(text, point, style, measure, {
      anchor: 'middle',
      at: 'middle',
    });
    // Part of a number would mislead.
    return at && text !== line ? [] : { ...node, part: 'center' };
  });
}

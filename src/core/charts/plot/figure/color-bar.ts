import type { Ruler } from '../../../guides/axis/ruler.js';
import { isHorizontal, pixelRange } from '../../../guides/axis/sides.js';
import { colorBands } from '../../../guides/color-bar.js';
import { scaleOf } from '../../../guides/scale.js';
import { backdrop, boxPaintOf } from '../../../layout/styles.js';
import { withAlpha } from '../../../scene/color.js';
import { colorAt } from '../../../scene/colormaps.js';
import type { Color } from '../../../scene/scene.js';
import type { Axis } from '../axes/axes.js';
import { gridLines, tickMarks } from '../axes/rules.js';
import type { Side } from '../kind.js';
import type { Piece } from './piece.js';

export function colorBar(axis: Axis, ruler: Ruler, side: Side): Piece {
  const { options, plan } = axis;
  return {
    gap: options.ws_ax_cbar,
    depth: options.cbar_size,
    nodes(box) {
      const colorOf = (share: number): Color =>
        withAlpha(colorAt(options.cmap, share), options.cbar_fill_alpha);
      const scale = scaleOf(axis, pixelRange(side, box));
      const children = [
        ...backdrop(box, { fill: options.cbar_fill_color }),
        ...colorBands(box, side, colorOf, plan.bands),
        ...gridLines(axis, ruler, scale, side, box),
        ...tickMarks(axis, ruler, scale, side, box),
        ...backdrop(box, { ...boxPaintOf(options, 'cbar'), fill: undefined }),
      ];
      return [{ type: 'group', part: 'cbar', children }];
    },
  };
}

/** Draws a colour bar's pieces back inside the plot area's right or bottom edge, on a veil. They take no room beside it. */
export function overPlot(
  [bar, ...labels]: readonly (Piece | undefined)[],
  side: Side,
  ground: Color,
): (Piece | undefined)[] {
  if (!bar) return [];
  const depth = labels.reduce(
    (sum, piece) => sum + (piece ? piece.gap + piece.depth : 0),
    bar.depth,
  );
  const veiled: Piece = {
    ...bar,
    gap: -depth,
    nodes(box) {
      const veil = isHorizontal(side)
        ? { ...box, y: box.y - bar.gap, height: depth + bar.gap }
        : { ...box, x: box.x - bar.gap, width: depth + bar.gap };
      return [
        ...backdrop(veil, { fill: withAlpha(ground, 0.85) }),
        ...(bar.nodes?.(box, 0) ?? []),
      ];
    },
  };
  return [veiled, ...labels];
}

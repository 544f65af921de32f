import { backdrop, boxPaintOf } from '../../../layout/styles.js';
import { withAlpha } from '../../../scene/color.js';
import { colorAt } from '../../../scene/colormaps.js';
import type { Color, RectNode } from '../../../scene/scene.js';
import type { Axis } from '../axes/axes.js';
import { gridLines, tickMarks } from '../axes/rules.js';
import { scaleOf } from '../axes/scale.js';
import type { Ruler } from '../axes/ruler.js';
import { isHorizontal } from '../axes/sides.js';

import type { Side } from '../kind.js';
import type { Piece } from './piece.js';

/** Bands too thin to tell from a smooth gradient. */
const SMOOTH_BANDS = 128;

export function colorBar(axis: Axis, ruler: Ruler, side: Side): Piece {
  const { options, plan } = axis;
  return {
    gap: options.ws_ax_cbar,
    depth: options.cbar_size,
    nodes(box) {
      const lying = isHorizontal(side);
      const [start, end] = lying
        ? [box.x, box.x + box.width]
        : [box.y + box.height, box.y];
      const count = Math.max(
        1,
        Math.min(plan.bands ?? SMOOTH_BANDS, Math.abs(end - start)),
      );
      const bands = Array.from({ length: count }, (_, band): RectNode => {
        const [from, to] = [band, band + 1].map((edge) =>
          Math.round(start + ((end - start) * edge) / count),
        );
        const extent = lying
          ? { x: from, width: to - from }
          : { y: to, height: from - to };
        return {
          type: 'rect',
          ...box,
          ...extent,
          fill: withAlpha(
            colorAt(options.cmap, (band + 0.5) / count),
            options.cbar_fill_alpha,
          ),
        };
      });
      const scale = scaleOf(axis, [start, end]);
      const children = [
        ...backdrop(box, { fill: options.cbar_fill_color }),
        ...bands,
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

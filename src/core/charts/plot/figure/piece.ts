import type { Ruler } from '../../../guides/axis/ruler.js';
import { isHorizontal, pixelRange } from '../../../guides/axis/sides.js';
import {
  placeTickLabel,
  type PlacedLabel,
} from '../../../guides/axis/tick-labels.js';
import { scaleOf } from '../../../guides/scale.js';
import type { Label } from '../../../layout/label.js';
import type { Box, SceneNode } from '../../../scene/scene.js';
import type { Axis } from '../axes/axis.js';
import type { Side } from '../kind.js';

/** Something beside a plot area. `gap` lies between it and whatever is nearer the plot. */
export interface Piece {
  readonly gap: number;
  readonly depth: number;
  /** Drawn once along the whole grid, rather than beside one panel. */
  readonly spans?: boolean;
  /** `indent` is the room that the panel's left gutter takes. */
  nodes?(strip: Box, indent: number): SceneNode[];
  tickLabels?(strip: Box): PlacedLabel[];
}

export function pieceOf(
  label: Label | undefined,
  side: Side,
  gap: number,
): Piece | undefined {
  return (
    label && {
      gap,
      depth: isHorizontal(side) ? label.height : label.width,
      nodes: (strip) => [label.place(strip)],
    }
  );
}

export function tickLabelsPiece(
  axis: Axis,
  ruler: Ruler,
  side: Side,
  gap: number,
  lean = 0,
): Piece | undefined {
  if (!ruler.labels.length) return undefined;
  const avoidsCorner = axis.options.grid_axis === 'both';
  return {
    gap,
    depth: ruler.depth,
    tickLabels(strip) {
      const { at } = scaleOf(axis, pixelRange(side, strip));
      return ruler.labels.map((label) =>
        placeTickLabel(label, at(label.value), side, strip, {
          lean,
          avoidsCorner,
        }),
      );
    },
  };
}

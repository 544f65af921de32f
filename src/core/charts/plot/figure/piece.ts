import { isHorizontal } from '../../../guides/axis/sides.js';
import type { PlacedLabel } from '../../../guides/axis/tick-labels.js';
import type { Label } from '../../../layout/label.js';
import type { Box, SceneNode } from '../../../scene/scene.js';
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

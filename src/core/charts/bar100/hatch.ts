import { hatchPath, LEAST_HATCH_SPACING } from '../../layout/hatch.js';
import { cornersOf } from '../../scene/boxes.js';
import { inkOn, over, withAlpha } from '../../scene/color.js';
import type { Box, Color, PathNode } from '../../scene/scene.js';
import type { SegmentStyle } from './segment-styles.js';

/** A pattern over some boxes. */
export function drawHatch(
  { hatch = '', key, paint }: SegmentStyle,
  boxes: readonly Box[],
  ground: Color,
): PathNode {
  const d = boxes
    .filter(
      ({ width, height }) => Math.min(width, height) >= LEAST_HATCH_SPACING,
    )
    .map((box) => hatchPath(hatch, [cornersOf(box)]))
    .join('');
  const stroke =
    paint.stroke ?? withAlpha(inkOn(over(paint.fill, ground)), 0.6);
  return { type: 'path', part: 'hatch', key, d, stroke, strokeWidth: 1 };
}

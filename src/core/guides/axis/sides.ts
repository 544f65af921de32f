import type { Box } from '../../scene/scene.js';
import type { Range } from '../scale.js';

export const SIDES = ['left', 'right', 'top', 'bottom'] as const;
export type Side = (typeof SIDES)[number];

/** The pixel of a box's edge. */
export function edgeOf(box: Box, side: Side): number {
  return {
    left: box.x,
    right: box.x + box.width,
    top: box.y,
    bottom: box.y + box.height,
  }[side];
}

export function outward(side: Side): number {
  return side === 'left' || side === 'top' ? -1 : 1;
}

export function isHorizontal(side: Side): boolean {
  return side === 'top' || side === 'bottom';
}

/** The pixels that an axis runs between, from the left or the bottom. */
export function pixelRange(side: Side, box: Box): Range {
  return isHorizontal(side)
    ? [box.x, box.x + box.width]
    : [box.y + box.height, box.y];
}

/** A strip along one side of a box, `offset` away from it. */
export function stripBeside(
  box: Box,
  side: Side,
  offset: number,
  depth: number,
): Box {
  const start =
    edgeOf(box, side) + (outward(side) > 0 ? offset : -offset - depth);
  return isHorizontal(side)
    ? { ...box, y: start, height: depth }
    : { ...box, x: start, width: depth };
}

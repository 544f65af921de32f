import type { Box } from '../../../scene/scene.js';
import type { Side } from '../kind.js';

export const SIDES = ['left', 'right', 'top', 'bottom'] as const;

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

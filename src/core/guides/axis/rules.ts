import type { Box, Paint, PathNode } from '../../scene/scene.js';
import {
  edgeOf,
  isHorizontal,
  outward,
  pixelRange,
  type Side,
} from './sides.js';

/** Lines at some pixels of an axis, from `inside` the box's side to `outside` it. By default, they cross the box. */
export function rules(
  pixels: readonly number[],
  side: Side,
  box: Box,
  paint: Paint,
  part: string,
  { inside = Infinity, outside = 0 } = {},
): PathNode[] {
  const upright = isHorizontal(side);
  const depth = Math.min(inside, upright ? box.height : box.width);
  const [start, end] = [-depth, outside].map(
    (reach) => edgeOf(box, side) + reach * outward(side),
  );
  if (!paint.stroke || !pixels.length || start === end) return [];
  // A line across the box starts its dashes at the top or the left.
  const [from, to] =
    inside === Infinity && start > end ? [end, start] : [start, end];
  // A line of an odd width is sharp only in the middle of a pixel.
  const isOdd = Math.round(paint.strokeWidth ?? 1) % 2 === 1;
  const lines = pixels.map((pixel) => {
    const place = isOdd ? Math.floor(pixel) + 0.5 : Math.round(pixel);
    return upright ? `M${place} ${from}V${to}` : `M${from} ${place}H${to}`;
  });
  return [{ type: 'path', d: lines.join(''), crisp: true, part, ...paint }];
}

/** Moves a line at the far end of an axis onto the box's last pixel. */
export function insideBox(pixel: number, side: Side, box: Box): number {
  const ends = pixelRange(side, box);
  return Math.max(Math.min(...ends), Math.min(pixel, Math.max(...ends) - 0.5));
}

import { centerOf, contains } from '../../core/scene/boxes.js';
import type {
  Box,
  Point,
  Scene,
  View,
  ZoomArea,
} from '../../core/scene/scene.js';

/** Below this share of its values' size, a range is only float noise. */
const LEAST_SPAN = 1e-13;

export function areaAt(
  scene: Scene | undefined,
  point: Point,
): ZoomArea | undefined {
  return scene?.zoomAreas?.find(({ box }) => contains(box, point));
}

/** The ranges that make `window`, a box in the area's present pixels, fill the area. */
export function domainsShowing(area: ZoomArea, window: Box): View['domains'] {
  const domains: Record<string, readonly [number, number]> = {};
  for (const axis of area.axes) {
    const [start, length] = axis.horizontal
      ? [window.x, window.width]
      : [window.y, window.height];
    const ends = [axis.invert(start), axis.invert(start + length)];
    const [low, high] = [Math.min(...ends), Math.max(...ends)];
    const size = Math.max(Math.abs(low), Math.abs(high));
    if (Number.isFinite(high - low) && high - low > size * LEAST_SPAN)
      domains[axis.key] = [low, high];
  }
  return domains;
}

/** The window that magnifies the box by `factor`, and brings what was at `from` to `to`. */
export function windowOf(
  box: Box,
  factor: number,
  from = centerOf(box),
  to = from,
): Box {
  return {
    x: from.x - (to.x - box.x) / factor,
    y: from.y - (to.y - box.y) / factor,
    width: box.width / factor,
    height: box.height / factor,
  };
}

/** A drag this thin in one direction zooms only the other. */
const THIN_DRAG = 12;

/** The box between two corners, inside the area. */
export function draggedBox(box: Box, from: Point, to: Point): Box {
  const side = (
    a: number,
    b: number,
    start: number,
    length: number,
  ): [number, number] => {
    const end = Math.max(start, Math.min(b, start + length));
    const span = Math.abs(end - a);
    return span < THIN_DRAG ? [start, length] : [Math.min(a, end), span];
  };
  const [x, width] = side(from.x, to.x, box.x, box.width);
  const [y, height] = side(from.y, to.y, box.y, box.height);
  return { x, y, width, height };
}

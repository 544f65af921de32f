import type { Box } from '../scene.js';
import type { PixelArea } from '../svg/layer-painters.js';

/** The most pixels that every browser gives a canvas. */
export const MAX_LAYER_PIXELS = 4096 * 4096;

/** The device pixels that a box touches. A huge box gets a lower ratio rather than no picture. */
export function pixelArea(
  box: Box,
  wanted: number,
  maxPixels = MAX_LAYER_PIXELS,
): PixelArea {
  const ratio = Math.min(
    wanted,
    Math.sqrt(maxPixels / (box.width * box.height)),
  );
  const x = Math.floor(box.x * ratio);
  const y = Math.floor(box.y * ratio);
  const width = Math.max(1, Math.ceil((box.x + box.width) * ratio) - x);
  const height = Math.max(1, Math.ceil((box.y + box.height) * ratio) - y);
  // As small integers, which engines index by much faster than by whole floats.
  return { x: x | 0, y: y | 0, width: width | 0, height: height | 0, ratio };
}

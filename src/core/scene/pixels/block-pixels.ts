import { channelsOf } from '../color.js';
import type { RectsLayer } from '../scene.js';
import type { Bitmap, PixelArea } from '../svg/layer-painters.js';
import { hasStroke } from '../svg/shapes.js';

/** Fewer boxes than this are not worth a bitmap. */
const MIN_BOXES = 100;

/** A corner this tight can't be told from a square one. */
const MAX_RADIUS = 0.5;

/** In pixels. A loop fills this many sooner than a call does. */
const NARROW = 16;

export function isPlainBlocks(layer: RectsLayer): boolean {
  const { fill, boxes, radius = 0 } = layer;
  return (
    !!fill &&
    !hasStroke(layer) &&
    radius <= MAX_RADIUS &&
    boxes.length >= 4 * MIN_BOXES
  );
}

/** Fills the pixels whose centres lie in a box, as crisp SVG does, many times faster than a canvas. */
export function blockPixels(
  layers: readonly RectsLayer[],
  area: PixelArea,
): Bitmap {
  const { x: originX, y: originY, width, height, ratio } = area;
  const pixels = new Int32Array(width * height);
  for (const { boxes, fill } of layers) {
    const [red, green, blue, alpha] = channelsOf(fill!);
    const rgba =
      red | (green << 8) | (blue << 16) | (Math.round(alpha * 255) << 24);
    for (let at = 0; at < boxes.length; at += 4) {
      const x0 = Math.round(boxes[at] * ratio) - originX;
      const y0 = Math.round(boxes[at + 1] * ratio) - originY;
      const x1 = Math.round((boxes[at] + boxes[at + 2]) * ratio) - originX;
      const y1 = Math.round((boxes[at + 1] + boxes[at + 3]) * ratio) - originY;
      const left = Math.max(0, Math.min(x0, x1));
      const right = Math.min(width, Math.max(x0, x1));
      const bottom = Math.min(height, Math.max(y0, y1));
      for (let y = Math.max(0, Math.min(y0, y1)); y < bottom; y++) {
        if (right - left > NARROW)
          pixels.fill(rgba, y * width + left, y * width + right);
        else for (let x = left; x < right; x++) pixels[y * width + x] = rgba;
      }
    }
  }
  return { width, height, data: new Uint8ClampedArray(pixels.buffer) };
}

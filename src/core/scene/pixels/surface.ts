import { channelsOf } from '../color.js';
import type { Color, Coordinates } from '../scene.js';
import type { Bitmap, PixelArea } from '../svg/layer-painters.js';

/** Red in the lowest byte, as `ImageData` has it. */
export type Rgb = number;

export function inkOf(color: Color | undefined): { rgb: Rgb; alpha: number } {
  const [red, green, blue, alpha] = color ? channelsOf(color) : [0, 0, 0, 0];
  return { rgb: red | (green << 8) | (blue << 16), alpha };
}

export function mixed(from: Rgb, to: Rgb, share: number): Rgb {
  const part = (share * 256 + 0.5) | 0;
  const rest = 256 - part;
  const redBlue =
    (Math.imul(from & 0xff00ff, rest) +
      Math.imul(to & 0xff00ff, part) +
      0x800080) |
    0;
  const green = (from & 0xff00) * rest + (to & 0xff00) * part + 0x8000;
  return ((redBlue >>> 8) & 0xff00ff) | ((green >>> 8) & 0xff00);
}

/** Coordinates in device pixels from the area's corner. */
export function inArea(
  { values, scale, offset }: Coordinates,
  area: PixelArea,
  axis: 'x' | 'y',
): Coordinates {
  return {
    values,
    scale: scale * area.ratio,
    offset: offset * area.ratio - area[axis],
  };
}

/** How many pixels of a row one read of `opaque` tells about. */
export const SPAN = 24;

/** Past this, nothing underneath would change a channel by more than one step. */
const NEARLY_OPAQUE = 0.996;

/** Pixels that are painted from the front to the back, so that what is hidden costs next to nothing. */
export class Surface {
  readonly area: PixelArea;
  readonly pixels: Int32Array<ArrayBuffer>;
  /** Finer than a pixel's alpha byte, so that very faint marks still add up. */
  readonly alphas: Float32Array;
  /** A bit per pixel, set once it is opaque. Each row has `SPAN` set bits on either side, which clip what overhangs. */
  readonly opaque: Uint8Array;
  readonly opaqueStride: number;

  constructor(area: PixelArea) {
    const { width, height } = area;
    this.area = area;
    this.pixels = new Int32Array(width * height);
    this.alphas = new Float32Array(width * height);
    this.opaqueStride = ((width + SPAN) >> 3) + 5;
    this.opaque = new Uint8Array(this.opaqueStride * height).fill(255);
    for (let y = 0; y < height; y++) {
      const end = y * this.opaqueStride + ((width + SPAN) >> 3);
      this.opaque.fill(0, y * this.opaqueStride + SPAN / 8, end);
      this.opaque[end] = 255 << (width & 7);
    }
  }

  /** Paints one pixel behind what it already holds. */
  under(x: number, y: number, rgb: Rgb, alpha: number): void {
    const at = y * this.area.width + x;
    const before = this.alphas[at];
    const added = alpha * (1 - before);
    let after = before + added;
    if (before > 0) {
      const front = this.pixels[at] & 0xffffff;
      if (front !== rgb) rgb = mixed(front, rgb, added / after);
    }
    if (after > NEARLY_OPAQUE) {
      after = 1;
      this.opaque[y * this.opaqueStride + ((x + SPAN) >> 3)] |= 1 << (x & 7);
    }
    this.alphas[at] = after;
    this.pixels[at] = rgb | ((after * 255 + 0.5) << 24);
  }

  bitmap(): Bitmap {
    const { width, height } = this.area;
    return { width, height, data: new Uint8ClampedArray(this.pixels.buffer) };
  }
}

import { channelsOf } from '../color.js';
import type { Color, Coordinates } from '../scene.js';
import type { Bitmap, PixelArea } from '../svg/layer-painters.js';

/** Red in the lowest byte, as `ImageData` has it. */
export type Rgb = number;

export function inkOf(color: Color | undefined): { rgb: Rgb; alpha: number } {
  const [red, green, blue, alpha] = color ? channelsOf(color) : [0, 0, 0, 0];
  return { rgb: red | (green << 8) | (blue << 16), alpha };
}

/** `part` is the share of `to`, out of 256. */
export function mixed(from: Rgb, to: Rgb, part: number): Rgb {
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
  { values, bounds, scale, offset }: Coordinates,
  area: PixelArea,
  axis: 'x' | 'y',
): Coordinates {
  return {
    values,
    bounds,
    scale: scale * area.ratio,
    offset: offset * area.ratio - area[axis],
  };
}

/** How many pixels of a row one read of `opaque` tells about. */
export const SPAN = 24;

/** Alphas are whole numbers, which spares the innermost loops all conversions. */
const ALPHA_BITS = 15;
export const OPAQUE = 1 << ALPHA_BITS;

/** Past this alpha byte, what lies underneath no longer shows. */
export const NEARLY_OPAQUE = 253;

/** Pixels that are painted from the front to the back, so that what is hidden costs next to nothing. */
export class Surface {
  readonly area: PixelArea;
  readonly pixels: Int32Array<ArrayBuffer>;

  /** A bit per pixel, set once it is opaque. Each row has `SPAN` set bits on either side, which clip what overhangs. */
  readonly opaque: Uint8Array;
  readonly opaqueStride: number;
  private readonly width: number;
  private carried = 0;

  constructor(area: PixelArea) {
    const { width, height } = area;
    this.area = area;
    this.pixels = new Int32Array(width * height);
    this.width = width | 0;
    this.opaqueStride = ((width + SPAN) >> 3) + 5;
    this.opaque = new Uint8Array(this.opaqueStride * height).fill(255);
    for (let y = 0; y < height; y++) {
      const end = y * this.opaqueStride + ((width + SPAN) >> 3);
      this.opaque.fill(0, y * this.opaqueStride + SPAN / 8, end);
      this.opaque[end] = 255 << (width & 7);
    }
  }

  /** Paints one pixel behind what it already holds. `alpha` is a whole number up to `OPAQUE`. */
  under(x: number, y: number, rgb: Rgb, alpha: number): void {
    const at = y * this.width + x;
    const front = this.pixels[at];
    const before = front >>> 24;
    // What rounding loses is carried to the next pixel, so that very faint marks still add up.
    const exact = alpha * (255 - before) + (before ? this.carried : OPAQUE / 2);
    const added = exact >> ALPHA_BITS;
    if (before) this.carried = exact & (OPAQUE - 1);
    if (!added) return;
    const after = before + added;
    if (before && (front & 0xffffff) !== rgb)
      rgb = mixed(front, rgb, ((added << 8) / after + 0.5) | 0);
    if (after >= NEARLY_OPAQUE) {
      this.opaque[y * this.opaqueStride + ((x + SPAN) >> 3)] |= 1 << (x & 7);
      this.pixels[at] = rgb | (255 << 24);
    } else {
      this.pixels[at] = rgb | (after << 24);
    }
  }

  /** As `under`, by the pixel's index. It is quicker on an empty pixel, which it doesn't note in `opaque`. */
  underAt(at: number, rgb: Rgb, alpha: number): void {
    if (this.pixels[at])
      this.under(at % this.width, (at / this.width) | 0, rgb, alpha);
    else
      this.pixels[at] =
        rgb | (((alpha * 255 + OPAQUE / 2) >> ALPHA_BITS) << 24);
  }

  /** A flag for every eight pixels of a row, set where everything within `reach` of them is opaque. */
  hiddenPlaces(reach: number): Uint8Array {
    const { width, height } = this.area;
    const eights = (width + 7) >> 3;
    const hidden = new Uint8Array(eights * height);
    const opaque = new DataView(this.opaque.buffer);
    for (let eight = 0; eight < eights; eight++) {
      const left = Math.max(0, eight * 8 - reach);
      const right = Math.min(width, eight * 8 + 8 + reach);
      let opaqueRows = reach;
      for (let y = 0; y < height + reach; y++) {
        opaqueRows++;
        for (let x = left; x < right && y < height; x += SPAN) {
          const bits =
            opaque.getInt32(y * this.opaqueStride + ((x + SPAN) >> 3), true) >>
            (x & 7);
          if (~bits & ((1 << Math.min(SPAN, right - x)) - 1)) opaqueRows = 0;
        }
        if (opaqueRows > 2 * reach) hidden[(y - reach) * eights + eight] = 1;
      }
    }
    return hidden;
  }

  bitmap(): Bitmap {
    const { width, height } = this.area;
    return { width, height, data: new Uint8ClampedArray(this.pixels.buffer) };
  }
}

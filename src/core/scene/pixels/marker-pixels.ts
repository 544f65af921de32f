import type { PointsLayer } from '../scene.js';
import type { PaintCharacter } from '../svg/layer-painters.js';
import { stackedAlpha, type Stacks } from './marker-stacks.js';
import { stampOf, type Stamp } from './stamp.js';
import { inArea, inkOf, mixed, SPAN, type Surface } from './surface.js';

/** In CSS pixels. A dense layer's markers are drawn no wider, which bounds the memory of their stamps. */
export const MAX_MARKER_SIZE = 256;

/** Sizes that differ by less than 2% share a stamp. */
const SIZES_PER_DOUBLING = 36;

/** Gives the stamp for a size and a place within a pixel, making each only once. */
function stampMaker(
  layer: PointsLayer,
  ratio: number,
  paintCharacter?: PaintCharacter,
) {
  const stamps: Stamp[] = [];
  const sizeClassOf = (size: number) =>
    Math.round(Math.log2(deviceSize(size)) * SIZES_PER_DOUBLING);
  const deviceSize = (size: number) =>
    Math.max(1, Math.min(size, MAX_MARKER_SIZE) * ratio);
  const { sizes } = layer;
  return (row: number, x: number, y: number): Stamp => {
    const sizeClass = sizes ? sizeClassOf(sizes[row]) : 0;
    // Past 16 pixels, a quarter of a pixel no longer shows.
    const steps = sizeClass > 4 * SIZES_PER_DOUBLING ? 2 : 4;
    const column = (x * steps) | 0;
    const line = (y * steps) | 0;
    return (stamps[sizeClass * 16 + line * 4 + column] ??= stampOf(
      layer,
      {
        size: sizes
          ? 2 ** (sizeClass / SIZES_PER_DOUBLING)
          : deviceSize(layer.size),
        x: (column + 0.5) / steps,
        y: (line + 0.5) / steps,
      },
      ratio,
      paintCharacter,
    ));
  };
}

function alphasOf(stamp: Stamp, count: number): Float32Array {
  // Tall stacks are rounded to four binary digits, so that few tables are made.
  const dropped = Math.max(0, 28 - Math.clz32(count));
  const digits = count >> dropped;
  return (stamp.alphas[dropped * 8 + digits] ??= stamp.alphas[1]!.map((alpha) =>
    stackedAlpha(alpha, digits << dropped),
  ));
}

/** Stamps each stack once, touching only the pixels that are not yet opaque. */
export function paintMarkers(
  surface: Surface,
  layer: PointsLayer,
  { rows, counts }: Stacks,
  paintCharacter?: PaintCharacter,
): void {
  if (!layer.sizes && !(layer.size > 0)) return;
  const { area, opaqueStride } = surface;
  const { width, height } = area;
  const {
    values: xs,
    scale: xScale,
    offset: xOffset,
  } = inArea(layer.x, area, 'x');
  const {
    values: ys,
    scale: yScale,
    offset: yOffset,
  } = inArea(layer.y, area, 'y');
  const opaque = new DataView(surface.opaque.buffer);
  const stampAt = stampMaker(layer, area.ratio, paintCharacter);
  const ownFill = inkOf(layer.fill ?? layer.stroke).rgb;
  const ownStroke = inkOf(layer.stroke ?? layer.fill).rgb;
  const palette = layer.colors?.palette.map((color) => inkOf(color).rgb) ?? [];
  const codes = layer.colors?.codes;

  for (let stack = 0; stack < rows.length; stack++) {
    const row = rows[stack];
    const exactX = xs[row] * xScale + xOffset;
    const exactY = ys[row] * yScale + yOffset;
    const centreX = Math.floor(exactX) | 0;
    const centreY = Math.floor(exactY) | 0;
    const stamp = stampAt(row, exactX - centreX, exactY - centreY);
    const { spans, strokeShares } = stamp;
    const code = codes ? codes[row] : -1;
    const hasHue = code >= 0 && code < palette.length;
    const fill = hasHue ? palette[code] : ownFill;
    const stroke = hasHue ? fill : ownStroke;
    const colors = hasHue ? undefined : stamp.colors;
    let alphas: Float32Array | undefined;

    for (let span = 0; span < spans.length; span += 4) {
      const x = centreX + spans[span];
      const y = centreY + spans[span + 1];
      if (y < 0 || y >= height || x <= -SPAN || x >= width) continue;
      const hidden =
        opaque.getInt32(y * opaqueStride + ((x + SPAN) >> 3), true) >> (x & 7);
      let open = spans[span + 2] & ~hidden;
      while (open) {
        const bit = 31 - Math.clz32(open);
        open ^= 1 << bit;
        const at = spans[span + 3] + bit;
        alphas ??= alphasOf(stamp, counts[stack]);
        let rgb = fill;
        if (colors) rgb = colors[at] & 0xffffff;
        else if (fill !== stroke) rgb = mixed(fill, stroke, strokeShares[at]);
        surface.under(x + bit, y, rgb, alphas[at]);
      }
    }
  }
}

import type { PointsLayer } from '../scene.js';
import type { PaintCharacter } from '../svg/layer-painters.js';
import { hasStroke } from '../svg/shapes.js';
import { symbolShape } from '../symbols.js';
import { crowdOf, paintCrowds } from './marker-crowds.js';
import {
  reachOf,
  stackedAlpha,
  stacksOf,
  takeStacks,
  tallyRows,
  type Stacks,
} from './marker-stacks.js';
import { isSwarm, paintSwarm } from './marker-swarm.js';
import { stampOf, type Stamp } from './stamp.js';
import { inArea, inkOf, mixed, OPAQUE, SPAN, type Surface } from './surface.js';

/** In CSS pixels. A dense layer's markers are drawn no wider, which bounds the memory of their stamps. */
export const MAX_MARKER_SIZE = 256;

/** Sizes that differ by less than 2% share a stamp. */
const SIZES_PER_DOUBLING = 36;

/** The stamps made so far for one surface, by what they look like. Series that differ only in colour share them. */
export type StampSets = Map<string, Stamp[]>;

function stampsFor(layer: PointsLayer, sets: StampSets): Stamp[] {
  const { symbol, fill, stroke, strokeWidth, size, sizes } = layer;
  // A character's stamp holds its colour.
  const paint =
    symbolShape(symbol) === undefined
      ? [fill, stroke]
      : [inkOf(fill).alpha, inkOf(stroke).alpha];
  const look = [
    sizes ? '' : size,
    hasStroke(layer),
    strokeWidth,
    ...paint,
    symbol,
  ].join();
  if (!sets.has(look)) sets.set(look, []);
  return sets.get(look)!;
}

/** Gives the stamp for a size and a place within a pixel, making each only once. */
function stampMaker(
  layer: PointsLayer,
  ratio: number,
  stamps: Stamp[],
  paintCharacter?: PaintCharacter,
) {
  const sizeClassOf = (size: number): number =>
    Math.round(Math.log2(deviceSize(size)) * SIZES_PER_DOUBLING);
  const deviceSize = (size: number): number =>
    Math.max(1, Math.min(size, MAX_MARKER_SIZE) * ratio);
  const varies = !!layer.sizes;
  return (size: number, x: number, y: number): Stamp => {
    const sizeClass = varies ? sizeClassOf(size) : 0;
    // Past 16 pixels, a quarter of a pixel no longer shows.
    const steps = sizeClass > 4 * SIZES_PER_DOUBLING ? 2 : 4;
    const column = (x * steps) | 0;
    const line = (y * steps) | 0;
    return (stamps[sizeClass * 16 + line * 4 + column] ??= stampOf(
      layer,
      {
        size: varies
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

function alphasOf(stamp: Stamp, count: number): Uint16Array {
  // Tall stacks are rounded to four binary digits, so that few tables are made.
  const dropped = Math.max(0, 28 - Math.clz32(count));
  const digits = count >> dropped;
  return (stamp.alphas[dropped * 8 + digits] ??= stamp.alphas[1]!.map(
    (alpha) =>
      alpha && stackedAlpha(alpha / OPAQUE, digits << dropped) * OPAQUE + 0.5,
  ));
}

/** The rows that are painted before the first look at what they hide, for opaque markers. */
const FIRST_BATCH = 20_000;

/** In device pixels. Stamping such a marker costs less than finding out that it is hidden. */
const TINY_MARKER = 3;

export function paintMarkers(
  surface: Surface,
  layer: PointsLayer,
  sharedTally: () => Uint16Array,
  stampSets: StampSets,
  paintCharacter?: PaintCharacter,
): void {
  const { area } = surface;
  const alpha = Math.max(inkOf(layer.fill).alpha, inkOf(layer.stroke).alpha);
  const size = Math.min(largestSize(layer), MAX_MARKER_SIZE);
  if (!(alpha > 0 && size > 0)) return;
  const stamps = stampsFor(layer, stampSets);
  const stampAt = stampMaker(layer, area.ratio, stamps, paintCharacter);
  const reach = Math.ceil(reachOf(layer, size) * area.ratio + 0.5);

  if (isSwarm(layer, area))
    return paintSwarm(surface, layer, reach, (x, y) => stampAt(size, x, y));

  const tally = sharedTally();
  const crowd = crowdOf(layer, area, size);
  if (crowd) {
    const rows = tallyRows(layer, area, tally);
    paintCrowds(surface, crowd, tally);
    const stacks = takeStacks(
      layer,
      area,
      rows,
      tally,
      surface.hiddenPlaces(reach),
    );
    return paintStacks(surface, layer, stacks, stampAt);
  }

  if (size * area.ratio <= TINY_MARKER)
    return paintStacks(surface, layer, stacksOf(layer, area, tally), stampAt);

  // From the top row down, in batches that double, each leaving out the rows that the earlier ones hide.
  let hidden: Uint8Array | undefined;
  let batchSize = Math.ceil(FIRST_BATCH / alpha ** 2);
  for (
    let end = layer.x.values.length;
    end > 0;
    end -= batchSize, batchSize *= 2
  ) {
    const batch = rowsOf(layer, Math.max(0, end - batchSize), end);
    if (batch.x.values.length >= FIRST_BATCH / 4)
      hidden = surface.hiddenPlaces(reach);
    paintStacks(surface, batch, stacksOf(batch, area, tally, hidden), stampAt);
  }
}

function largestSize({ size, sizes }: PointsLayer): number {
  if (!sizes) return size;
  let largest = 0;
  for (let row = 0; row < sizes.length; row++)
    if (sizes[row] > largest) largest = sizes[row];
  return largest;
}

function rowsOf(layer: PointsLayer, start: number, end: number): PointsLayer {
  const { x, y, sizes, colors } = layer;
  const part = (values: ArrayLike<number>): ArrayLike<number> =>
    ArrayBuffer.isView(values)
      ? (values as Float64Array).subarray(start, end)
      : Array.prototype.slice.call(values, start, end);
  return {
    ...layer,
    x: { ...x, bounds: undefined, values: x.values.subarray(start, end) },
    y: { ...y, bounds: undefined, values: y.values.subarray(start, end) },
    sizes: sizes && part(sizes),
    colors: colors && { palette: colors.palette, codes: part(colors.codes) },
  };
}

/** Stamps each stack once, touching only the pixels that are not yet opaque. */
function paintStacks(
  surface: Surface,
  layer: PointsLayer,
  { rows, counts }: Stacks,
  stampAt: ReturnType<typeof stampMaker>,
): void {
  const { sizes } = layer;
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
    const stamp = stampAt(
      sizes ? sizes[row] : 0,
      exactX - centreX,
      exactY - centreY,
    );
    const { spans, strokeShares } = stamp;
    const code = codes ? codes[row] : -1;
    const hasHue = code >= 0 && code < palette.length;
    const fill = hasHue ? palette[code] : ownFill;
    const stroke = hasHue ? fill : ownStroke;
    const colors = hasHue ? undefined : stamp.colors;
    let alphas: Uint16Array | undefined;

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

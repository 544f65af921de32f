import type { Coordinates, PointsLayer } from '../scene.js';
import type { PixelArea } from '../svg/layer-painters.js';
import { symbolShape } from '../symbols.js';
import { isDense } from './marker-stacks.js';
import type { Stamp } from './stamp.js';
import { inArea, inkOf, OPAQUE, type Rgb, type Surface } from './surface.js';

/** In device pixels. Larger markers hide each other, and are painted sooner by leaving out those that are hidden. */
const MAX_SIZE = 8;

/** A marker's place in its pixel is one of 4 by 4. */
const STEPS = 4;
/** A pixel's count stops at what these bits hold. More coats would hardly show. */
const COUNT_BITS = 12;
/** The depth of ink that lets 1/e of the ground through. Depths add up where alphas would multiply. */
const UNIT_DEPTH = 1 << 14;
const SOLID_DEPTH = 6 * UNIT_DEPTH;
/** Depths that differ only in these last bits give the same alpha. */
const DROPPED_BITS = 6;
/** Engines make a loop fast sooner in a small function that is called often. */
const BATCH = 512;

/** The area with a margin, so that no marker needs clipping. */
interface Field {
  readonly width: number;
  readonly height: number;
  /** Markers are counted up to this far outside the area, and reach as far again. */
  readonly reach: number;
  /** For each pixel: how many markers are centred on it times 16, plus the place in it of the top one. */
  readonly stacks: Uint16Array;
  readonly depths: Int32Array;
}

/** Whether a layer is many small markers of one colour and size. Their order then makes no difference. */
export function isSwarm(layer: PointsLayer, area: PixelArea): boolean {
  const { fill, stroke = fill, size, sizes, colors, symbol } = layer;
  return (
    !sizes &&
    !colors &&
    symbolShape(symbol) !== undefined &&
    inkOf(fill ?? stroke).rgb === inkOf(stroke).rgb &&
    (size + (layer.strokeWidth ?? 1) / 2) * area.ratio <= MAX_SIZE &&
    isDense(layer, area)
  );
}

/** Counts the markers on each pixel, adds up their ink, and paints each pixel once. */
export function paintSwarm(
  surface: Surface,
  layer: PointsLayer,
  reach: number,
  stampAt: (x: number, y: number) => Stamp,
): void {
  const { area } = surface;
  const { length } = layer.x.values;
  const width = area.width + 4 * reach;
  const height = area.height + 4 * reach;
  const field: Field = {
    width,
    height,
    reach,
    stacks: new Uint16Array(width * height),
    depths: new Int32Array(width * height),
  };
  const wider = { ...area, x: area.x - 2 * reach, y: area.y - 2 * reach };
  const across = inArea(layer.x, wider, 'x');
  const up = inArea(layer.y, wider, 'y');
  for (let start = 0; start < length; start += BATCH)
    countRows(field, across, up, start, Math.min(length, start + BATCH));

  const inks = Array.from({ length: STEPS * STEPS }, (_, place) =>
    inkDepths(
      stampAt((place % STEPS) / STEPS, Math.floor(place / STEPS) / STEPS),
      width,
    ),
  );
  // Line by line, so that the pixels at hand stay in the processor's cache.
  for (let y = reach; y < height - reach; y++)
    addInk(field, inks, y * width, (y + 1) * width);

  const alphas = new Uint16Array((SOLID_DEPTH >> DROPPED_BITS) + 1).map(
    (_, step) =>
      OPAQUE * -Math.expm1(-((step + 0.5) * 2 ** DROPPED_BITS) / UNIT_DEPTH),
  );
  alphas[alphas.length - 1] = OPAQUE;
  const { rgb } = inkOf(layer.fill ?? layer.stroke);
  for (let y = 0; y < area.height; y++) {
    const start = (y + 2 * reach) * width + 2 * reach;
    paintRow(surface, y, field.depths, start, rgb, alphas);
  }
}

function countRows(
  { width, height, reach, stacks }: Field,
  { values: xs, scale: xScale, offset: xOffset }: Coordinates,
  { values: ys, scale: yScale, offset: yOffset }: Coordinates,
  start: number,
  end: number,
): void {
  const right = width - reach;
  const bottom = height - reach;
  for (let row = start; row < end; row++) {
    const x = xs[row] * xScale + xOffset;
    const y = ys[row] * yScale + yOffset;
    if (!(x >= reach && x < right && y >= reach && y < bottom)) continue;
    const at = (y | 0) * width + (x | 0);
    const count = (stacks[at] >> 4) + 1;
    stacks[at] =
      ((count - (count >> COUNT_BITS)) << 4) +
      ((y * 4) & 3) * 4 +
      ((x * 4) & 3);
  }
}

/** Two numbers for each pixel that a marker inks: how far its index is from the centre's, and the depth. */
function inkDepths({ spans, alphas }: Stamp, width: number): Int32Array {
  const pairs: number[] = [];
  for (let span = 0; span < spans.length; span += 4) {
    for (let bit = 0; spans[span + 2] >> bit; bit++) {
      const alpha = alphas[1]![spans[span + 3] + bit] / OPAQUE;
      const depth = Math.min(SOLID_DEPTH, -UNIT_DEPTH * Math.log1p(-alpha));
      if (alpha)
        pairs.push(spans[span + 1] * width + spans[span] + bit, depth + 0.5);
    }
  }
  return Int32Array.from(pairs);
}

function addInk(
  { stacks, depths }: Field,
  inks: readonly Int32Array[],
  start: number,
  end: number,
): void {
  for (let centre = start; centre < end; centre++) {
    const coats = stacks[centre] >> 4;
    if (!coats) continue;
    const ink = inks[stacks[centre] & 15];
    for (let pair = 0; pair < ink.length; pair += 2) {
      const at = centre + ink[pair];
      depths[at] = Math.min(SOLID_DEPTH, depths[at] + coats * ink[pair + 1]);
    }
  }
}

function paintRow(
  surface: Surface,
  y: number,
  depths: Int32Array,
  start: number,
  rgb: Rgb,
  alphas: Uint16Array,
): void {
  const { width } = surface.area;
  for (let x = 0; x < width; x++) {
    const depth = depths[start + x];
    if (depth)
      surface.underAt(y * width + x, rgb, alphas[depth >> DROPPED_BITS]);
  }
}

import type { PointsLayer } from '../scene.js';
import { hasStroke } from '../svg/shapes.js';
import type { PixelArea } from '../svg/layer-painters.js';
import { inArea } from './surface.js';

/** The markers that show, from the top one down. Like markers centred on one pixel make one stack. */
export interface Stacks {
  /** The top row of each stack. */
  readonly rows: Int32Array;
  readonly counts: Uint16Array;
}

const MAX_COUNT = 0xffff;
const MAX_PIXELS_PER_ROW = 16;

/** Whether a look at every pixel is cheaper than stamping every row. */
export function isDense(layer: PointsLayer, area: PixelArea): boolean {
  return layer.x.values.length * MAX_PIXELS_PER_ROW >= area.width * area.height;
}

/** A count for each pixel of an area. It is left empty after each use, so that layers can share it. */
export function tallyFor(area: PixelArea): Uint16Array {
  return new Uint16Array(area.width * area.height);
}

/** How far a marker's ink can lie from its centre, in CSS pixels. */
export function reachOf(layer: PointsLayer, size: number): number {
  return size * 0.75 + (hasStroke(layer) ? (layer.strokeWidth ?? 1) / 2 : 0);
}

/** Without a tally, each row is a stack of its own. `hidden` is from `Surface.hiddenPlaces`. */
export function stacksOf(
  layer: PointsLayer,
  area: PixelArea,
  tally?: Uint16Array,
  hidden?: Uint8Array,
): Stacks {
  return takeStacks(layer, area, tallyRows(layer, area, tally, hidden), tally);
}

/** Counts the rows at each pixel, and gives those that start a stack. */
export function tallyRows(
  layer: PointsLayer,
  area: PixelArea,
  tally?: Uint16Array,
  hidden?: Uint8Array,
): Int32Array {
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
  const { width, height, ratio } = area;
  const { sizes } = layer;
  const eights = (width + 7) >> 3;
  const codes = layer.colors?.codes;
  const topRows =
    tally && (sizes || codes) ? new Int32Array(tally.length) : undefined;
  // A row that counts for itself alone is stored as its complement.
  const rows = new Int32Array(xs.length);
  let length = 0;

  for (let row = xs.length - 1; row >= 0; row--) {
    const x = xs[row] * xScale + xOffset;
    const y = ys[row] * yScale + yOffset;
    if (sizes !== undefined && !(sizes[row] > 0)) continue;
    if (tally === undefined || !(x >= 0 && x < width && y >= 0 && y < height)) {
      const reach = reachOf(layer, sizes ? sizes[row] : layer.size) * ratio;
      if (x > -reach && x < width + reach && y > -reach && y < height + reach)
        rows[length++] = ~row;
      continue;
    }
    if (hidden !== undefined && hidden[(y | 0) * eights + (x >> 3)]) continue;
    const at = (y | 0) * width + (x | 0);
    const count = tally[at];
    if (topRows !== undefined) {
      const top = topRows[at];
      if (count === 0) topRows[at] = row;
      else if (codes?.[top] !== codes?.[row] || sizes?.[top] !== sizes?.[row]) {
        rows[length++] = ~row;
        continue;
      }
    }
    if (count === 0) rows[length++] = row;
    if (count < MAX_COUNT) tally[at] = count + 1;
  }
  return rows.subarray(0, length);
}

/** Empties the tally into the stacks that `rows` start. */
export function takeStacks(
  layer: PointsLayer,
  area: PixelArea,
  rows: Int32Array,
  tally?: Uint16Array,
  hidden?: Uint8Array,
): Stacks {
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
  const { width } = area;
  const eights = (width + 7) >> 3;
  const counts = new Uint16Array(rows.length);
  let length = 0;
  for (let stack = 0; stack < rows.length; stack++) {
    const row = rows[stack];
    if (row < 0 || tally === undefined) {
      rows[length] = ~row;
      counts[length++] = 1;
      continue;
    }
    const x = (xs[row] * xScale + xOffset) | 0;
    const y = (ys[row] * yScale + yOffset) | 0;
    if (hidden !== undefined && hidden[y * eights + (x >> 3)]) continue;
    rows[length] = row;
    counts[length++] = tally[y * width + x];
    tally[y * width + x] = 0;
  }
  if (hidden) tally?.fill(0);
  return { rows: rows.subarray(0, length), counts };
}

/** The alpha of `count` coats of one paint. */
export function stackedAlpha(alpha: number, count: number): number {
  return 1 - (1 - alpha) ** count;
}

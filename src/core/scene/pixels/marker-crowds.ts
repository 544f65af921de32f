import type { PointsLayer } from '../scene.js';
import type { PixelArea } from '../svg/layer-painters.js';
import { hasStroke } from '../svg/shapes.js';
import { symbolShape } from '../symbols.js';
import { isDense } from './marker-stacks.js';
import { distanceTo } from './stamp.js';
import {
  inkOf,
  NEARLY_OPAQUE,
  OPAQUE,
  type Rgb,
  type Surface,
} from './surface.js';

/** Where markers of one colour crowd, counting them is enough to tell that a pixel is solid. */
export interface Crowd {
  readonly rgb: Rgb;
  /** A marker fills every pixel up to this far across and down from its own. */
  readonly core: number;
  /** How many markers on a pixel make it opaque. */
  readonly coats: number;
}

/** Undefined for a layer that is sparse, or whose markers differ or have no solid middle. */
export function crowdOf(
  layer: PointsLayer,
  area: PixelArea,
  size: number,
): Crowd | undefined {
  const shape = symbolShape(layer.symbol);
  const { rgb, alpha } = inkOf(layer.fill);
  if (shape === undefined || !alpha || layer.sizes || layer.colors)
    return undefined;
  if (hasStroke(layer) && inkOf(layer.stroke).rgb !== rgb) return undefined;
  if (!isDense(layer, area)) return undefined;
  const innerRadius = -distanceTo(shape, 0, 0) * size * area.ratio;
  const core = Math.floor(innerRadius / Math.SQRT2) - 1;
  const coats = Math.max(
    1,
    Math.ceil(Math.log(1 - NEARLY_OPAQUE / 255) / Math.log(1 - alpha)),
  );
  return core < 0 ? undefined : { rgb, core, coats };
}

/** Slides the core over the tally, and paints the pixels that enough markers cover. */
export function paintCrowds(
  surface: Surface,
  { rgb, core, coats }: Crowd,
  tally: Uint16Array,
): void {
  const { width, height } = surface.area;
  const side = 2 * core + 1;
  // Each column's count over the core's rows, with empty columns on either side.
  const columns = new Int32Array(width + 2 * side);
  for (let y = -core; y < height; y++) {
    const entering = (y + core) * width;
    const leaving = entering - side * width;
    if (y + core < height)
      for (let x = 0; x < width; x++) columns[side + x] += tally[entering + x];
    if (leaving >= 0)
      for (let x = 0; x < width; x++) columns[side + x] -= tally[leaving + x];
    if (y < 0) continue;
    let count = 0;
    for (let x = -core; x < width; x++) {
      count += columns[side + x + core] - columns[x + core];
      if (count >= coats && x >= 0) surface.under(x, y, rgb, OPAQUE);
    }
  }
}

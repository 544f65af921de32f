import type { PixelArea, PlotLayer } from '../svg/layer-painters.js';
import { traceOf } from './line-trace.js';

/** A line that runs from side to side has at most four corners in a column of pixels. */
const MAX_CORNERS_PER_COLUMN = 6;

/**
 * The corners of a solid, opaque line of one device pixel, which browsers have a quick way to stroke.
 * Undefined for any other, and for a tangle: those take a browser many times longer than our own painter.
 */
export function hairlineOf(
  layer: PlotLayer,
  area: PixelArea,
): readonly number[] | undefined {
  const isHair =
    layer.type === 'line' &&
    (layer.strokeWidth ?? 1) * area.ratio === 1 &&
    layer.stroke?.length === 7 &&
    !layer.dash?.length;
  if (!isHair) return undefined;
  const { corners, dots } = traceOf(layer, area);
  const isTangled = corners.length / 2 > MAX_CORNERS_PER_COLUMN * area.width;
  return isTangled || dots.length ? undefined : corners;
}

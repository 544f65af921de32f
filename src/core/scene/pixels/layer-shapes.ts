import type { Box, PathNode, PointsLayer, TextNode } from '../scene.js';
import { pixelArea, type PlotLayer } from '../svg/layer-painters.js';
import { lineShapes, traceOf } from './line-trace.js';
import { markerShapes } from './marker-shapes.js';
import { stacksOf, tallyFor, type Stacks } from './marker-stacks.js';
import { rasterShapes } from './raster.js';

/** Vectors are reduced, and pictures are exported, at this many pixels per CSS pixel. */
export const FINE_RATIO = 2;

/** Up to here every row keeps a marker of its own. */
const MAX_UNSTACKED_ROWS = 2000;

export function vectorStacks(
  layer: PointsLayer,
  clip: Box,
  ratio = FINE_RATIO,
): Stacks {
  const area = pixelArea(clip, ratio);
  return stacksOf(
    layer,
    area,
    layer.x.values.length > MAX_UNSTACKED_ROWS ? tallyFor(area) : undefined,
  );
}

export function layerShapes(
  layer: PlotLayer,
  clip: Box,
): (PathNode | TextNode)[] {
  if (layer.type === 'raster') return rasterShapes(layer, clip);
  if (layer.type === 'points')
    return markerShapes(layer, vectorStacks(layer, clip));
  const area = pixelArea(clip, FINE_RATIO);
  return lineShapes(layer, traceOf(layer, area), area);
}

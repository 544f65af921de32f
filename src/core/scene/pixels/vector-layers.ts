import type { Box, PathNode, PointsLayer, TextNode } from '../scene.js';
import type { PlotLayer } from '../svg/layer-painters.js';
import { lineShapes, traceOf } from './line-trace.js';
import { markerShapes } from './marker-shapes.js';
import { stacksOf, tallyFor, type Stacks } from './marker-stacks.js';
import { pixelArea } from './pixel-area.js';
import { rasterShapes } from './raster.js';

/** The most that neighbouring layers hold on screen before they go to a canvas. */
const MAX_SVG_MARKERS = 2000;
const MAX_SVG_LINE_ROWS = 10_000;
const MAX_SVG_CELLS = 2500;

export function layerCost(layer: PlotLayer): number {
  if (layer.type === 'raster')
    return layer.smooth ? 1 : (layer.columns * layer.rows) / MAX_SVG_CELLS;
  return (
    layer.x.values.length /
    (layer.type === 'points' ? MAX_SVG_MARKERS : MAX_SVG_LINE_ROWS)
  );
}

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

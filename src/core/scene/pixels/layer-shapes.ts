import type { Box, PathNode, TextNode } from '../scene.js';
import { type PlotLayer } from '../svg/layer-painters.js';
import { rasterShapes } from './raster.js';
import { vectorShapes } from './vector-layers.js';

export function layerShapes(
  layer: PlotLayer,
  clip: Box,
): (PathNode | TextNode)[] {
  return layer.type === 'raster'
    ? rasterShapes(layer, clip)
    : vectorShapes(layer, clip);
}

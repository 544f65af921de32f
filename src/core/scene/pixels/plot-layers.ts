import type { LayerPainters, PlotLayer } from '../svg/layer-painters.js';
import { exportedLayers } from './layer-export.js';
import { layerPixels } from './layer-pixels.js';
import { layerShapes } from './layer-shapes.js';

/** The most that neighbouring layers hold on screen before they go to a canvas. */
const MAX_SVG_MARKERS = 2000;
const MAX_SVG_LINE_ROWS = 10_000;
const MAX_SVG_CELLS = 2500;

function cost(layer: PlotLayer): number {
  if (layer.type === 'raster')
    return layer.smooth ? 1 : (layer.columns * layer.rows) / MAX_SVG_CELLS;
  return (
    layer.x.values.length /
    (layer.type === 'points' ? MAX_SVG_MARKERS : MAX_SVG_LINE_ROWS)
  );
}

export const plotLayers: LayerPainters = {
  cost,
  shapes: layerShapes,
  pixels: layerPixels,
  exported: exportedLayers,
};

import type { LayerPainters } from '../svg/layer-painters.js';
import { hairlineOf } from './hairline.js';
import { exportedLayers } from './layer-export.js';
import { layerPixels } from './layer-pixels.js';
import { layerCost, layerShapes } from './vector-layers.js';

export const plotLayers: LayerPainters = {
  cost: layerCost,
  shapes: layerShapes,
  hairline: hairlineOf,
  pixels: layerPixels,
  exported: exportedLayers,
};

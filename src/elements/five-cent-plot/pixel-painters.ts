// What paints a dense plot, in one piece that loads on demand.
export { plotLayers as layers } from '../../core/scene/pixels/plot-layers.js';
export { canvasGroup } from '../chart-element/painting/canvas-group.js';

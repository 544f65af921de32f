import { plotLayers } from '../../scene/pixels/plot-layers.js';
import type { Chart } from '../chart.js';
import type { PlotOptions } from './kind-registry.js';
import { plotChart } from './plot-chart.js';

export { defineKind } from './kind.js';
export type {
  AxisPlan,
  Kind,
  Painted,
  Panel,
  PanelPlan,
  PlotArea,
  Scale,
  Series,
  Source,
  SubPlot,
  SubPlotGrid,
} from './kind.js';
export {
  plotKeywords,
  registerKind,
  type PlotKeywords,
  type PlotOptions,
} from './kind-registry.js';
export { figuresOf } from './layout.js';

export const plot: Chart<PlotOptions> = /* @__PURE__ */ plotChart(plotLayers);

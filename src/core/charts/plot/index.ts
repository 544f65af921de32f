import { plotLayers } from '../../scene/pixels/plot-layers.js';
import type { Chart } from '../chart.js';
import { declarations, type PlotOptions } from './kind-registry.js';
import { layoutPlot } from './layout.js';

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

export const plot: Chart<PlotOptions> = {
  tag: 'five-cent-plot',
  name: 'Plot',
  get keywords() {
    return declarations().keywords;
  },
  get themes() {
    return declarations().themes;
  },
  get dataKeywords() {
    return declarations().dataKeywords;
  },
  layers: plotLayers,
  // prettier-ignore
  viewKeywords: ['kind', 'x', 'y', 'z', 'swap', 'twin_x', 'twin_y', 'ax_scale', 'ax2_scale', 'trans_x', 'trans_y', 'trans_x2', 'trans_y2', 'legend', 'row', 'col', 'wrap', 'fig_groups'],
  layout: layoutPlot,
};

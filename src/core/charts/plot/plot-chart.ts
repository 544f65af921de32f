import type { LayerPainters } from '../../scene/svg/layer-painters.js';
import type { Chart } from '../chart.js';
import { declarations, type PlotOptions } from './kind-registry.js';
import { layoutPlot } from './layout.js';

/** The plot, with the painters of its points, lines and rasters. */
export function plotChart(layers: LayerPainters): Chart<PlotOptions> {
  return {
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
    layers,
    // prettier-ignore
    viewKeywords: ['kind', 'x', 'y', 'z', 'swap', 'twin_x', 'twin_y', 'ax_scale', 'ax2_scale', 'trans_x', 'trans_y', 'trans_x2', 'trans_y2', 'legend', 'row', 'col', 'wrap', 'fig_groups'],
    layout: layoutPlot,
  };
}

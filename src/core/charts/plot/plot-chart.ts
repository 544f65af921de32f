import { registryOf, type Chart } from '../../drawing/chart.js';
import type { Keywords } from '../../keywords/keyword.js';
import { plotLayers } from '../../scene/pixels/plot-layers.js';
import { labelOf } from './data/column-labels.js';
import type { FigureOptions } from './keywords/figure-keywords.js';
import { KindRegistry } from './kind-registry.js';
import type { Kind } from './kind.js';
import { hasOwnData, valuesInLayer } from './layers/layer-keywords.js';
import { layoutPlot } from './layout.js';

/** The plot, able to draw these kinds and any that are registered. `withSpellings` adds the names that span them. */
export function plotChart<Values extends FigureOptions>(
  builtIn: Readonly<Record<string, Kind>>,
  withSpellings?: (keywords: Keywords) => Keywords,
): Chart<Values> {
  const kinds = new KindRegistry(builtIn, withSpellings);
  return {
    tag: 'five-cent-plot',
    name: 'Plot',
    get keywords() {
      return kinds.declarations.keywords;
    },
    get themes() {
      return kinds.declarations.themes;
    },
    get dataKeywords() {
      return kinds.declarations.dataKeywords;
    },
    carriesData: ({ layers }) => !!layers?.length && layers.every(hasOwnData),
    layers: plotLayers,
    phrases: [
      async () => (await import('../../format/words/plots.js')).PLOT_PHRASES,
      async () =>
        (await import('../../format/words/analysis.js')).ANALYSIS_PHRASES,
    ],
    // prettier-ignore
    viewKeywords: ['kind', 'x', 'y', 'z', 'swap', 'twin_x', 'twin_y', 'ax_scale', 'ax2_scale', 'trans_x', 'trans_y', 'trans_x2', 'trans_y2', 'legend', 'row', 'col', 'wrap', 'fig_groups'],
    limitKeywords: [
      'zoom',
      ...['x', 'y', 'x2', 'y2'].flatMap((axis) => [`${axis}min`, `${axis}max`]),
    ],
    nestedValues: ({ layers = [] }, names) =>
      layers.flatMap((layer) =>
        valuesInLayer(layer, names, registryOf(kinds.declarations)),
      ),
    hasBrush: true,
    labelOf,
    prepare: (options) => kinds.load(options),
    layout: (data, options, context) =>
      layoutPlot(data, options, context, kinds),
  };
}

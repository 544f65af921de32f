import type { Chart } from '../../drawing/chart.js';
import { loadIcons } from './font-awesome.js';
import { waffleKeywords, type WaffleOptions } from './keywords.js';
import { layoutWaffle } from './layout.js';
import { waffleNeeds } from './needs.js';

export { registerIcons } from './pictures.js';
export { waffleKeywords, type WaffleOptions };

export const waffle: Chart<WaffleOptions> = {
  tag: 'waffle-chart',
  name: 'Waffle chart',
  keywords: waffleKeywords,
  dataKeywords: ['plots'],
  themes: {
    classic: {
      // Set2, as PyWaffle has it.
      palette:
        '#66c2a5 #fc8d62 #8da0cb #e78ac3 #a6d854 #ffd92f #e5c494 #b3b3b3',
      plot_anchor: 'W',
      legend_pinned: true,
      rounding_rule: 'nearest',
    },
  },
  prepare: (options) => loadIcons(waffleNeeds(options).icons),
  layout: layoutWaffle,
};

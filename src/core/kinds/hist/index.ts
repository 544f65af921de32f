import { defineKind } from '../../charts/plot/kind.js';
import { filtersPlanes } from '../imshow/keywords.js';
import { histKeywords } from './keywords.js';

export const hist = defineKind({
  name: 'Histogram',
  keywords: histKeywords,
  defaults: (options) => ({
    auto_scale: false,
    lines_width: 1.5,
    hist_align: options.hist_discrete ? 'left' : 'mid',
    // Bars are see-through only where a curve or other bars may share their place.
    hist_fill_alpha:
      options.hist_kde_on ||
      (!options.hist_stacked &&
        (options.legend?.length || `${options.x}`.includes(',')))
        ? 0.5
        : 1,
  }),
  themes: { classic: { hist_fill_alpha: 0.5 } },
  filtersItself: filtersPlanes,
  refuses: ['twin_x', 'row=y', 'wrap=y'],
  load: () => import('./hist-layout.js'),
});

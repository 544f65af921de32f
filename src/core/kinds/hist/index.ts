import { defineKind } from '../../charts/plot/kind.js';
import { revised } from '../../keywords/revised.js';
import { filtersPlanes } from '../imshow/keywords.js';
import { histKeywords } from './keywords.js';

export const hist = defineKind({
  name: 'Histogram',
  keywords: histKeywords,
  defaults(options) {
    const overlap =
      !options.hist_stacked &&
      Boolean(options.legend?.length || `${options.x}`.includes(','));
    const isOutlined =
      overlap && !options.hist_kde_on && !options.hist_edge_width;
    // Bars are see-through only where a curve or other bars may share their place.
    const alpha = options.hist_kde_on || overlap ? 0.5 : 1;
    return {
      auto_scale: false,
      lines_width: 1.5,
      hist_align: options.hist_discrete ? 'left' : 'mid',
      hist_outline: revised(isOutlined, false),
      hist_fill_alpha: revised(isOutlined ? 0.22 : alpha, alpha),
    };
  },
  themes: { classic: { hist_fill_alpha: 0.5 } },
  isSolid: true,
  filtersItself: filtersPlanes,
  refuses: ['twin_x', 'row=y', 'wrap=y'],
  load: () => import('./hist-layout.js'),
});

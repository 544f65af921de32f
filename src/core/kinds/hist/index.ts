import { defineKind } from '../../charts/plot/kind.js';
import { revised } from '../../keywords/revised.js';
import { filtersPlanes } from '../imshow/keywords.js';
import { histKeywords } from './keywords.js';

const NAME = 'Histogram';
const OUTLINED_ALPHA = 0.22;

export const hist = defineKind({
  name: NAME,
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
      hist_fill_alpha: revised(isOutlined ? OUTLINED_ALPHA : alpha, alpha),
    };
  },
  layerDefaults: (_, { below, above }) =>
    [...below, ...above].some(({ kind }) => kind.name === NAME)
      ? { hist_outline: true, hist_fill_alpha: OUTLINED_ALPHA }
      : {},
  themes: { classic: { hist_fill_alpha: 0.5 } },
  isSolid: true,
  filtersItself: filtersPlanes,
  refuses: ['twin_x', 'row=y', 'wrap=y'],
  load: () => import('./hist-layout.js'),
});

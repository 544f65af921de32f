import { defineKind } from '../../kind.js';
import { histKeywords } from './keywords.js';

export const hist = defineKind({
  name: 'Histogram',
  keywords: histKeywords,
  defaults: (options) => ({
    auto_scale: false,
    lines_width: 1.5,
    hist_align: options.hist_discrete ? 'left' : 'mid',
  }),
  themes: { dark: { hist_fill_alpha: 0.65 } },
  refuses: ['twin_x', 'row=y', 'wrap=y'],
  load: () => import('./hist-layout.js'),
});

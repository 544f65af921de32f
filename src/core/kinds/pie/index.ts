import { defineKind } from '../../charts/plot/kind.js';
import { pieKeywords } from './keywords.js';

export const pie = defineKind<typeof pieKeywords>({
  name: 'Pie chart',
  keywords: pieKeywords,
  defaults: (options) => ({
    pie_percents: Boolean(options.data_labels),
    // A list for explode goes by place, so the wedges keep their natural order.
    sort: options.pie_explode?.each.length ? true : undefined,
  }),
  themes: {
    classic: {
      pie_fill_alpha: 0.85,
      pie_font_color: '#444444',
      pie_percents_font_color: '#444444',
    },
  },
  needs: ['x', 'y'],
  refuses: [
    'twin_x',
    'twin_y',
    'legend',
    'color_by',
    'row=y',
    'col=x',
    'wrap=y',
    'wrap=x',
  ],
  load: () => import('./layout.js'),
});

import { defineKind } from '../../charts/plot/kind.js';
import { isGiven } from '../../keywords/options.js';
import { boxKeywords } from './keywords.js';

export const boxplot = defineKind({
  name: 'Box plot',
  keywords: boxKeywords,
  needs: ['y'],
  refuses: ['twin_y'],
  firstColor: 1,
  legendMayEqualGroups: true,
  defaults: (options) => ({
    marker_size: 4,
    legend_marker_size: isGiven(options, 'marker_size') ? undefined : 7,
    marker_edge_width: 1,
    marker_cycle: 'o',
    marker_jitter: true,
    markers: !options.violin_on || options.violin_markers,
    box_range_lines_on: !options.violin_on,
  }),
  themes: {
    white: { box_fill_color: '#eeeeee', box_group_label_edge_color: '#555555' },
    dark: {
      box_fill_color: '#16181d',
      box_edge_color: '#86a9e6',
      box_divider_color: '#5c616b',
      box_range_lines_color: '#5c616b',
      box_stat_line_color: '#b9bdc6',
      box_group_label_edge_color: '#444851',
      box_grand_mean_color: '#d5d8de',
      box_grand_median_color: '#8f9dff',
      violin_box_color: '#d5d8de',
      violin_median_color: '#16181d',
    },
    classic: {
      box_edge_width: 0.5,
      box_median_width: 1,
      box_group_label_edge_color: '#aaaaaa',
      box_group_label_font_color: '#666666',
      box_group_title_font_color: '#666666',
    },
  },
  load: () => import('./box-layout.js'),
});

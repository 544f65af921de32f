import { defineKind } from '../../charts/plot/kind.js';
import { nestedShare } from '../../charts/plot/layers/nesting.js';
import { isGiven } from '../../keywords/options.js';
import { revised } from '../../keywords/revised.js';
import { boxKeywords, givesAny } from './keywords.js';

const NAME = 'Box plot';

export const boxplot = defineKind({
  name: NAME,
  keywords: boxKeywords,
  needs: ['y'],
  refuses: ['twin_y'],
  firstColor: 1,
  legendMayEqualGroups: true,
  defaults(options) {
    const isAsked = (prefix: string): boolean => givesAny(options, prefix);
    const isStyled = (
      ['marker_edge_color', 'marker_edge_width', 'marker_fill'] as const
    ).some((name) => isGiven(options, name));
    return {
      marker_size: revised(5, 4),
      legend_marker_size: isGiven(options, 'marker_size') ? undefined : 7,
      marker_edge_width: revised(Number(isStyled), 1),
      marker_fill: revised(!isStyled, false),
      marker_alpha: revised(isStyled ? 1 : 0.8, 1),
      marker_cycle: 'o',
      marker_jitter: true,
      markers: !options.violin_on || options.violin_markers,
      box_fill_alpha: revised(isGiven(options, 'box_fill_color') ? 1 : 0.2, 1),
      box_stat_line_on: revised(isAsked('box_stat_line'), true),
      box_range_lines_on: revised(
        isAsked('box_range_lines'),
        !options.violin_on,
      ),
    };
  },
  layerDefaults({ box_width, box_max_width }, neighbours) {
    const share = nestedShare(NAME, neighbours);
    if (!share) return {};
    return {
      box_width: box_width * share,
      box_max_width: box_max_width && box_max_width * share,
    };
  },
  themes: {
    dark: {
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

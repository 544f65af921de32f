import type { Chart } from '../../drawing/chart.js';
import { sunburstKeywords, type SunburstOptions } from './keywords.js';
import { layoutSunburst } from './layout.js';

export { sunburstKeywords, type SunburstOptions };

export const sunburst: Chart<SunburstOptions> = {
  tag: 'sun-burst',
  name: 'Sunburst chart',
  keywords: sunburstKeywords,
  viewKeywords: ['root'],
  themes: {
    classic: {
      start_angle: 90,
      direction: 'counterclockwise',
      hole: 0,
      ring_width: 0.4,
      cmap: 'autumn',
      wedge_edge_color: 'k',
      wedge_edge_width: 0.75,
      label_format: '{name} ({value:.2f})',
      label_font_weight: 'normal',
    },
  },
  layout: layoutSunburst,
};

import { defineKind } from '../../charts/plot/kind.js';
import { CELL_DEFAULTS, CELL_REFUSALS } from '../grid/grid-kind.js';
import { heatmapKeywords } from './keywords.js';

export const heatmap = defineKind<typeof heatmapKeywords>({
  name: 'Heatmap',
  keywords: heatmapKeywords,
  defaults: (options) => ({
    ...CELL_DEFAULTS,
    // vishelper's heatmap shares this keyword with the category heatmap.
    z_scale: (options as { log10?: boolean }).log10 ? 'log' : undefined,
  }),
  themes: { classic: { heatmap_font_color: '#ffffff' } },
  refuses: CELL_REFUSALS,
  load: () => import('./layout.js'),
});

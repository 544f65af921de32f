import { defineKind } from '../../charts/plot/kind.js';
import { CELL_DEFAULTS, CELL_REFUSALS } from '../grid/grid-kind.js';
import { heatmapKeywords } from './keywords.js';

export const heatmap = defineKind<typeof heatmapKeywords>({
  name: 'Heatmap',
  keywords: heatmapKeywords,
  defaults: CELL_DEFAULTS,
  themes: { classic: { heatmap_font_color: '#ffffff' } },
  refuses: CELL_REFUSALS,
  load: () => import('./layout.js'),
});

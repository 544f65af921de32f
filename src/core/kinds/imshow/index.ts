import { defineKind } from '../../charts/plot/kind.js';
import { CELL_DEFAULTS, CELL_REFUSALS } from '../grid/grid-kind.js';
import { filtersPlanes, imshowKeywords } from './keywords.js';

export const imshow = defineKind<typeof imshowKeywords>({
  name: 'Image',
  keywords: imshowKeywords,
  defaults: {
    ...CELL_DEFAULTS,
    cmap: 'gray',
    interp: 'none',
    tick_labels_major_x: false,
    tick_labels_major_y: false,
  },
  filtersItself: filtersPlanes,
  refuses: CELL_REFUSALS,
  load: () => import('./layout.js'),
});

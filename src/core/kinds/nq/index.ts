import { defineKind } from '../../charts/plot/kind.js';
import { revised } from '../../keywords/revised.js';
import { nqKeywords } from './keywords.js';

export const nq = defineKind({
  name: 'Normal quantile plot',
  keywords: nqKeywords,
  defaults: {
    lines_width: revised(2, undefined),
    marker_size: revised(6, undefined),
    marker_fill: revised(true, undefined),
    marker_cycle: revised('o', undefined),
  },
  refuses: ['y', 'swap', 'twin_x'],
  load: () => import('./nq-layout.js'),
});

import { defineKind } from '../../charts/plot/kind.js';
import { nqKeywords } from './keywords.js';

export const nq = defineKind({
  name: 'Normal quantile plot',
  keywords: nqKeywords,
  refuses: ['y', 'swap', 'twin_x'],
  load: () => import('./nq-layout.js'),
});

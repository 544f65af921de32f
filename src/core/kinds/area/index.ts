import { defineKind } from '../../charts/plot/kind.js';
import { areaKeywords } from './keywords.js';

export const area = defineKind({
  name: 'Area chart',
  keywords: areaKeywords,
  needs: ['x', 'y'],
  defaults: { markers: false },
  load: () => import('./area-layout.js'),
});

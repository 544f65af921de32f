import { defineKind } from '../../charts/plot/kind.js';
import { ganttKeywords } from './keywords.js';

export const gantt = defineKind<typeof ganttKeywords>({
  name: 'Gantt chart',
  keywords: ganttKeywords,
  defaults: { grid_major_y: false, ticks_major_y: false },
  themes: {
    dark: { gantt_today_color: '#c4c7cc' },
    classic: { gantt_fill_alpha: 0.75 },
  },
  needs: ['x', 'y'],
  refuses: ['twin_x', 'twin_y', 'swap', 'col=x', 'wrap=x'],
  unshared: ['y'],
  wholeX: true,
  load: () => import('./layout.js'),
});

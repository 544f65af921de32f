import type { Kind } from '../../kind.js';
import { barKeywords } from './keywords.js';

function barKind(horizontal: boolean): Kind<typeof barKeywords> {
  return {
    name: 'Bar chart',
    keywords: barKeywords,
    needs: ['x', 'y'],
    defaults: (options) => ({
      horizontal,
      [horizontal || options.bar_horizontal ? 'grid_major_y' : 'grid_major_x']:
        false,
    }),
    themes: { dark: { bar_error_color: '#d5d8de' } },
    load: () => import('./bar-layout.js'),
  };
}

export const bar = /* @__PURE__ */ barKind(false);
export const barh = /* @__PURE__ */ barKind(true);

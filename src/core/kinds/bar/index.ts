import type { Kind } from '../../charts/plot/kind.js';
import { revised } from '../../keywords/revised.js';
import { barKeywords } from './keywords.js';

function barKind(horizontal: boolean): Kind<typeof barKeywords> {
  return {
    name: 'Bar chart',
    keywords: barKeywords,
    needs: ['x', 'y'],
    refuses: ['twin_y'],
    isSolid: true,
    defaults(options) {
      const along = horizontal || options.bar_horizontal ? 'y' : 'x';
      return {
        horizontal,
        [`grid_major_${along}`]: revised(undefined, false),
        [`ticks_major_${along}`]: revised(undefined, false),
      };
    },
    themes: {
      classic: { bar_fill_alpha: 0.75 },
    },
    load: () => import('./bar-layout.js'),
  };
}

export const bar = /* @__PURE__ */ barKind(false);
export const barh = /* @__PURE__ */ barKind(true);

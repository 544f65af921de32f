import type { Kind } from '../../charts/plot/kind.js';
import { nestedShare } from '../../charts/plot/layers/nesting.js';
import { revised } from '../../keywords/revised.js';
import { BAR_WIDTH, barKeywords } from './keywords.js';

const NAME = 'Bar chart';

function barKind(horizontal: boolean): Kind<typeof barKeywords> {
  return {
    name: NAME,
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
    layerDefaults({ y }, neighbours) {
      const share = nestedShare(NAME, neighbours);
      const hasDots = neighbours.above.some(
        ({ kind, options }) => !kind.isSolid && `${options.y}` === `${y}`,
      );
      // Written values would hide the dots of the same column.
      return {
        bar_width: share && BAR_WIDTH * share,
        data_labels: hasDots ? false : undefined,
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

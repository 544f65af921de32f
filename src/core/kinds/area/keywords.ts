import type { Panel } from '../../charts/plot/kind.js';
import { color } from '../../keywords/color-values.js';
import { look } from '../../keywords/keyword.js';
import { fraction } from '../../keywords/values.js';
import { barDirections } from '../bar/keywords.js';
import { histKeywords } from '../hist/keywords.js';
import { curveKeywords } from '../xy/keywords.js';

/** `normalize` is another name for the histogram's keyword. */
// prettier-ignore
export const areaKeywords = {
  ...curveKeywords,
  stacked: barDirections.stacked,
  hist_normalize: histKeywords.hist_normalize,
  area_fill_color: look(color, undefined, `The areas' fill. By default, each series' colour.`),
  area_fill_alpha: look(fraction, undefined, `The areas' opacity. By default, see-through unless they are stacked.`),
};

export type AreaPanel = Panel<typeof areaKeywords>;

import { help, option } from '../../../../keywords/keyword.js';
import { choice, either, list, number } from '../../../../keywords/values.js';
import { defineKind } from '../../kind.js';
import {
  CELL_DEFAULTS,
  CELL_REFUSALS,
  interpKeywords,
  withColoring,
} from '../grid/grid-kind.js';

// prettier-ignore
export const imshowKeywords = {
  ...interpKeywords,
  stretch: option(either(number(), list(number(), 2)), undefined, help`Spreads an image's colours over this many standard deviations each side of the mean; or a pair, for below and above.`),
  cfa: option(choice(['rggb', 'bggr', 'grbg', 'gbrg']), undefined, help`Splits an image's 2 by 2 colour mosaic into a column Plane: r, gr, gb and b. Also of hist.`),
};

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
  refuses: CELL_REFUSALS,
  load: () => withColoring(import('./layout.js')),
});

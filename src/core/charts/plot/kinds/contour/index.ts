import {
  EDGE,
  element,
  FILL,
  LINE,
} from '../../../../keywords/base-attributes.js';
import {
  alias,
  help,
  look,
  type ValueType,
} from '../../../../keywords/keyword.js';
import { boolean, integer, list, number } from '../../../../keywords/values.js';
import { NEAR_BLACK, WHITE } from '../../../../scene/color.js';
import { defineKind } from '../../kind.js';
import { interpKeywords, withColoring } from '../grid/grid-kind.js';

const MAX_LEVELS = 256;

const levels: ValueType<number | readonly number[]> = {
  kind: 'any',
  expects: `a whole number from 2 up to ${MAX_LEVELS}, or a list of that many different levels`,
  parse(raw, context) {
    const listed = [...new Set(list(number()).parse(raw, context))];
    return listed.length > 1 && listed.length <= MAX_LEVELS
      ? listed.sort((a, b) => a - b)
      : integer(2, MAX_LEVELS).parse(raw, context);
  },
};

// prettier-ignore
export const contourKeywords = {
  ...interpKeywords,
  filled: look(boolean, true, help`Whether the bands between contour lines are filled.`),
  levels: look(levels, 20, help`The number of contour levels, evenly spaced from the least z to the greatest; or the levels themselves.`),
  show_points: look(boolean, false, help`Marks the points that a contour plot is made from.`),
  contour_filled: alias('filled'),
  contour_levels: alias('levels'),
  contour_interp: alias('interp'),
  contour_show_points: alias('show_points'),
  ...element('contour', LINE, help`the contours, where they are not filled`),
  ...element('contour', { ...EDGE, fill_alpha: FILL.fill_alpha }, help`filled contours`),
};

export const contour = defineKind<typeof contourKeywords>({
  name: 'Contour plot',
  keywords: contourKeywords,
  defaults: ({ legend }) => ({
    auto_scale: false,
    marker_size: 4,
    marker_edge_width: 0.75,
    marker_edge_color: NEAR_BLACK,
    // A legend is about the points. Without one, they are white, which shows on any colour map.
    ...(legend?.length
      ? { show_points: true, marker_fill: true }
      : { marker_fill_color: WHITE }),
  }),
  refuses: ['twin_x', 'twin_y', 'color_by'],
  load: () => withColoring(import('./layout.js')),
});

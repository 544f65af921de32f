import { EDGE, element, FILL, LINE } from '../../keywords/base-attributes.js';
import { alias, look, type ValueType } from '../../keywords/keyword.js';
import { boolean, integer, list, number } from '../../keywords/values.js';
import { interpKeywords } from '../grid/grid-kind.js';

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
  filled: look(boolean, true, 'Whether the bands between contour lines are filled.'),
  levels: look(levels, 20, 'The number of contour levels, evenly spaced from the least z to the greatest; or the levels themselves. By default, about a dozen round ones.'),
  show_points: look(boolean, false, 'Marks the points that a contour plot is made from.'),
  contour_filled: alias('filled'),
  contour_levels: alias('levels'),
  contour_interp: alias('interp'),
  contour_show_points: alias('show_points'),
  ...element('contour', LINE, 'the contours, where they are not filled'),
  ...element('contour', { ...EDGE, fill_alpha: FILL.fill_alpha }, 'filled contours'),
};

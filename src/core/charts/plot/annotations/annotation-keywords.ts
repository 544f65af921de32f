import {
  element,
  FILL,
  FONT,
  ink,
  LINE,
} from '../../../keywords/base-attributes.js';
import { option } from '../../../keywords/keyword.js';
import { records } from '../layers/layer-keywords.js';

// prettier-ignore
export const annotationKeywords = {
  annotations: option(records, undefined, 'Notes in data values: {text, x, y} at a point, x or y alone for a rule, and [from, to] for a shaded range. Each may have a color, an axis and a panel.'),
  ...element('annotation', FONT, 'the annotations', { font_size: 12.5 }),
  ...element('annotation_line', LINE, `the annotations' rules and leader lines`, { color: ink(0.6) }),
  ...element('annotation', FILL, `the annotations' shaded ranges`, { fill_color: 'currentColor', fill_alpha: 0.08 }),
};

import {
  EDGE,
  element,
  FILL,
  FONT,
  ink,
} from '../../keywords/base-attributes.js';
import { look, type ValueType } from '../../keywords/keyword.js';
import { revised } from '../../keywords/revised.js';
import { withShortNames } from '../../keywords/short-names.js';
import { boolean, itemsOf, list, number } from '../../keywords/values.js';
import {
  dataLabelKeywords,
  sortKeywords,
  topKeywords,
} from '../samples/keywords.js';

const radii = number(0, 10);

/** How far out each wedge lies, and how far those that the list doesn't reach. */
const explode: ValueType<
  { each: readonly number[]; rest: number },
  number | readonly (number | string)[]
> = {
  kind: 'any',
  expects: 'a list of numbers from 0 up to 10, or ["all", 0.1]',
  parse(raw, context) {
    const items = itemsOf(raw, true);
    const isAll = items[0] === 'all';
    const each = isAll ? [] : list(radii).parse(items, context);
    const rest = isAll ? radii.parse(items[1], context) : 0;
    return each && rest !== undefined ? { each, rest } : undefined;
  },
};

// prettier-ignore
export const pieKeywords = {
  ...topKeywords,
  ...dataLabelKeywords,
  ascending: sortKeywords.ascending,
  ...withShortNames('pie_', {
    pie_start_angle: look(number(), 90, 'Where the first wedge starts, in degrees counter-clockwise from the right.'),
    pie_counter_clock: look(boolean, false, 'Lays the wedges out counter-clockwise.'),
    pie_radius: look(number(0.01, 10), 1, `The pie's radius. At 1, it fills the plot area with its labels.`),
    pie_inner_radius: look(radii, 0, 'The radius of the hole, in the units of pie_radius.'),
    pie_explode: look(explode, undefined, 'How far each wedge is pulled out, in radii; or ["all", 0.1].'),
    pie_label_distance: look(radii, 1.05, 'The distance of the labels from the centre, in radii.'),
    pie_rotate_labels: look(boolean, false, 'Turns each label to point away from the centre.'),
    pie_leaders: look(boolean, revised(true, false), 'Moves crowded labels apart, with a line from each to its wedge.'),
    pie_shadow: look(boolean, false, 'Draws a shadow under the pie.'),
    pie_percents: look(boolean, false, `Writes each wedge's share. By default, as data_labels says.`),
    pie_percents_distance: look(radii, 0.6, 'The distance of the shares from the centre, in radii. In a ring, its middle by default.'),
    ...element('pie_percents', FONT, 'the shares', { font_size: revised(12, 11) }),
  }),
  pie_shared_legend: look(boolean, revised(true, false), 'Names the wedges of several pies in one legend, unless legend says otherwise.'),
  ...element('pie', { ...FILL, ...EDGE }, 'the wedges'),
  ...element('pie', FONT, `the wedges' labels`, { font_size: revised(12, 11), font_color: ink(0.85) }),
};

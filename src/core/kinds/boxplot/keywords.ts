import {
  EDGE,
  element,
  FILL,
  ink,
  LABEL,
  LINE,
  lineStyle,
  ON,
  varying,
} from '../../keywords/base-attributes.js';
import { color } from '../../keywords/color-values.js';
import {
  alias,
  look,
  option,
  type Options,
  orSwitch,
} from '../../keywords/keyword.js';
import { isGiven } from '../../keywords/options.js';
import { revised } from '../../keywords/revised.js';
import { withShortNames } from '../../keywords/short-names.js';
import {
  boolean,
  choice,
  fraction,
  glyph,
  number,
  pixels,
  text,
} from '../../keywords/values.js';
import { sequenceKeywords, sortKeywords } from '../samples/keywords.js';

const STROKE = { ...LINE, ...ON };
const SHAPE = {
  ...FILL,
  ...EDGE,
  ...ON,
  width: look(fraction, 0.5, `Width, as a share of a group's room,`),
};
const EACH_SHAPE = { ...SHAPE, ...varying({ ...FILL, ...EDGE }) };

// prettier-ignore
const extras = {
  box_notch: look(boolean, false, `Narrows each box around its median, by the median's 95% interval.`),
  ...element('box_grand_mean', STROKE, 'the line at the mean of a whole panel', { on: false, style: '--', color: '#555555' }),
  ...element('box_grand_median', STROKE, 'the line at the median of a whole panel', { on: false, style: '--', color: '#0000ff' }),
  ...element('box_group_means', STROKE, 'the lines at the mean for each value of the first groups column', { on: false, style: '--', color: '#ff00ff' }),
  ...element('box_mean_diamonds', SHAPE, 'the diamonds that span the confidence interval of each mean', { on: false, width: 0.8, edge_color: '#00ff00', edge_width: 0.7 }),
};

// prettier-ignore
export const boxKeywords = {
  ...element('box', EACH_SHAPE, 'the boxes', { fill_color: revised('C0', '#ffffff'), edge_color: revised('C0', '#4b72b0') }),
  ...sortKeywords,
  round_ticks: sequenceKeywords.round_ticks,
  box_points: look(choice(['auto', 'all', 'outliers']), revised('auto', 'all'), 'Which points are drawn over the boxes. With auto, all of few, and the outliers of many.'),
  box_names: look(choice(['auto', 'cells']), revised('auto', 'cells'), `Where upright boxes are named: in rows of cells, or with auto, one level by the axis's ticks.`),
  box_spread: look(fraction, revised(0.16, undefined), `How far the points are jittered: a standard deviation, as a share of their box's width.`),
  box_max_width: look(pixels, revised(90, undefined), 'The widest that a box is, unless box_width is given.'),
  ...element('box_median', varying(STROKE), 'the median in each box', { color: revised(undefined, '#ff7f0e'), width: 2 }),
  ...element('box_whisker', varying(STROKE), 'the whiskers'),
  ...element('box_divider', STROKE, 'the lines between the values of the first of several groups columns', { color: revised(ink(0.25), '#bbbbbb') }),
  ...element('box_range_lines', STROKE, `the caps at each box's least and greatest value`, { color: revised(ink(0.3), '#cccccc') }),
  box_range_lines_style2: look(lineStyle, '--', 'Line style of the stem between the caps.'),
  ...element('box_stat_line', STROKE, 'the line that joins a statistic of each box', { color: revised(ink(0.65), '#666666') }),
  box_stat_line: option(text, 'mean', 'The statistic that a line joins from box to box: mean, median, std, q25 and so on.', orSwitch('box_stat_line_on')),
  ...element('box_group_label', LABEL, 'the labels under the boxes', { font_size: 12, edge_color: revised(ink(0.15), '#dcdcdc') }),
  ...element('box_group_title', LABEL, 'the column names beside the labels under the boxes', { font_size: 13, font_color: ink(0.7) }),
  box_horizontal: option(boolean, undefined, 'Lays the boxes on their side, as swap does.', { inherits: ['horizontal'] }),
  ws_ax_box_title: look(pixels, 10, 'The gap between the plot area and the names of the groups columns.'),
  ...withShortNames('box_', extras),
  conf_coeff: option(number(0.001, 0.999999), 0.95, 'The confidence level of the mean diamonds.'),

  ...element('violin', EACH_SHAPE, 'the violins, which replace the boxes', { on: false, fill_color: 'C0', fill_alpha: 0.5, width: revised(0.8, 0.5), edge_color: revised('C0', '#aaaaaa') }),
  violin_box_on: look(boolean, true, 'Whether a violin holds a small box, with its median and whisker.'),
  violin_box_color: look(color, '#555555', 'The colour of the box in a violin.'),
  violin_median_color: look(color, '#ffffff', `The colour of the median's dot in a violin.`),
  violin_median_marker: look(glyph, 'o', `The shape of the median's dot in a violin.`),
  violin_median_size: look(pixels, 2, `The radius of the median's dot in a violin.`),
  ...element('violin_whisker', varying(STROKE), 'the whisker in a violin', { width: 1.5 }),
  violin_markers: look(boolean, false, 'Whether the points are drawn over violins.'),

  box: alias('box_on'),
  box_median: alias('box_median_on'),
  box_whisker: alias('box_whisker_on'),
  box_divider: alias('box_divider_on'),
  box_range_lines: alias('box_range_lines_on'),
  box_group_label: alias('box_group_label_on'),
  box_group_title: alias('box_group_title_on'),
  box_grand_mean: alias('box_grand_mean_on'),
  grand_mean: alias('box_grand_mean_on'),
  box_grand_median: alias('box_grand_median_on'),
  grand_median: alias('box_grand_median_on'),
  box_group_means: alias('box_group_means_on'),
  group_means: alias('box_group_means_on'),
  box_mean_diamonds: alias('box_mean_diamonds_on'),
  mean_diamonds: alias('box_mean_diamonds_on'),
  box_violin: alias('violin_on'),
  violin: alias('violin_on'),
};

/** Whether the user set any keyword of one part of a box plot, such as `box_stat_line`. */
export function givesAny(
  options: Options<typeof boxKeywords>,
  prefix: string,
): boolean {
  return Object.entries(boxKeywords).some(
    ([name, keyword]) =>
      name.startsWith(prefix) &&
      'type' in keyword &&
      isGiven(options, name as keyof typeof options),
  );
}

import {
  varying,
  EDGE,
  element,
  FILL,
  FONT,
  LINE,
} from '../../keywords/base-attributes.js';
import { alias, look, option } from '../../keywords/keyword.js';
import { revised } from '../../keywords/revised.js';
import { withShortNames } from '../../keywords/short-names.js';
import { boolean, choice, fraction, integer } from '../../keywords/values.js';
import {
  dataLabelKeywords,
  sequenceKeywords,
  sortKeywords,
  topKeywords,
} from '../samples/keywords.js';

/** The share of a category's room that its bars usually take. */
export const BAR_WIDTH = 0.8;

/** What bars and histograms have in common. */
// prettier-ignore
export const barDirections = {
  horizontal: option(boolean, false, 'Lays bars, bins or boxes on their side.'),
  stacked: option(boolean, false, 'Stacks the series of a bar chart or a histogram.'),
};

// prettier-ignore
export const barKeywords = {
  ...barDirections,
  ...sortKeywords,
  ...topKeywords,
  ...sequenceKeywords,
  ...dataLabelKeywords,
  ...element('data_labels', FONT, 'the values on bars', { font_size: 12 }),
  aggregate: option(choice(['sum', 'mean', 'median', 'count', 'min', 'max'], { average: 'mean' }), 'sum', `What a bar shows of its rows' values.`),
  bar_horizontal: option(boolean, undefined, 'horizontal, for bar charts alone.', { inherits: ['horizontal'] }),
  bar_stacked: option(boolean, undefined, 'stacked, for bar charts alone.', { inherits: ['stacked'] }),
  bar_width: look(fraction, revised(undefined, BAR_WIDTH), `The share of a category's room that its bars take. By default ${BAR_WIDTH}, but a bar is at most 120 px wide, and very thin ones touch.`),
  bar_align: look(choice(['center', 'edge']), 'center', 'Whether bars are centred on their tick or start at it.'),
  ...element('bar', varying({ ...FILL, ...EDGE }), 'the bars', { edge_width: 0 }),
  bar_color_by: alias('color_by'),
  ...withShortNames('bar_', {
    bar_color_by_bar: look(boolean, false, `Gives each category's bar a colour of its own.`),
    bar_show_all_groups: option(boolean, false, 'Keeps a place for the categories that filter leaves out.'),
    bar_error_bars: option(boolean, false, `Marks the standard deviation of each bar's rows, to both sides of its end.`),
    ...element('bar_error', LINE, 'the error bars', { color: revised(undefined, '#555555'), width: revised(1.5, 1) }),
    bar_rolling_mean: option(integer(0), 0, 'Draws the mean of each bar and those before it, this many in all.'),
    ...element('bar_rolling_mean_line', LINE, 'the rolling mean', { width: 2 }),
  }),
};

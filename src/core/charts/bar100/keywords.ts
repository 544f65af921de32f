import { figureSizeKeywords } from '../../guides/figure-size.js';
import { legendSide } from '../../guides/frame.js';
import { isRecord } from '../../input/json.js';
import { barThickness } from '../../keywords/bar-thickness.js';
import {
  EDGE,
  element,
  FILL,
  FONT,
  ink,
  LABEL,
  LINE,
  lineStyle,
  ON,
} from '../../keywords/base-attributes.js';
import { commonKeywords } from '../../keywords/common-keywords.js';
import {
  alias,
  look,
  option,
  type Options,
  type Spec,
  type ValueType,
} from '../../keywords/keyword.js';
import { revised } from '../../keywords/revised.js';
import { tokenStyle } from '../../keywords/text-values.js';
import {
  boolean,
  choice,
  column,
  columns,
  either,
  fraction,
  fromJson,
  integer,
  length,
  list,
  number,
  text,
} from '../../keywords/values.js';

const hatch: ValueType<string> = {
  kind: 'text',
  expects: 'a pattern of the signs / \\ | - + x and .',
  parse: (raw) =>
    typeof raw === 'string' && /^[-/\\|+x.]+$/.test(raw) ? raw : undefined,
};

/** Multiplex aligns its legend through the style of its labels. */
export function withoutAlign(raw: unknown): Spec | undefined {
  const style = fromJson(raw);
  if (!isRecord(style) || !('align' in style)) return undefined;
  const { align, ...rest } = style;
  return { legend_align: align, label_style: rest };
}

/** The keywords that the `style` of a bar or of a value can also set. */
// prettier-ignore
export const segmentKeywords = {
  min_percentage: look(number(), revised(undefined, 1), 'The least share of a bar that a segment is drawn with, in percent, so that zeros show. By default up to 1, and 2 for all of them together.'),
  pad: look(number(), 0.25, 'The gap between segments, in percent of a bar.'),
  label_style: look(tokenStyle, undefined, `The text style of the legend's entries. By default each has its segment's colour. Its align is legend_align.`, { expand: withoutAlign }),
  ...element('bar', { ...FILL, ...EDGE }, 'the segments'),
  bar_edge_style: look(lineStyle, '-', `Line style of the segments' edges.`),
  bar_height: look(fraction, 0.75, `A bar's thickness, as a share of the distance from one bar to the next.`),
  hatch: look(hatch, undefined, 'A pattern over the segments, as in matplotlib. A repeated sign is denser.'),
  color: alias('bar_fill_color'),
  fill_color: alias('bar_fill_color'),
  facecolor: alias('bar_fill_color'),
  alpha: alias('bar_fill_alpha'),
  edge_color: alias('bar_edge_color'),
  edge_width: alias('bar_edge_width'),
  linewidth: alias('bar_edge_width'),
  linestyle: alias('bar_edge_style'),
};

const switchOrLabels = either(boolean, columns);
const switchOrTemplate = either(boolean, text);

// prettier-ignore
export const bar100Keywords = {
  ...commonKeywords,
  values: alias('data'),
  name: option(text, undefined, 'The name of the bar, where the data is one bar.'),
  labels: option(list(text), undefined, 'Labels, by position, for values that have none.'),
  bar: option(column, undefined, 'The column that names the bars.'),
  label: option(column, undefined, 'The column that names the segments, in a long table. Without value, its rows are counted.'),
  value: option(columns, undefined, 'The column of amounts in a long table, or the columns that are segments in a wide one.'),
  order: option(columns, undefined, 'The labels that come first in each bar. The others follow as the data has them.'),
  sort: option(switchOrLabels, false, 'Sorts the bars by name, by total, or by the share of one or more labels. true means the first segment.'),
  sort_order: option(choice(['ascending', 'descending']), undefined, 'By default, names ascend and shares and totals descend.'),
  sort_segments: option(either(boolean, choice(['auto'])), revised('auto', false), 'Puts the largest segment first. auto does so with sums and counts, unless their labels have an order of their own.'),
  top: option(integer(1), undefined, 'Keeps this many of the largest labels, and adds the rest up as "Other".'),
  diverging: option(switchOrLabels, false, 'Centres the bars on a label, between two neighbouring labels, or after a number of segments. true means the middle.'),

  ...segmentKeywords,
  height: barThickness('height'),
  bar_spacing: look(length(1), undefined, 'The distance from one bar to the next, at most. By default it suits the number of bars and their names.'),
  orientation: look(choice(['horizontal', 'vertical']), 'horizontal', 'The direction of the bars.'),
  style_plot: look(boolean, true, 'Puts the axis label and the ticks on top, with no grid. Off puts them below, with a grid.'),

  data_labels: look(switchOrTemplate, revised(true, false), `Writes each segment's share on it, where that fits. A template can use {percent}, {value}, {label} and {bar}.`),
  ...element('data_labels', FONT, 'the data labels', { font_size: 12 }),
  totals: look(switchOrTemplate, false, `Writes each bar's total at its end. A template can use {total} and {bar}.`),
  ...element('totals', FONT, 'the totals', { font_size: 12, font_color: ink(0.7) }),
  ...element('names', { ...FONT, ...ON }, `the bars' names`, { font_size: 13 }),

  label_x: option(text, undefined, 'The label of the percentage axis, in either orientation.'),
  label_x_text: alias('label_x'),
  xlabel: alias('label_x'),
  ...element('label_x', LABEL, 'the axis label', { font_size: 12, font_color: ink(0.7) }),
  ...element('tick_labels', { ...FONT, ...ON }, 'the percent ticks', { font_size: 12, font_color: ink(0.7) }),
  ...element('grid_major', LINE, 'the grid and the tick marks'),

  ...figureSizeKeywords,
  legend_location: legendSide,
  legend_swatches: look(boolean, true, 'Puts a square of the exact colour before each entry of the legend.'),
};

export type BarOptions = Options<typeof bar100Keywords>;

import { figureSizeKeywords } from '../../guides/figure-size.js';
import { legendSide } from '../../guides/frame.js';
import { element, ink, LABEL } from '../../keywords/base-attributes.js';
import { color } from '../../keywords/color-values.js';
import { colormap } from '../../keywords/colormap-value.js';
import { commonKeywords } from '../../keywords/common-keywords.js';
import { alias, look, option, type Options } from '../../keywords/keyword.js';
import { revised } from '../../keywords/revised.js';
import { alignment, fontSize, richText } from '../../keywords/text-values.js';
import {
  anything,
  boolean,
  choice,
  column,
  either,
  glyph,
  integer,
  length,
  list,
  number,
  pixels,
  record,
  text,
} from '../../keywords/values.js';
import { headingForm, legendForm, suptitleForm } from './matplotlib-forms.js';

const HEADING = {
  ...LABEL,
  align: look(alignment, undefined, 'Alignment'),
};

const SPECS = either(record, list(record));

/** Empty text, as a template writes it, is no plots. */
const plotSpecs: typeof SPECS = {
  ...SPECS,
  parse: (raw, context) => (raw === '' ? undefined : SPECS.parse(raw, context)),
};

// prettier-ignore
const LEGEND_LOCS = [
  'best', 'upper right', 'upper left', 'lower left', 'lower right', 'right',
  'center left', 'center right', 'lower center', 'upper center', 'center',
] as const;

// prettier-ignore
export const waffleKeywords = {
  ...commonKeywords,
  values: alias('data'),
  label: option(column, undefined, 'The column that names the categories. By default, the first column of names.'),
  value: option(column, undefined, 'The column to add up. By default, the likeliest amount; with none, rows are counted.'),
  count: option(boolean, false, 'Counts the rows of each category, even if the table has columns of numbers.'),
  labels: option(list(text), undefined, 'The name of each category.'),
  top: option(integer(1), undefined, 'Keeps this many of the largest categories, and adds the rest up as "Other".'),
  sort: option(either(boolean, choice(['auto'])), revised('auto', false), 'Puts the largest category first. auto does so with sums and counts, unless their labels have an order of their own.'),
  total: option(number(0), undefined, 'The whole that the values are parts of. What they leave is drawn as empty blocks.'),

  rows: option(integer(1), undefined, 'The number of rows. Without columns, a value is a number of blocks and the grid grows sideways.'),
  columns: option(integer(1), undefined, 'The number of columns. With rows too, the values are scaled to fill the grid; with neither, it is 10 by 10.'),
  block_value: option(number(1e-300), undefined, 'What one block stands for in a grid that grows. By default, 1.'),
  rounding_rule: option(choice(['exact', 'nearest', 'floor', 'ceil', 'none']), undefined, 'How values become blocks. By default exact, which always fills a fixed grid, and nearest in a grid that grows; none draws parts of blocks.'),
  starting_location: look(choice(['SW', 'NW', 'SE', 'NE']), 'SW', 'The corner of the first block.'),
  vertical: look(boolean, false, 'Fills row by row instead of column by column.'),
  block_arranging_style: look(choice(['normal', 'snake', 'new-line']), 'normal', 'snake turns back at the end of each line; new-line starts each category on a line of its own.'),

  block_size: look(length(1, 2000), undefined, 'The height of a block, where there is room for it. By default, up to 40 pixels, or what fills a given height.'),
  block_aspect_ratio: look(number(0.01, 100), 1, `A block's width over its height.`),
  interval_ratio_x: look(number(0, 100), 0.2, 'The gap between columns, in block widths.'),
  interval_ratio_y: look(number(0, 100), 0.2, 'The gap between rows, in block heights.'),
  block_radius: look(pixels, 0, `The radius of a block's corners. A large one makes circles.`),
  block_empty_color: look(color, ink(0.12), 'The colour of the blocks that total leaves empty. If set, every empty cell is drawn.'),
  cmap_name: look(colormap, undefined, 'A colour map to take the colours from. A continuous one is sampled evenly.'),

  characters: look(list(glyph), undefined, 'A character or emoji to draw in place of blocks, or one for each category.'),
  font_file: option(text, undefined, 'The address of a font file for the characters.'),
  icons: look(list(text), undefined, 'The name of a Font Awesome Free or registered icon to draw in place of blocks, or one for each category.'),
  icon_style: look(list(choice(['solid', 'regular', 'brands'])), undefined, 'The style of the icons, or one for each category. By default solid, or brands for a brand.'),
  icon_legend: look(boolean, undefined, 'Whether the legend shows the icons or characters. By default, only emoji.'),
  font_size: look(fontSize, undefined, 'The size of icons and characters, where there is room for it. By default, they fit the block.'),
  icon_size: alias('font_size'),

  title: option(richText, undefined, 'The title: text, or an object of label, loc and fontdict.', { expand: headingForm('title') }),
  title_pad: look(pixels, undefined, 'The gap under the title.'),
  legend: option(either(boolean, record), undefined, 'false, or an object of loc, bbox_to_anchor, ncol, framealpha, fontsize, labels and title.', { expand: legendForm }),
  legend_location: legendSide,
  legend_loc: look(choice(LEGEND_LOCS, { ...LEGEND_LOCS } as never), undefined, `The legend's place as in matplotlib, by name or number. Alone, it means the nearest side.`),
  legend_bbox_to_anchor: look(list(number()), undefined, `The point that legend_loc refers to, from 0,0 at the grid's bottom left to 1,1 at its top right.`),
  legend_pinned: look(boolean, revised(true, false), `Whether a single waffle's legend lies at the very point of legend_bbox_to_anchor, where there is room, or at the nearest side.`),
  legend_borderaxespad: look(number(0, 100), undefined, 'The gap between that point and the legend, in font sizes. By default 0.5.'),
  legend_labels: option(list(text), undefined, `The legend's name for each category.`),
  legend_format: option(text, undefined, 'The text of a legend entry: a template over {label}, {value} and {percent}. By default, the label and its numbers.'),
  data_labels: look(boolean, revised(true, false), 'Whether the legend gives the numbers, and what a block stands for.'),

  plots: option(plotSpecs, undefined, 'Several waffles: a list of their keywords, or an object keyed by position, such as 311 or "3,1,1". Each inherits the outer keywords.'),
  col: option(column, undefined, 'A column with a waffle for each of its values, side by side.'),
  row: option(column, undefined, 'A column with a waffle for each of its values, one under the other.'),
  wrap: look(integer(1), undefined, 'The most waffles in one line. By default, as many as fit.'),
  plot_title: option(richText, undefined, 'The title of one waffle among several. Inside plots, title means this.', { expand: headingForm('plot_title') }),
  ...element('plot_title', HEADING, 'the title of one waffle among several', { font_weight: 600 }),
  plot_title_pad: look(pixels, undefined, 'The gap under the title of one waffle among several.'),
  suptitle: option(richText, undefined, `The figure's title. With it, title goes over each waffle.`, { expand: suptitleForm }),
  supxlabel: option(richText, undefined, 'A label under the waffles.', { expand: headingForm('supxlabel') }),
  ...element('supxlabel', HEADING, 'the label under the waffles', { font_size: 13 }),

  ...figureSizeKeywords,
  facecolor: alias('fig_fill_color'),
  plot_anchor: look(choice(['C', 'SW', 'S', 'SE', 'E', 'NE', 'N', 'NW', 'W']), undefined, 'Where the grid sits in its space. By default NW, or N under a centred title or legend.'),
  tight: look(either(boolean, record), true, 'false leaves a margin around the grid. An object sets pad, w_pad and h_pad in font sizes, and rect in shares of the space.'),
  tight_layout: alias('tight'),
  text: option(anything, undefined, 'A watermark or note, or a list of them: x, y, s, ha, va, rotation, fontsize, color, alpha and bbox.'),
};

export type WaffleOptions = Options<typeof waffleKeywords>;

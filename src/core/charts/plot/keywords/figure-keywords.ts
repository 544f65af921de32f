import { entriesOf, isRecord } from '../../../input/json.js';
import {
  EDGE,
  element,
  FILL,
  ink,
  LABEL,
  lineStyle,
} from '../../../keywords/base-attributes.js';
import { colorList, colorsByLabel } from '../../../keywords/color-values.js';
import { colormap } from '../../../keywords/colormap-value.js';
import { commonKeywords } from '../../../keywords/common-keywords.js';
import {
  alias,
  help,
  look,
  option,
  type Keyword,
  type Options,
  type Spec,
  type ValueType,
} from '../../../keywords/keyword.js';
import {
  anything,
  boolean,
  choice,
  column,
  columns,
  either,
  fraction,
  fromJson,
  integer,
  itemsOf,
  length,
  list,
  number,
  pixels,
  record,
  text,
  glyph,
  renaming,
} from '../../../keywords/values.js';
import { axisKeywords, orSwitch, position } from './axis-keywords.js';

/** In the order of their numbers. */
const PLACES = [
  'outside',
  'upper right',
  'upper left',
  'lower left',
  'lower right',
  'right',
  'center left',
  'center right',
  'lower center',
  'upper center',
  'center',
  'below',
  'above',
  'best',
] as const;

const legendPlace = choice(PLACES, {
  ...PLACES,
  bottom: 'below',
  top: 'above',
  auto: 'outside',
} as never);

const side = length(1);

/** A width and a height; one number is a square. */
const size: ValueType<readonly number[], number | readonly number[]> = {
  ...list(side, 2),
  input: undefined,
  parse(raw, context) {
    const sides = list(side).parse(raw, context) ?? [];
    return sides.length === 1
      ? [sides[0], sides[0]]
      : sides.length === 2
        ? sides
        : undefined;
  },
};

/** A list of anything, or one thing. Text is split only if it is JSON. */
const things: ValueType<readonly unknown[], unknown> = {
  kind: 'any',
  expects: 'a list',
  parse: (raw) =>
    typeof raw === 'string' && !/^\s*\[\s*[[{"].*\]\s*$/s.test(raw)
      ? [raw]
      : itemsOf(raw),
};

/** Sends an array of numbers or dates to `x_data` or `y_data`. */
function orData(name: string): { expand(raw: unknown): Spec | undefined } {
  return {
    expand(raw) {
      const isJson =
        typeof raw === 'string' &&
        /^\s*\[\s*([-\d[]|null).*[\d\]l]\s*\]\s*$|^\s*\[\d\]\s*$/s.test(raw);
      const value = isJson ? fromJson(raw) : raw;
      const isData =
        ArrayBuffer.isView(value) ||
        (Array.isArray(value) &&
          value.some((item) => typeof item !== 'string'));
      return isData ? { [name]: raw } : undefined;
    },
  };
}

const LEGEND_FIELDS = new Map(
  Object.entries({
    loc: 'location',
    where: 'location',
    fontsize: 'font_size',
    ncols: 'ncol',
    facecolor: 'fill_color',
    edgecolor: 'edge_color',
    framealpha: 'fill_alpha',
    numpoints: 'points',
    labelcolor: 'font_color',
  }),
);

function legendKeywords(raw: unknown): Spec | undefined {
  const given = fromJson(raw);
  if (!isRecord(given)) return undefined;
  return Object.fromEntries(
    [...entriesOf(given)].map(([field, value]) => [
      `legend_${LEGEND_FIELDS.get(field) ?? field}`,
      field === 'where' && value === 'right' ? 'outside' : value,
    ]),
  );
}

const BOX = { ...FILL, ...EDGE };
const spine = (which: string): Keyword<boolean | undefined, boolean> =>
  look(boolean, undefined, help`Whether the plot area has its ${which} edge.`, {
    inherits: ['spines'],
  });
const gap = (pixelCount: number, between: string): Keyword<number, number> =>
  look(pixels, pixelCount, help`The gap between ${between}.`);
const guides = (what: string): Keyword =>
  option(
    anything,
    undefined,
    help`${what}: values, columns, or lists of value, colour, style, width, alpha and legend text.`,
  );

/** The keywords of every kind. */
// prettier-ignore
export const figureKeywords = {
  ...commonKeywords,
  ...axisKeywords,
  df: alias('data'),
  kind: option(text, 'plot', help`The kind of plot.`),
  x: option(columns, undefined, help`The column or columns along the x axis, or an array of values.`, orData('x_data')),
  y: option(columns, undefined, help`The column or columns along the y axis, or an array of values.`, orData('y_data')),
  z: option(column, undefined, help`The column that colour shows.`),
  x_data: option(anything, undefined, help`The x values themselves: an array, or one for each series.`),
  y_data: option(anything, undefined, help`The y values themselves: an array, or one for each series.`),
  filter: option(text, undefined, help`Which rows to draw, as in: Origin=="USA" & Cylinders>=6.`),
  sort: option(either(boolean, choice(['ascending', 'descending'])), true, help`Whether groups are in natural order, or else in order of first appearance; descending reverses an axis's categories.`),
  groups: option(columns, undefined, help`Columns whose values each get a line or a box of their own.`),
  row: option(columns, undefined, help`A column whose values each get a row of panels, or "y" for one for each y column.`),
  col: option(columns, undefined, help`A column whose values each get a column of panels, or "x" for one for each x column.`),
  wrap: option(columns, undefined, help`Columns whose values each get a panel, in a grid; or "x" or "y" for one for each of those columns.`),
  ncol: look(integer(1, 1000), undefined, help`The number of columns of wrapped panels.`),
  fig_groups: option(columns, undefined, help`Columns whose values each get a figure.`),
  column_labels: option(renaming, undefined, help`An object from a column's name to what readers see.`),
  labelfy: option(boolean, false, help`Shows a column such as path_length as "Path length".`),
  tooltip: option(columns, undefined, help`The columns that a tooltip lists, or a template such as "{Name}: {Weight:,d} lb".`, orSwitch('tooltip_on')),
  tooltips: alias('tooltip'),

  color: alias('colors'),
  cmap: look(colormap, 'inferno', help`The colour map of z. If given, series take their colours from it too.`),
  color_by: option(column, undefined, help`A column that colours the marks: categories get a legend, numbers a colour bar.`),
  color_data: option(things, undefined, help`A column of colours, or a list with one for each row.`),
  color_dict: look(record, undefined, help`Fixed colours, as an object from column to category to colour.`),
  color_override: look(colorsByLabel, undefined, help`An object from legend value to colour.`),

  legend: option(columns, undefined, help`Columns whose values each get a style and a legend entry; or true or false.`, orSwitch('legend_on')),
  legend_location: look(legendPlace, 'outside', help`The legend's place, by name or by number from 0 to 11. On a phone, one outside moves below.`),
  location: alias('legend_location'),
  legend_marker_size: look(length(0, 100), undefined, help`The size of the legend's markers. By default, marker_size.`),
  legend_marker_alpha: look(fraction, 1, help`The opacity of the legend's markers.`),
  legend_points: look(integer(0, 10), 1, help`The number of markers in each legend entry.`),
  legend_labels: option(either(renaming, list(text)), undefined, help`Other texts for the legend's entries: a list in order, or an object from value to text.`),
  labels: alias('legend_labels'),
  legend_order: option(list(text), undefined, help`The legend values that come first, in order.`),
  legend_items: option(things, undefined, help`A legend written by hand: a list of {label, color, marker, size, style}.`),
  legend_kwargs: option(record, undefined, help`The legend's keywords in one object, without their prefix or by matplotlib's names.`, { expand: legendKeywords }),

  markers: look(either(boolean, list(glyph)), true, help`Whether points have markers, or the marker of each series.`),
  marker_on: alias('markers'),
  marker_type: alias('markers'),
  marker_cycle: look(list(glyph), 'o,s,^,D,v,p,X,*,P,h,<', help`The markers that series take in turn, where markers lists none.`),
  marker_size: look(either(list(pixels), column), 7, help`The markers' size, one for each series, or a column of sizes.`),
  marker_fill: look(boolean, false, help`Whether markers are filled.`),
  marker_fill_color: look(colorList, undefined, help`The markers' fill, or one for each series. It turns marker_fill on.`),
  marker_fill_alpha: look(fraction, 1, help`The opacity of the markers' fill.`, { inherits: ['marker_alpha'] }),
  marker_edge_color: look(colorList, undefined, help`The markers' edge colour, or one for each series.`),
  marker_edge_alpha: look(fraction, 1, help`The opacity of the markers' edge.`, { inherits: ['marker_alpha'] }),
  marker_edge_width: look(pixels, 1.5, help`The width of the markers' edge.`),
  marker_alpha: look(fraction, 1, help`The markers' opacity.`),
  marker_jitter: look(boolean, false, help`Moves each point a little along x, the same way every time.`),
  jitter: alias('marker_jitter'),
  lines: look(boolean, true, help`Whether lines join the points.`),
  lines_on: alias('lines'),
  lines_color: look(colorList, undefined, help`The lines' colour, or one for each series.`),
  lines_alpha: look(list(fraction), 1, help`The lines' opacity, or one for each series.`),
  lines_style: look(list(lineStyle), '-', help`The lines' style, or one for each series.`),
  lines_width: look(list(pixels), 1, help`The lines' width, or one for each series.`),
  line_color: alias('lines_color'),
  line_alpha: alias('lines_alpha'),
  line_style: alias('lines_style'),
  line_width: alias('lines_width'),

  ax_size: look(either(choice(['fill', 'auto']), size), [400, 400], help`The width and height of each plot area; "fill" to fill the element; "auto" to let the kind choose.`),
  figsize: look(list(number(0.1, 100), 2), undefined, help`The whole figure's width and height in inches, at dpi pixels each.`),
  ...element('ax', BOX, help`the plot area`, { fill_color: '#eaeaea', edge_color: '#aaaaaa' }),
  ax_on: look(boolean, true, help`Whether the plot area has its fill, edges, grid, ticks and labels.`),
  ...element('ax2', FILL, help`the twin axis's plot area, which lies over the first`),
  ...element('ax2', EDGE, help`the plot area on the twin axis's side`, {}, ['ax']),
  ...element('cbar', BOX, help`the colour bar`),
  cbar_font: alias('label_z_font'),
  cbar_font_color: alias('label_z_font_color'),
  cbar_font_size: alias('label_z_font_size'),
  cbar_font_style: alias('label_z_font_style'),
  cbar_font_weight: alias('label_z_font_weight'),
  spines: look(boolean, true, help`Whether the plot area has edges.`),
  spine_left: spine('left'),
  spine_right: spine('right'),
  spine_top: spine('top'),
  spine_bottom: spine('bottom'),
  ...element('rc_label', LABEL, help`all row, column and wrap labels`, { font_weight: 600, font_size: 13 }),
  ...element('label_row', LABEL, help`the row labels`, {}, ['rc_label']),
  ...element('label_col', LABEL, help`the column labels`, {}, ['rc_label']),
  ...element('label_wrap', LABEL, help`the labels of wrapped panels`, {}, ['rc_label']),
  ...element('wrap_title', LABEL, help`the title over wrapped panels`, { font_color: ink(0.75) }),
  wrap_title: option(text, undefined, help`The title over wrapped panels. By default, the names of the wrap columns.`, orSwitch('wrap_title_on')),
  wrap_title_text: alias('wrap_title'),

  ws_fig_label: gap(10, help`the figure's left or bottom edge and the axis label`),
  ws_label_tick: gap(10, help`an axis label and its tick labels`),
  ws_ticks_ax: gap(5, help`tick labels and the plot area`),
  ws_fig_ax: gap(20, help`the figure's top edge and the plot, with no title`),
  ws_fig_title: gap(10, help`the figure's top edge and the title`),
  ws_title_ax: gap(10, help`the title and the plot`),
  ws_ax_fig: gap(30, help`the plot and the figure's right edge, with no legend there`),
  ws_leg_ax: gap(20, help`the plot and the legend`),
  ws_ax_leg: alias('ws_leg_ax'),
  ws_leg_fig: gap(10, help`the legend and the figure's right edge`),
  ws_ax_cbar: gap(10, help`the plot area and the colour bar`),
  ws_col: gap(30, help`columns of panels`),
  ws_row: gap(30, help`rows of panels`),
  ws_label_col: gap(10, help`a column label and the plot area`),
  ws_label_row: gap(10, help`a row label and the plot area`),
  ws_tick_tick_minimum: gap(10, help`neighbouring tick labels, at the least`),

  ax_hlines: guides(help`Horizontal lines`),
  ax_vlines: guides(help`Vertical lines`),
  ax2_hlines: guides(help`Horizontal lines against the twin axis`),
  ax2_vlines: guides(help`Vertical lines against the twin axis`),
  ax_hlines_by_plot: option(boolean, false, help`Puts item k of ax_hlines on panel k alone.`),
  ax_vlines_by_plot: option(boolean, false, help`Puts item k of ax_vlines on panel k alone.`),
  ax2_hlines_by_plot: option(boolean, false, help`Puts item k of ax2_hlines on panel k alone.`),
  ax2_vlines_by_plot: option(boolean, false, help`Puts item k of ax2_vlines on panel k alone.`),
  lcl: option(position, undefined, help`The lower control limit.`),
  ucl: option(position, undefined, help`The upper control limit.`),
  control_limit_side: look(choice(['outside', 'inside']), 'outside', help`Which side of the control limits is shaded.`),
  ...element('lcl', BOX, help`the shade of the lower control limit`, { fill_alpha: 0.2, edge_alpha: 0.25 }),
  ...element('ucl', BOX, help`the shade of the upper control limit`, { fill_alpha: 0.2, edge_alpha: 0.25 }),
  text: option(things, undefined, help`A text, or a list of them, to write on every panel.`),
  text_position: look(anything, undefined, help`The x and y of each text, from the bottom left.`),
  text_coordinate: look(choice(['axis', 'figure', 'data']), 'axis', help`What text_position is measured in.`),
  text_units: look(choice(['pixel', 'inches', 'relative'], { pixels: 'pixel', inch: 'inches' }), 'pixel', help`The unit of text_position; relative runs from 0 to 1.`),
  ...element('text', LABEL, help`the texts`),

  zoom: option(boolean, true, help`Whether the reader can zoom and pan.`),
  toolbar: look(boolean, false, help`Shows buttons for zooming, panning and saving.`),
  toolbar_location: look(choice(['above', 'below', 'left', 'right'], { top: 'above', bottom: 'below' }), 'above', help`The toolbar's side.`),
  dpi: option(number(10, 2400), 100, help`Dots per inch of a saved picture; 100 is one dot for each pixel.`),
  save: option(boolean, true, help`Whether the command line writes a file.`),
  save_ext: option(choice(['png', 'svg', 'csv'], { '.png': 'png', '.svg': 'svg', '.csv': 'csv' }), 'png', help`The format of a file whose name gives none.`),
  filename: option(text, undefined, help`The saved file's name. By default, it is built from the columns.`),
  filepath: option(text, undefined, help`The folder that the command line saves in.`),
  print_filename: option(boolean, false, help`Prints the saved file's name.`),
  return_filename: option(boolean, false, help`Gives only the file's name, not the picture.`),
  show: option(boolean, false, help`Opens the saved file.`),
  inline: option(boolean, true, help`Whether the picture itself is returned as well as saved.`),
};

export type FigureOptions = Options<typeof figureKeywords>;

import { entriesOf, isRecord } from '../../../input/json.js';
import {
  EDGE,
  element,
  FILL,
  ink,
  LABEL,
  lineStyle,
  varying,
} from '../../../keywords/base-attributes.js';
import { colorList, colorsByLabel } from '../../../keywords/color-values.js';
import { colormap } from '../../../keywords/colormap-value.js';
import { commonKeywords } from '../../../keywords/common-keywords.js';
import {
  alias,
  look,
  option,
  type Keyword,
  type Options,
  type Spec,
  type ValueType,
  orSwitch,
} from '../../../keywords/keyword.js';
import { revised, type Revised } from '../../../keywords/revised.js';
import { alignment } from '../../../keywords/text-values.js';
import {
  anything,
  boolean,
  choice,
  column,
  columns,
  either,
  fraction,
  fromJson,
  glyph,
  integer,
  itemsOf,
  length,
  list,
  number,
  pixels,
  record,
  renaming,
  text,
} from '../../../keywords/values.js';
import { annotationKeywords } from '../annotations/annotation-keywords.js';
import { layerKeywords } from '../layers/layer-keywords.js';
import { axisKeywords, position } from './axis-keywords.js';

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

const markerOrNone: ValueType<string, string | number | null> = {
  ...glyph,
  parse: (raw, context) => (raw === null ? 'none' : glyph.parse(raw, context)),
};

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
  look(boolean, undefined, `Whether the plot area has its ${which} edge.`, {
    inherits: ['spines'],
  });
const gap = (
  pixelCount: number | Revised<number>,
  between: string,
): Keyword<number, number> =>
  look(pixels, pixelCount, `The gap between ${between}.`);
/** A gap that the figure chooses, on one side of a revision. */
const openGap = (
  pixelCount: Revised<number | undefined>,
  between: string,
): Keyword<number | undefined, number> =>
  look(pixels, pixelCount, `The gap between ${between}.`);
const guides = (what: string): Keyword =>
  option(
    anything,
    undefined,
    `${what}: values, columns, or lists of value, colour, style, width, alpha and legend text.`,
  );

/** The keywords of every kind. */
// prettier-ignore
export const figureKeywords = {
  ...commonKeywords,
  ...axisKeywords,
  ...layerKeywords,
  ...annotationKeywords,
  title_align: look(alignment, revised('left', undefined), 'Alignment of the title.'),
  df: alias('data'),
  kind: option(text, 'plot', 'The kind of plot, such as line, scatter, bar, barh, area, hist, boxplot, heatmap, pie or gantt. The default draws what suits the columns.'),
  x: option(columns, undefined, 'The column or columns along the x axis, or an array of values.', orData('x_data')),
  y: option(columns, undefined, 'The column or columns along the y axis, or an array of values.', orData('y_data')),
  z: option(column, undefined, 'The column that colour shows.'),
  x_data: option(anything, undefined, 'The x values themselves: an array, or one for each series.'),
  y_data: option(anything, undefined, 'The y values themselves: an array, or one for each series.'),
  sort: option(either(boolean, choice(['auto', 'ascending', 'descending'])), revised('auto', true), `The order of groups. With auto, a column's own, or else the table's, and sums largest first; true is natural order, false that of first appearance, and descending reverses an axis's categories.`),
  groups: option(columns, undefined, 'Columns whose values each get a line or a box of their own.'),
  row: option(columns, undefined, 'A column whose values each get a row of panels, or "y" for one for each y column.'),
  col: option(columns, undefined, 'A column whose values each get a column of panels, or "x" for one for each x column.'),
  wrap: option(columns, undefined, 'Columns whose values each get a panel, in a grid; or "x" or "y" for one for each of those columns.'),
  ncol: look(integer(1, 1000), undefined, 'The number of columns of wrapped panels.'),
  fig_groups: option(columns, undefined, 'Columns whose values each get a figure.'),
  column_labels: option(renaming, undefined, `An object from a column's name to what readers see.`),
  labelfy: option(boolean, false, 'Shows a column such as path_length as "Path length".'),
  tooltip_mode: look(choice(['auto', 'point', 'row']), revised('auto', 'row'), `What a tooltip lists: with auto, every series at the pointer's x over lines and stacks; with point, one mark's drawn columns; with row, its other columns too.`),
  y_low: option(columns, undefined, 'The column where a band round a line, or an error bar, starts; one for each y column.'),
  y_high: option(columns, undefined, 'The column where a band round a line, or an error bar, ends; one for each y column.'),
  x_low: option(columns, undefined, 'As y_low, along x.'),
  x_high: option(columns, undefined, 'As y_high, along x.'),
  size_by: option(column, undefined, `A column that the markers' area shows.`),

  color: alias('colors'),
  cmap: look(colormap, revised(undefined, 'inferno'), 'The colour map of z; by default light to dark, or two hues for values on both sides of zero. If given, series take their colours from it too.'),
  color_by: option(column, undefined, 'A column that colours the marks: categories get a legend, numbers a colour bar.'),
  color_data: option(things, undefined, 'A column of colours, or a list with one for each row.'),
  color_dict: look(record, undefined, 'Fixed colours, as an object from column to category to colour.'),
  color_override: look(colorsByLabel, undefined, 'An object from legend value to colour.'),

  legend: option(columns, undefined, 'Columns whose values each get a style and a legend entry; or true or false.', orSwitch('legend_on')),
  legend_location: look(legendPlace, revised(undefined, 'outside'), `The legend's place, by name or by number from 0 to 11. By default above, or outside for a stack or a long list. On a phone, one outside moves below.`),
  location: alias('legend_location'),
  legend_bbox_to_anchor: look(list(number(-100, 100), 2), undefined, `The point where the legend has the corner that legend_location names, from 0,0 at the plot's bottom left to 1,1 at its top right. Past those, the legend goes to that side.`),
  legend_marker_size: look(length(0, 100), undefined, `The size of the legend's markers. By default, marker_size.`),
  legend_marker_alpha: look(fraction, 1, `The opacity of the legend's markers.`),
  legend_points: look(integer(0, 10), 1, 'The number of markers in each legend entry.'),
  legend_labels: option(either(renaming, list(text)), undefined, `Other texts for the legend's entries: a list in order, or an object from value to text.`),
  labels: alias('legend_labels'),
  legend_order: option(list(text), undefined, 'The legend values that come first, in order.'),
  legend_follows_picture: look(boolean, revised(true, false), 'Whether a legend lists a stack, or many lines, from the top down as they lie.'),
  legend_items: option(things, undefined, 'A legend written by hand: a list of {label, color, marker, size, style}.'),
  legend_kwargs: option(record, undefined, `The legend's keywords in one object, without their prefix or by matplotlib's names.`, { expand: legendKeywords }),

  markers: look(either(boolean, choice(['auto']), list(markerOrNone)), true, 'Whether points have markers, or the marker of each series; null is none. With no kind it is auto: a line has them where its points are 12 px apart.'),
  marker_on: alias('markers'),
  marker_type: alias('markers'),
  marker_cycle: look(list(glyph), 'o,s,^,D,v,p,X,*,P,h,<', 'The markers that series take in turn, where markers lists none.'),
  marker_size: look(either(list(pixels), column), 7, `The markers' size, one for each series, or a column: pixels if its largest value is from 2 to 64, and otherwise as size_by.`),
  size_key: look(boolean, true, 'Whether markers that are sized by a column have a key.'),
  marker_fill: look(boolean, false, 'Whether markers are filled.'),
  marker_fill_color: look(colorList, undefined, `The markers' fill, or one for each series. It turns marker_fill on.`),
  marker_fill_alpha: look(fraction, 1, `The opacity of the markers' fill.`, { inherits: ['marker_alpha'] }),
  marker_edge_color: look(colorList, undefined, `The markers' edge colour, or one for each series.`),
  marker_edge_alpha: look(fraction, 1, `The opacity of the markers' edge.`, { inherits: ['marker_alpha'] }),
  marker_edge_width: look(pixels, 1.5, `The width of the markers' edge.`),
  marker_alpha: look(fraction, 1, `The markers' opacity.`),
  marker_jitter: look(boolean, false, 'Moves each point a little along x, the same way every time.'),
  jitter: alias('marker_jitter'),
  lines: look(either(boolean, choice(['auto'])), true, 'Whether lines join the points. With no kind it is auto: they do where x is in order.'),
  line_labels: look(boolean, revised(true, false), 'Names up to eight lines at their ends, in place of a legend.'),
  lines_on: alias('lines'),
  lines_color: look(colorList, undefined, `The lines' colour, or one for each series.`),
  lines_alpha: look(list(fraction), 1, `The lines' opacity, or one for each series.`),
  lines_style: look(list(lineStyle), '-', `The lines' style, or one for each series.`),
  lines_width: look(list(pixels), 1, `The lines' width, or one for each series.`),
  line_color: alias('lines_color'),
  line_alpha: alias('lines_alpha'),
  line_style: alias('lines_style'),
  line_width: alias('lines_width'),

  ax_size: look(either(choice(['fill', 'auto']), size), revised(undefined, [400, 400]), `The width and height of each plot area; "fill" to fill the element; "auto" to let the kind choose. By default, the figure has its container's width.`),
  figsize: look(list(number(0.1, 100), 2), undefined, `The whole figure's width and height in inches, at dpi pixels each.`),
  ...element('ax', BOX, 'the plot area', { fill_color: revised(undefined, '#eaeaea'), edge_color: revised(ink(0.4), '#aaaaaa') }),
  ax_on: look(boolean, true, 'Whether the plot area has its fill, edges, grid, ticks and labels.'),
  ...element('ax2', FILL, `the twin axis's plot area, which lies over the first`),
  ...element('ax2', EDGE, `the plot area on the twin axis's side`, {}, ['ax']),
  ...element('cbar', BOX, 'the colour bar'),
  cbar_font: alias('label_z_font'),
  cbar_font_color: alias('label_z_font_color'),
  cbar_font_size: alias('label_z_font_size'),
  cbar_font_style: alias('label_z_font_style'),
  cbar_font_weight: alias('label_z_font_weight'),
  spines: look(boolean, revised(undefined, true), 'Whether the plot area has edges. By default, only if a keyword styles them.'),
  spine_left: spine('left'),
  spine_right: spine('right'),
  spine_top: spine('top'),
  spine_bottom: spine('bottom'),
  ...element('rc_label', LABEL, 'all row, column and wrap labels', { font_weight: 600, font_size: 13 }),
  ...element('label_row', LABEL, 'the row labels', {}, ['rc_label']),
  ...element('label_col', LABEL, 'the column labels', {}, ['rc_label']),
  rc_label_names: look(boolean, undefined, `Whether row and column labels give their column's name before the value. By default, where the values need it.`),
  label_row_names: look(boolean, undefined, `Whether row labels give their column's name.`, { inherits: ['rc_label_names'] }),
  label_row_flat: look(boolean, revised(true, false), 'Whether row labels lie flat where all of them are short.'),
  label_col_names: look(boolean, undefined, `Whether column labels give their column's name.`, { inherits: ['rc_label_names'] }),
  ...element('label_wrap', LABEL, 'the labels of wrapped panels', {}, ['rc_label']),
  ...element('wrap_title', LABEL, 'the title over wrapped panels', { font_color: ink(0.75) }),
  wrap_title: option(text, undefined, 'The title over wrapped panels. By default, the names of the wrap columns.', orSwitch('wrap_title_on')),
  wrap_title_text: alias('wrap_title'),

  ws_fig_label: openGap(revised(undefined, 10), `the figure's left or bottom edge and the axis label`),
  ws_label_tick: gap(revised(6, 10), 'an axis label and its tick labels'),
  ws_ticks_ax: gap(5, 'tick labels and the plot area'),
  ws_fig_ax: openGap(revised(undefined, 20), `the figure's top edge and the plot, with no title`),
  ws_fig_title: openGap(revised(undefined, 10), `the figure's top edge and the title`),
  ws_title_ax: gap(10, 'the title and the plot'),
  ws_ax_fig: openGap(revised(undefined, 30), `the plot and the figure's right edge, with no legend there`),
  ws_leg_ax: gap(20, 'the plot and the legend'),
  ws_ax_leg: alias('ws_leg_ax'),
  ws_leg_fig: openGap(revised(undefined, 10), `the legend and the figure's right edge`),
  ws_ax_cbar: gap(10, 'the plot area and the colour bar'),
  ws_col: openGap(revised(16, undefined), 'columns of panels'),
  ws_row: gap(revised(16, 30), 'rows of panels'),
  ws_label_col: gap(revised(4, 10), 'a column label and the plot area'),
  ws_label_row: gap(revised(6, 10), 'a row label and the plot area'),
  ws_tick_tick_minimum: gap(10, 'neighbouring tick labels, at the least'),

  ax_hlines: guides('Horizontal lines'),
  ax_vlines: guides('Vertical lines'),
  ax2_hlines: guides('Horizontal lines against the twin axis'),
  ax2_vlines: guides('Vertical lines against the twin axis'),
  ax_hlines_label: option(list(text), undefined, 'The legend text of each of ax_hlines.'),
  ax_vlines_label: option(list(text), undefined, 'The legend text of each of ax_vlines.'),
  ax2_hlines_label: option(list(text), undefined, 'The legend text of each of ax2_hlines.'),
  ax2_vlines_label: option(list(text), undefined, 'The legend text of each of ax2_vlines.'),
  ax_hlines_by_plot: option(boolean, false, 'Puts item k of ax_hlines on panel k alone.'),
  ax_vlines_by_plot: option(boolean, false, 'Puts item k of ax_vlines on panel k alone.'),
  ax2_hlines_by_plot: option(boolean, false, 'Puts item k of ax2_hlines on panel k alone.'),
  ax2_vlines_by_plot: option(boolean, false, 'Puts item k of ax2_vlines on panel k alone.'),
  lcl: option(position, undefined, 'The lower control limit.'),
  ucl: option(position, undefined, 'The upper control limit.'),
  control_limit_side: look(choice(['outside', 'inside']), 'outside', 'Which side of the control limits is shaded.'),
  ...element('lcl', BOX, 'the shade of the lower control limit', { fill_alpha: 0.2, edge_alpha: 0.25 }),
  ...element('ucl', BOX, 'the shade of the upper control limit', { fill_alpha: 0.2, edge_alpha: 0.25 }),
  text: option(things, undefined, 'A text, or a list of them, to write on every panel.'),
  text_position: look(anything, undefined, 'The x and y of each text, from the bottom left.'),
  text_coordinate: look(choice(['axis', 'figure', 'data']), 'axis', 'What text_position is measured in.'),
  text_units: look(choice(['pixel', 'inches', 'relative'], { pixels: 'pixel', inch: 'inches' }), 'pixel', 'The unit of text_position; relative runs from 0 to 1.'),
  ...element('text', varying(LABEL), 'the texts'),

  zoom: option(boolean, true, 'Whether the reader can zoom and pan.'),
  toolbar: look(boolean, false, 'Shows buttons for zooming, panning and saving.'),
  toolbar_location: look(choice(['above', 'below', 'left', 'right'], { top: 'above', bottom: 'below' }), 'above', `The toolbar's side.`),
  dpi: option(number(10, 2400), 100, 'Dots per inch of a saved picture; 100 is one dot for each pixel.'),
  save: option(boolean, true, 'Whether the command line writes a file.'),
  save_ext: option(choice(['png', 'svg', 'csv'], { '.png': 'png', '.svg': 'svg', '.csv': 'csv' }), 'png', 'The format of a file whose name gives none.'),
  filename: option(text, undefined, `The saved file's name. By default, it is built from the columns.`),
  filepath: option(text, undefined, 'The folder that the command line saves in.'),
  print_filename: option(boolean, false, `Prints the saved file's name.`),
  return_filename: option(boolean, false, `Gives only the file's name, not the picture.`),
  show: option(boolean, false, 'Opens the saved file.'),
  inline: option(boolean, true, 'Whether the picture itself is returned as well as saved.'),
};

export type FigureOptions = Options<typeof figureKeywords>;

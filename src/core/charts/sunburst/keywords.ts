import { legendSide } from '../../guides/frame.js';
import {
  EDGE,
  element,
  FILL,
  FONT,
  ink,
  ON,
} from '../../keywords/base-attributes.js';
import type { ColorInput } from '../../keywords/color-values.js';
import { colormap } from '../../keywords/colormap-value.js';
import { commonKeywords } from '../../keywords/common-keywords.js';
import {
  alias,
  look,
  option,
  type Options,
  type Spec,
} from '../../keywords/keyword.js';
import { revised } from '../../keywords/revised.js';
import {
  boolean,
  choice,
  column,
  columns,
  hook,
  integer,
  list,
  number,
  record,
  text,
} from '../../keywords/values.js';

/** A wedge's own setting. Undefined leaves the default. */
type PerWedge<Value> = (path: string[]) => Value | undefined;

export const ringUnits = number(0, 1000);
const degrees = number(0, 360);

// prettier-ignore
export const sunburstKeywords = {
  ...commonKeywords,
  pathvalues: alias('data'),
  input_pv: alias('data'),
  path: option(columns, undefined, 'The columns of the levels, from the centre out, or one column of paths.'),
  path_separator: option(text, '/', 'What separates the names in a path. Empty keeps every name whole.'),
  node_id: option(column, undefined, 'The column of ids, in a table of ids and parents.'),
  parent: option(column, undefined, `The column of each row's parent's id.`),
  name: option(column, undefined, 'The column, or the field of a nested tree, that holds names.'),
  value: option(column, undefined, 'The column, or the field of a nested tree, that holds values. With path or parent and no value, rows are counted.'),
  branch_values: option(choice(['remainder', 'total']), 'remainder', `Whether a parent's value is extra to its children's, or includes them.`),
  order: option(choice(['auto', 'keep', 'value', 'key', 'keep reverse', 'value reverse', 'key reverse'], { reverse: 'keep reverse', reversed: 'keep reverse', 'keep reversed': 'keep reverse', 'value reversed': 'value reverse', 'key reversed': 'key reverse' }), revised('auto', 'value reverse'), 'The order of siblings: as given, from small to large, or by name. auto is largest first, unless the names have an order of their own.'),

  root: option(columns, undefined, 'The path to zoom into, as text or as a list of names.'),
  zoom: option(boolean, true, 'Whether the reader can zoom into a branch.'),
  max_depth: look(integer(1), undefined, 'The most rings to show at once.'),
  start_angle: look(number(-360, 360), 0, `Where the first wedge starts, in degrees clockwise from 12 o'clock.`),
  direction: look(choice(['clockwise', 'counterclockwise'], { 'counter-clockwise': 'counterclockwise' }), 'clockwise', 'The way in which wedges follow each other.'),
  origin: look(list(number(-1000, 1000), 2), [0, 0], 'How far the centre moves right and up, in ring units.'),
  hole: look(ringUnits, undefined, 'The radius of the empty middle, in ring units. By default 0.3, or 0 with plot_center.'),
  ring_width: look(number(0.001, 1000), undefined, 'The width of every ring, in ring units. By default 0.4, and less for outer rings that have no room for labels.'),
  base_ring_width: alias('ring_width'),
  plot_center: look(boolean, false, 'Whether the total is drawn as a disc in the middle.'),
  plot_minimal_angle: look(degrees, 0, 'Only wedges wider than this many degrees are drawn.'),

  cmap: look(colormap, undefined, 'The colour map that colours wedges by their angle, or by the numbers of color_by.'),
  color_by: option(column, undefined, 'The column, or the field of a nested tree, to colour by.'),
  legend_location: legendSide,
  ...element('wedge', { ...FILL, ...EDGE }, 'the wedges'),
  base_edge_color: alias('wedge_edge_color'),
  base_line_width: alias('wedge_edge_width'),

  ...element('label', { ...FILL, ...EDGE, ...FONT, ...ON }, `the wedges' labels`, { font_size: 12 }),
  label_format: look(text, undefined, 'A template over {name}, {value}, {percent} and {path}. By default, the name.'),
  label_orientation: look(choice(['auto', 'tangential', 'radial', 'horizontal']), 'auto', 'How labels run. auto is along the ring where they fit, and otherwise along the radius.'),
  label_leaders: look(boolean, revised(true, false), 'Names small wedges outside the rings, each with a line to it, where they are few.'),
  data_labels: look(boolean, false, `Writes each wedge's value under its name, where that fits.`),
  label_minimal_angle: look(degrees, 0, 'Only wedges wider than this many degrees are labelled.'),
  base_textbox_props: option(record, undefined, `The labels' boxes in matplotlib's terms: boxstyle, pad, fc, ec, lw and alpha.`),
  interactive: look(boolean, false, 'Whether only the wedge under the pointer or focus shows its label.'),
  ...element('center', { ...FONT, ...ON }, 'the name and total in the middle', { font_size: 16 }),
  center_short_from: look(number(1e5), revised(1e6, undefined), 'From this total on, the middle writes it short, as 7.3B.'),
  ...element('breadcrumb', { ...FONT, ...ON }, 'the way back out of a zoom', { font_size: 13, font_color: ink(0.8) }),

  wedges: option(record, undefined, 'Settings for single wedges, by path. Each takes the names of the hooks, with what the hook would return.'),
  wedge_width: option(hook<PerWedge<number>>(), undefined, `Gives a path's ring width, in ring units.`),
  wedge_spacing: option(hook<PerWedge<readonly number[]>>(), undefined, `Gives the radial space [before, after] a path's wedge, in ring units.`),
  face_color: option(hook<PerWedge<ColorInput>>(), undefined, `Gives a path's fill colour.`),
  edge_color: option(hook<PerWedge<ColorInput>>(), undefined, `Gives a path's edge colour.`),
  line_width: option(hook<PerWedge<number>>(), undefined, `Gives a path's edge width.`),
  alpha: option(hook<PerWedge<number>>(), undefined, `Gives a path's opacity.`),
  textbox_props: option(hook<(path: string[], textType: string) => Spec | undefined>(), undefined, `Gives the box of a path's label, for a tangential, radial or horizontal text.`),
  format_path_text: option(hook<PerWedge<string>>(), undefined, `Gives the name in a path's label.`),
  format_value_text: option(hook<(value: number) => string | undefined>(), undefined, 'Writes a value, for labels, the centre and the tooltip.'),
  format_text: option(hook<PerWedge<string>>(), undefined, `Gives a path's whole label.`),
};

export type SunburstOptions = Options<typeof sunburstKeywords>;

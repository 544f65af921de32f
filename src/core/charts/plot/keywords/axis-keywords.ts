import { valueFormat } from '../../../format/value-format.js';
import { parseDate } from '../../../input/cells/dates.js';
import {
  element,
  ink,
  LABEL,
  LINE,
  ON,
  type ElementDefaults,
  type ElementKeywords,
} from '../../../keywords/base-attributes.js';
import {
  alias,
  look,
  option,
  type Alias,
  type Keyword,
  type Spec,
  type ValueType,
  orSwitch,
} from '../../../keywords/keyword.js';
import { revised } from '../../../keywords/revised.js';
import { alignment, richText } from '../../../keywords/text-values.js';
import {
  boolean,
  choice,
  either,
  fromJson,
  integer,
  itemsOf,
  list,
  number,
  pixels,
  text,
  type ValueOf,
} from '../../../keywords/values.js';

export const AXES = ['x', 'y', 'x2', 'y2', 'z'] as const;
export type AxisName = (typeof AXES)[number];

/** A number or a time, a quantile, a multiple of the interquartile range, or a free end. */
export type Limit = number | { quantile: number } | { iqr: number } | null;

/** A number, or a date as its milliseconds. */
export const position: ValueType<number, number | string | Date> = {
  kind: 'text',
  expects: 'a number or a date',
  parse(raw, context) {
    if (raw instanceof Date) return Number.isNaN(+raw) ? undefined : +raw;
    const value = number().parse(raw, context);
    if (value !== undefined || typeof raw !== 'string') return value;
    const own = context.readTime?.(raw) ?? NaN;
    const time = Number.isNaN(own) ? parseDate(raw) : own;
    // Keywords are checked before the data is read, and only a column can settle 03/04/2024.
    const mayBeTime =
      !context.readTime && /\d\W+\d|\d{4}|\d ?[ap]m$|\w-\d\d$/i.test(raw);
    return Number.isNaN(time) && !mayBeTime ? undefined : time;
  },
};

const limit: ValueType<Limit, number | string | Date | null> = {
  kind: 'text',
  expects: 'a number, a date, a quantile such as "q5", "1.5*iqr" or null',
  parse(raw, context) {
    if (raw === null || raw === undefined) return null;
    if (typeof raw !== 'string') return position.parse(raw, context);
    const word = raw.trim().toLowerCase();
    if (/^(null|none|undefined|)$/.test(word)) return null;
    const [, times] = /^([\d.]+) ?\* ?iqr$/.exec(word) ?? [];
    if (+times >= 0) return { iqr: +times };
    if (!/^q[\d.]+$|^[\d.]+q$/.test(word)) return position.parse(raw, context);
    const level = +word.replace('q', '');
    const quantile = word.includes('.') && level <= 1 ? level : level / 100;
    return quantile <= 1 ? { quantile } : undefined;
  },
};

/** One for each panel. The comma in "March 3, 2025" parts no list. */
const limits: ReturnType<typeof list<Limit, number | string | Date | null>> = {
  ...list(limit),
  parse(raw, context) {
    const isOneDate =
      typeof raw === 'string' && /^\p{L}+\.? \d\d?, \d{4}[^,]*$/u.test(raw);
    return list(limit).parse(isOneDate ? [raw] : raw, context);
  },
};

const TRANSFORMS = choice(['abs', 'neg', 'inv', 'flip', 'nq'], {
  negative: 'neg',
  inverse: 'inv',
});

/** A transform's name, or the exponent of `pow`. */
export type Transform = ValueOf<typeof TRANSFORMS> | number;

const transform: ValueType<Transform, string | readonly ['pow', number]> = {
  kind: 'any',
  expects: `${TRANSFORMS.expects}, or ["pow", 2]`,
  parse(raw, context) {
    const [name, exponent] = itemsOf(raw);
    return name === 'pow'
      ? number().parse(exponent, context)
      : TRANSFORMS.parse(name, context);
  },
};

const scale = choice(
  [
    'linear',
    'logx',
    'logy',
    'log',
    'symlog',
    'symlogx',
    'symlogy',
    'logit',
    'logitx',
    'logity',
  ],
  { semilogx: 'logx', semilogy: 'logy', loglog: 'log', lin: 'linear' },
);

/** Declares a keyword for each axis. A `#` in the pattern stands for the axis. */
function eachAxis<const Pattern extends string, Declared>(
  pattern: Pattern,
  declare: (axis: AxisName) => Declared,
): Record<
  Pattern extends `${infer Before}#${infer After}`
    ? `${Before}${AxisName}${After}`
    : never,
  Declared
> {
  return Object.fromEntries(
    AXES.map((axis) => [pattern.replace('#', axis), declare(axis)]),
  ) as never;
}

type OnAxes<Name extends string> = Name | `${Name}_${AxisName}`;

/** An element and its counterpart on each axis. The bare name of each switches it on or off. */
function axisElement<
  const Name extends string,
  Attributes extends Readonly<Record<string, Keyword>>,
>(
  name: Name,
  attributes: Attributes,
  what: string,
  defaults: ElementDefaults<Attributes>,
  general: string[] = [],
): ElementKeywords<OnAxes<Name>, Attributes> & {
  [One in OnAxes<Name>]: Alias<`${One}_on`>;
} {
  // The general element has only looks: no switch, increment or number.
  const { on, increment, number: count, ...looks } = attributes;
  const own = {
    on,
    ...(increment && { increment }),
    ...(count && { number: count }),
  };
  const keywords = {
    ...element(name, looks, what, defaults as never, general),
    ...element(name, own, what, defaults as never),
    [name]: alias(`${name}_on`),
  };
  for (const axis of AXES) {
    const onAxis = `${name}_${axis}`;
    const whose = `${what} of the ${axis} axis`;
    Object.assign(
      keywords,
      element(onAxis, looks, whose, {}, [name, ...general]),
      element(onAxis, own, whose, {}, [name]),
      { [onAxis]: alias(`${onAxis}_on`) },
    );
  }
  return keywords as never;
}

function limitsOf(axis: AxisName): { expand(raw: unknown): Spec | undefined } {
  return {
    expand(raw) {
      const pairs = itemsOf(raw);
      // A list of pairs has one for each panel.
      const isNested = pairs.some((pair) => Array.isArray(fromJson(pair)));
      if (!isNested && pairs.length !== 2) return undefined;
      const end = (at: number): unknown =>
        isNested ? pairs.map((pair) => itemsOf(pair)[at] ?? null) : pairs[at];
      return { [`${axis}min`]: end(0), [`${axis}max`]: end(1) };
    },
  };
}

const { on, ...LABEL_LOOKS } = LABEL;
const GRID = { ...LINE, ...ON };
const TICK_LOOKS = {
  ...LINE,
  length: look(pixels, undefined, 'Length'),
  direction: look(
    choice(['in', 'out', 'inout']),
    revised('out', 'in'),
    'Direction',
  ),
};
const MAJOR_TICKS = {
  ...TICK_LOOKS,
  on,
  increment: look(
    number(Number.MIN_VALUE),
    undefined,
    `Distance, in the axis's units, between each two`,
  ),
};
const MINOR_TICKS = {
  ...TICK_LOOKS,
  on,
  number: look(integer(0, 100), 3, 'Number, between two major ticks,'),
};
const padding = number(0, 100);

// prettier-ignore
export const axisKeywords = {
  ax_scale: option(scale, 'linear', 'Which axes are logarithmic, symmetric-logarithmic or logit.'),
  ax2_scale: option(scale, undefined, 'The scale of the twin axis. By default, ax_scale.', { inherits: ['ax_scale'] }),
  twin_x: option(boolean, false, 'Draws the second y column against an axis of its own, at the right.'),
  twin_y: option(boolean, false, 'Draws the second x column against an axis of its own, on top.'),
  swap: option(boolean, false, 'Exchanges x and y.'),
  auto_scale: option(boolean, true, 'Whether a free end of an axis counts only the rows inside the limits that are given.'),
  ...eachAxis('#min', (axis) => option(limits, undefined, `The least ${axis} in view: a number, a date, "q5", "1.5*iqr", or a list with one for each panel.`)),
  ...eachAxis('#max', (axis) => option(limits, undefined, `The greatest ${axis} in view: a number, a date, "q95", "1.5*iqr", or a list with one for each panel.`)),
  xlim: option(list(limit, 2), undefined, 'xmin and xmax as a pair, or a pair for each panel.', limitsOf('x')),
  ylim: option(list(limit, 2), undefined, 'ymin and ymax as a pair, or a pair for each panel.', limitsOf('y')),
  vmin: alias('zmin'),
  vmax: alias('zmax'),
  ax_limit_padding: look(padding, 0.05, `The room past the data at a free end of an axis, as a share of the data's span.`),
  ...eachAxis('ax_limit_padding_#min', (axis) => look(padding, undefined, `The room below the least ${axis}.`, { inherits: axis === 'z' ? [] : ['ax_limit_padding'] })),
  ...eachAxis('ax_limit_padding_#max', (axis) => look(padding, undefined, `The room above the greatest ${axis}.`, { inherits: axis === 'z' ? [] : ['ax_limit_padding'] })),
  ...eachAxis('share_#', (axis) => option(boolean, true, `Whether all panels have the same ${axis} range.`)),
  share_row: option(boolean, false, 'Shares ranges only within each row of panels.'),
  share_col: option(boolean, false, 'Shares ranges only within each column of panels.'),
  ...eachAxis('trans_#', (axis) => option(transform, undefined, `A transform of the ${axis} values.`)),
  ...eachAxis('sci_#', (axis) => look(either(boolean, choice(['best'])), 'best', `Whether the ${axis} tick labels take the form 1.5e+06; best decides by auto_tick_threshold.`)),
  ...eachAxis('#_format', (axis) => look(valueFormat, undefined, `How ${axis} values are written on ticks, data labels and tooltips: "\${:,.0f}", "{:.0%}", "%b %Y", or the options of Intl.`)),
  number_style: look(choice(['short', 'plain']), revised('short', 'plain'), `How an axis writes numbers: short is 12M, with the column's unit and a true minus; plain is bare digits.`),
  z_scale: option(choice(['linear', 'log', 'symlog']), 'linear', 'The scale of the colours.'),
  cmap_center: look(either(number(), choice(['auto', 'none'])), revised('auto', 'none'), `The value at the colour map's middle; auto is zero, for a diverging map of values that span it.`),
  auto_tick_threshold: look(list(number(0), 2), revised([1e-6, 1e15], [1e-6, 1e6]), 'Ticks this small or this large take an exponent.'),
  x_axis_location: look(choice(['below', 'above'], { bottom: 'below', top: 'above' }), 'below', 'The side of the x axis.'),
  y_axis_location: look(choice(['left', 'right']), 'left', 'The side of the y axis.'),
  x_range: option(list(text), undefined, 'The categories of the x axis, in order.'),
  y_range: option(list(text), undefined, 'The categories of the y axis, in order.'),
  separate_ticks: look(boolean, false, 'Repeats the tick labels on every panel.'),
  separate_labels: look(boolean, false, 'Repeats the axis labels and tick labels on every panel.'),
  tick_cleanup: look(either(boolean, choice(['shrink', 'remove'])), 'shrink', 'What happens to tick labels that collide at a corner or between panels.'),

  axis_labels: look(choice(['needed', 'all']), revised('needed', 'all'), 'Which axes and panels are labelled by their columns: needed leaves out dates, names, and what the legend or another panel says.'),
  label_y_location: look(choice(['above', 'beside'], { top: 'above' }), revised('above', 'beside'), 'Whether the label of an upright axis lies flat above it, or runs along it.'),
  ...axisElement('label', LABEL, 'the label', { font_size: revised(13, 14), font_color: revised(ink(0.85), 'currentColor') }),
  ...eachAxis('label_#', (axis) => option(richText, undefined, `The label of the ${axis} axis. By default, its column's name.`, orSwitch(`label_${axis}_on`))),
  ...eachAxis('label_#_text', (axis) => alias(`label_${axis}`)),
  xlabel: alias('label_x'),
  ylabel: alias('label_y'),

  ...element('grid', LINE, 'all grid lines', { color: revised(undefined, '#ffffff') }),
  grid_axis: look(choice(['auto', 'both']), revised('auto', 'both'), 'Which axes have grid lines: auto gives them to the one that values are read along, and ticks to the other.'),
  ...element('zero_line', GRID, 'the grid line at zero', { on: revised(true, false) }),
  zero_line: alias('zero_line_on'),
  grid: alias('grid_major_on'),
  ...axisElement('grid_major', GRID, 'the major grid', { width: revised(1, 1.3) }, ['grid']),
  ...axisElement('grid_minor', GRID, 'the minor grid', { width: 0.5, on: false }, ['grid']),
  ...element('grid_major_x2', ON, 'the major grid of the x2 axis', { on: false }),
  ...element('grid_major_y2', ON, 'the major grid of the y2 axis', { on: false }),
  ...element('grid_major_z', ON, 'the major grid of the colour bar', { on: false }),
  ...element('grid_minor_x2', ON, 'the minor grid of the x2 axis', { on: false }),
  ...element('grid_minor_y2', ON, 'the minor grid of the y2 axis', { on: false }),
  ...element('grid_minor_z', ON, 'the minor grid of the colour bar', { on: false }),

  ticks: option(list(text), undefined, 'Texts for the ticks of the category axis, or else of the x axis, in order.', orSwitch('ticks_major_on')),
  ...element('ticks', TICK_LOOKS, 'all ticks', { color: revised(ink(0.4), '#ffffff') }),
  ...axisElement('ticks_major', MAJOR_TICKS, 'the major ticks', { length: revised(5, 6.2), width: revised(1, 2.2) }, ['ticks']),
  ...axisElement('ticks_minor', MINOR_TICKS, 'the minor ticks', { length: revised(3, 4.2), width: revised(1, 1.3), on: false }, ['ticks']),
  tick_minor_number: alias('ticks_minor_number'),

  ...element('tick_labels', LABEL_LOOKS, 'all tick labels', { font_color: ink(0.75) }),
  tick_labels_lines: look(integer(1, 20), revised(4, 2), 'The most lines that names on an axis wrap to, before they are turned or cut.'),
  tick_labels: alias('tick_labels_major_on'),
  ...axisElement('tick_labels_major', LABEL, 'the major tick labels', { font_size: 12 }, ['tick_labels']),
  ...axisElement('tick_labels_minor', LABEL, 'the minor tick labels', { font_size: 10, on: false }, ['tick_labels']),

  cbar: look(boolean, revised(true, false), 'Whether a colour bar shows the z scale.'),
  cbar_on: alias('cbar'),
  cbar_size: look(pixels, revised(12, 30), `The colour bar's thickness.`),
  cbar_length: look(pixels, revised(300, undefined), 'The length of a colour bar that has no location or orientation, and so lies above the plot.'),
  cbar_extend: look(boolean, revised(true, false), `Whether an arrow at a colour bar's end shows that values lie past it.`),
  size: alias('cbar_size'),
  cbar_location: look(choice(['right', 'left', 'above', 'below', 'center'], { top: 'above', bottom: 'below' }), undefined, `The colour bar's side, or center for inside the plot area. By default it is a short bar above the plot.`),
  cbar_orientation: look(choice(['vertical', 'horizontal']), undefined, `Puts the colour bar beside the plot or under it, where cbar_location doesn't say.`),
  cbar_format: look(text, undefined, `The colour bar's tick labels, as "{value:.1f} kg" or "%d kg".`),
  cbar_label_standoff: look(pixels, undefined, 'The gap between the colour bar and its tick labels.', { inherits: ['ws_ticks_ax'] }),
  cbar_label_align: look(alignment, undefined, `Whether the colour bar's tick labels start at their ticks, end there or are centred.`),
  colorbar_place: alias('cbar_location'),
  colorbar_orientation: alias('cbar_orientation'),
  colorbar_format: alias('cbar_format'),
  colorbar_label_standoff: alias('cbar_label_standoff'),
  colorbar_major_label_text_align: alias('cbar_label_align'),
};

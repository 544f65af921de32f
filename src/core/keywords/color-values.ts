import { LabelMap } from '../input/as-typed.js';
import { entriesOf, isRecord } from '../input/json.js';
import { colorOf, TRANSPARENT, withAlpha } from '../scene/color.js';
import type { Color } from '../scene/scene.js';
import type { ParseContext, ValueType } from './keyword.js';
import { fromJson, itemsOf } from './values.js';
import { xkcdColor } from './xkcd-colors.js';

/** A CSS colour, one of matplotlib's forms, channels from 0 to 1, or a colour and an alpha. */
export type ColorInput =
  string | number | readonly number[] | readonly [color: string, alpha: number];

const MATPLOTLIB_NAMES = new Map(
  Object.entries({
    b: '#0000ff',
    g: '#008000',
    r: '#ff0000',
    c: '#00bfbf',
    m: '#bf00bf',
    y: '#bfbf00',
    k: '#000000',
    w: '#ffffff',
    none: TRANSPARENT,
    'tab:blue': '#1f77b4',
    'tab:orange': '#ff7f0e',
    'tab:green': '#2ca02c',
    'tab:red': '#d62728',
    'tab:purple': '#9467bd',
    'tab:brown': '#8c564b',
    'tab:pink': '#e377c2',
    'tab:gray': '#7f7f7f',
    'tab:grey': '#7f7f7f',
    'tab:olive': '#bcbd22',
    'tab:cyan': '#17becf',
  }),
);

export const color: ValueType<Color, ColorInput> = {
  kind: 'color',
  expects: 'a colour, such as "#3d7cc9", "teal" or "C0"',
  parse: parseColor,
};

export const colorList: ValueType<
  readonly Color[],
  ColorInput | readonly ColorInput[]
> = {
  kind: 'list',
  of: [color],
  expects: 'a list of colours',
  parse(raw, context) {
    const items = itemsOf(raw, true);
    // Whole numbers index the palette, so only a fraction shows that the list is one colour's channels.
    const isOneColor = items.some(
      (item) => typeof item === 'number' && item % 1,
    );
    const colors = (isOneColor ? [items] : items).map((item) =>
      parseColor(item, context),
    );
    return colors.length && !colors.includes(undefined)
      ? (colors as Color[])
      : undefined;
  },
};

export const colorsByLabel: ValueType<
  ReadonlyMap<string, Color>,
  Readonly<Record<string, ColorInput>> | ReadonlyMap<string, ColorInput>
> = {
  kind: 'object',
  of: [color],
  expects: 'an object from label to colour',
  parse(raw, context) {
    const value = fromJson(raw);
    if (!isRecord(value) && !(value instanceof Map)) return undefined;
    const colors = new LabelMap<Color>();
    for (const [label, given] of entriesOf(value)) {
      const parsed = parseColor(given, context);
      if (!parsed) return undefined;
      colors.set(label, parsed);
    }
    return colors;
  },
};

function parseColor(raw: unknown, context: ParseContext): Color | undefined {
  if (Array.isArray(raw)) return parseTuple(raw, context);
  if (typeof raw === 'number') return parseColor(`C${raw}`, context);
  if (typeof raw !== 'string') return undefined;

  const name = raw.trim().toLowerCase();
  if (/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(name)) {
    const long = name.length < 6 ? name.replace(/\w/g, '$&$&') : name;
    return long.length > 7 ? long.replace(/ff$/, '') : long;
  }
  if (/^c\d{1,6}$/.test(name)) {
    const palette = context.palette();
    return palette[Number(name.slice(1)) % palette.length];
  }
  if (/^(0?\.\d+|[01](\.0*)?)$/.test(name)) {
    const grey = Number(name) * 255;
    return colorOf(grey, grey, grey);
  }
  if (/^\d+$/.test(name)) return parseColor(`C${name}`, context);
  if (/^[[(][\d\s.,]+[\])]$/.test(name)) {
    return parseTuple(name.slice(1, -1).split(',').map(Number), context);
  }
  if (name.startsWith('xkcd:')) return xkcdColor(name.slice(5));
  // No colour's name is all hexadecimal digits.
  if (/^[\da-f]{6}$/.test(name)) return `#${name}`;
  return MATPLOTLIB_NAMES.get(name) ?? context.cssColor(raw.trim());
}

function parseTuple(
  tuple: readonly unknown[],
  context: ParseContext,
): Color | undefined {
  const isShare = (item: unknown): item is number =>
    typeof item === 'number' && item >= 0 && item <= 1;
  const [first, alpha] = tuple;
  if (tuple.length === 2 && typeof first === 'string' && isShare(alpha)) {
    const solid = parseColor(first, context);
    return solid && withAlpha(solid, alpha);
  }
  if (tuple.length < 3 || tuple.length > 4 || !tuple.every(isShare)) {
    return undefined;
  }
  const [r, g, b, a] = tuple;
  return colorOf(r * 255, g * 255, b * 255, a);
}

import { color } from './color-values.js';
import { look, type InputOf, type Keyword, type ValueType } from './keyword.js';
import type { Revised } from './revised.js';
import { fontFamily, fontSize, fontStyle, fontWeight } from './text-values.js';
import {
  boolean,
  choice,
  either,
  fraction,
  list,
  number,
  oneOrEach,
  pixels,
  type ValueOf,
} from './values.js';

const namedStyle = choice(['-', '--', '-.', ':', 'none'], {
  solid: '-',
  dashed: '--',
  '–': '--',
  dashdot: '-.',
  dotted: ':',
});

type StyleName = ValueOf<typeof namedStyle>;

/** A name, or the lengths of dashes and gaps in line widths. */
export type LineStyle = StyleName | readonly number[];

/** A name, or matplotlib's tuple of an offset and a pattern: `(0, (5, 2))`. */
export const lineStyle: ValueType<
  LineStyle,
  StyleName | readonly [offset: number, pattern: readonly number[]]
> = {
  ...namedStyle,
  input: undefined,
  expects: `${namedStyle.expects}, or a dash pattern such as [0, [5, 2]]`,
  parse(raw, context) {
    const written = Array.isArray(raw) ? JSON.stringify(raw) : raw;
    const [, pattern] =
      (typeof written === 'string' &&
        /^\s*[[(][\d\s.]+,\s*[[(]([\d\s.,]*)[\])]\s*[\])]\s*$/.exec(written)) ||
      [];
    if (pattern === undefined) return namedStyle.parse(raw, context);
    const lengths = list(number(0, 1000)).parse(pattern, context);
    if (!lengths || lengths.length % 2 || lengths.length > 20) return undefined;
    return lengths.some(Boolean) ? lengths : '-';
  },
};

/** The page's text colour, fainter. As a default, it suits light and dark pages alike. */
export function ink(alpha: number): readonly [string, number] {
  return ['currentColor', alpha];
}

export const FILL = {
  fill_color: look(color, undefined, 'Fill colour'),
  fill_alpha: look(fraction, 1, 'Fill opacity'),
};

export const EDGE = {
  edge_color: look(color, undefined, 'Edge colour'),
  edge_alpha: look(fraction, 1, 'Edge opacity'),
  edge_width: look(pixels, 1, 'Edge width'),
};

export const FONT = {
  font: look(fontFamily, undefined, 'Font', { inherits: ['font'] }),
  font_color: look(color, 'currentColor', 'Text colour', {
    inherits: ['font_color'],
  }),
  font_size: look(fontSize, 14, 'Font size'),
  font_style: look(fontStyle, 'normal', 'Font style'),
  font_weight: look(fontWeight, 'normal', 'Font weight'),
};

export const LINE = {
  color: look(color, undefined, 'Line colour'),
  alpha: look(fraction, 1, 'Line opacity'),
  style: look(lineStyle, '-', 'Line style'),
  width: look(pixels, 1, 'Line width'),
};

export const ON = { on: look(boolean, true, 'Visibility') };

const sizeOrThickness = either(list(pixels, 2), pixels);

/** A width and a height. One number is a thickness, across the text: it reads as no width and that height, and turns with the text. */
const leastSize: ValueType<
  readonly number[] & { readonly turns?: boolean },
  NonNullable<typeof sizeOrThickness.input>
> = {
  ...sizeOrThickness,
  parse(raw, context) {
    const size = sizeOrThickness.parse(raw, context);
    return typeof size === 'number'
      ? Object.assign([0, size], { turns: true })
      : size;
  },
};

const SIZE = {
  size: look(leastSize, undefined, 'Least width and height, or thickness,'),
};

const ROTATION = {
  rotation: look(
    number(-360, 360),
    undefined,
    'Counter-clockwise turn, in degrees,',
  ),
};

/** A piece of text in a box of its own. */
export const LABEL = { ...FILL, ...EDGE, ...FONT, ...ON, ...SIZE, ...ROTATION };

type Varying<Attributes> = {
  readonly [Name in keyof Attributes]: Attributes[Name] extends Keyword<
    infer Value,
    infer Input
  >
    ? Keyword<Value, Input | readonly (Input | string)[]>
    : never;
};

/** The attributes of an element that there are several of. Each but its switch also takes a list, which `forItem` picks from. */
export function varying<Attributes extends Readonly<Record<string, Keyword>>>(
  attributes: Attributes,
): Varying<Attributes> {
  const entries = Object.entries(attributes).map(([name, keyword]) => [
    name,
    /^(on|size|font)$/.test(name)
      ? keyword
      : { ...keyword, type: oneOrEach(keyword.type) },
  ]);
  return Object.fromEntries(entries);
}

/** The keywords `<name>_<attribute>`. For a union of names, those of each. */
export type ElementKeywords<Name extends string, Attributes> = {
  readonly [
    Attribute in keyof Attributes & string as `${Name}_${Attribute}`
  ]: Attributes[Attribute];
};

export type ElementDefaults<Attributes> = {
  [Attribute in keyof Attributes]?:
    InputOf<Attributes, Attribute> | Revised<InputOf<Attributes, Attribute>>;
};

/**
 * Declares an element of the figure: one keyword for each attribute.
 * `what` completes their help ("Font size of …"). `general` names the elements whose keywords stand in for these, nearest first.
 */
export function element<
  const Name extends string,
  Attributes extends Readonly<Record<string, Keyword>>,
>(
  name: Name,
  attributes: Attributes,
  what: string,
  defaults: ElementDefaults<Attributes> = {},
  general: readonly string[] = [],
): ElementKeywords<Name, Attributes> {
  const keywords: Record<string, Keyword> = {};
  for (const [attribute, base] of Object.entries(attributes)) {
    keywords[`${name}_${attribute}`] = {
      ...base,
      default: defaults[attribute],
      fallback: base.default,
      help: `${base.help} of ${what}.`,
      inherits: general
        .map((parent) => `${parent}_${attribute}`)
        .concat(base.inherits ?? []),
    };
  }
  return keywords as ElementKeywords<Name, Attributes>;
}

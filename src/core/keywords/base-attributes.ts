import { color } from './color-values.js';
import { look, type InputOf, type Keyword } from './keyword.js';
import type { Revised } from './revised.js';
import { fontFamily, fontSize, fontStyle, fontWeight } from './text-values.js';
import { boolean, choice, fraction, list, number, pixels } from './values.js';

export const lineStyle = choice(['-', '--', '-.', ':', 'none'], {
  solid: '-',
  dashed: '--',
  '–': '--',
  dashdot: '-.',
  dotted: ':',
});

export type LineStyle = NonNullable<typeof lineStyle.input>;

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

const SIZE = {
  size: look(list(pixels, 2), undefined, 'Least width and height'),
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

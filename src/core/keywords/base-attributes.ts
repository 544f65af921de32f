import { color } from './color-values.js';
import { help, look, type InputOf, type Keyword } from './keyword.js';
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
  fill_color: look(color, undefined, help`Fill colour`),
  fill_alpha: look(fraction, 1, help`Fill opacity`),
};

export const EDGE = {
  edge_color: look(color, undefined, help`Edge colour`),
  edge_alpha: look(fraction, 1, help`Edge opacity`),
  edge_width: look(pixels, 1, help`Edge width`),
};

export const FONT = {
  font: look(fontFamily, undefined, help`Font`, { inherits: ['font'] }),
  font_color: look(color, 'currentColor', help`Text colour`, {
    inherits: ['font_color'],
  }),
  font_size: look(fontSize, 14, help`Font size`),
  font_style: look(fontStyle, 'normal', help`Font style`),
  font_weight: look(fontWeight, 'normal', help`Font weight`),
};

export const LINE = {
  color: look(color, undefined, help`Line colour`),
  alpha: look(fraction, 1, help`Line opacity`),
  style: look(lineStyle, '-', help`Line style`),
  width: look(pixels, 1, help`Line width`),
};

export const ON = { on: look(boolean, true, help`Visibility`) };

const SIZE = {
  size: look(list(pixels, 2), undefined, help`Least width and height`),
};

const ROTATION = {
  rotation: look(
    number(-360, 360),
    undefined,
    help`Counter-clockwise turn, in degrees,`,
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
  defaults: { [A in keyof Attributes]?: InputOf<Attributes, A> } = {},
  general: readonly string[] = [],
): ElementKeywords<Name, Attributes> {
  const keywords: Record<string, Keyword> = {};
  for (const [attribute, base] of Object.entries(attributes)) {
    keywords[`${name}_${attribute}`] = {
      ...base,
      default: defaults[attribute],
      fallback: base.default,
      help: help`${base.help} of ${what}.`,
      inherits: general
        .map((parent) => `${parent}_${attribute}`)
        .concat(base.inherits ?? []),
    };
  }
  return keywords as ElementKeywords<Name, Attributes>;
}

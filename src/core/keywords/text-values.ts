import { entriesOf, isRecord } from '../input/json.js';
import { ChartError } from '../chart-error.js';
import type { Color } from '../scene/scene.js';
import { quoted } from '../suggest.js';
import { color } from './color-values.js';
import type { Spec, ValueType } from './keyword.js';
import { squashed } from './spelling.js';
import {
  choice,
  fraction,
  fromJson,
  integer,
  length,
  record,
  text,
  type ValueOf,
} from './values.js';

/** What a token changes of the general style. */
export interface TokenStyle {
  readonly family?: string;
  readonly size?: number;
  readonly weight?: number;
  readonly style?: string;
  readonly color?: Color;
  readonly alpha?: number;
  readonly background?: Color;
}

export interface Token {
  readonly text: string;
  readonly style?: TokenStyle;
}

export const alignment = choice(
  [
    'left',
    'center',
    'right',
    'justify',
    'justify-start',
    'justify-center',
    'justify-end',
  ],
  { 'justify-left': 'justify-start', 'justify-right': 'justify-end' },
);

export type Alignment = ValueOf<typeof alignment>;

/** A list of family names, as in CSS. */
export const fontFamily: ValueType<string> = {
  ...text,
  input: undefined,
  expects: "a font's name, or a list of them as in CSS",
  parse: (raw) =>
    (typeof raw === 'string' && raw.trim().replace(FAMILY, asCssName)) ||
    undefined,
};

/** One name of a list: in quotes, a variable, or up to the next comma. */
const FAMILY = /"[^"]*"|'[^']*'|var\(.*\)|[^,\s](?:[^,]*[^,\s])?/g;
const IDENTIFIERS = /^(?:-?[a-z_\x80-\uffff][\w\x80-\uffff-]*(?: +|$))+$/i;

/** CSS drops a whole list for one bare name such as `Source Sans 3`. */
function asCssName(name: string): string {
  const isValid =
    /^("[^"]*"|'[^']*'|var\(.*\))$/.test(name) || IDENTIFIERS.test(name);
  return isValid ? name : `"${name.replace(/["\\]/g, '\\$&')}"`;
}

export const fontStyle = choice(['normal', 'italic', 'oblique']);

const WEIGHTS = new Map(
  Object.entries({
    ultralight: 200,
    light: 300,
    normal: 400,
    regular: 400,
    medium: 500,
    semibold: 600,
    bold: 700,
    heavy: 800,
    black: 900,
  }),
);

export const fontWeight: ValueType<number> = {
  kind: 'choice',
  choices: [...WEIGHTS.keys()],
  expects: `one of ${[...WEIGHTS.keys()].join(', ')}, or a number up to 1000`,
  parse: (raw, context) =>
    (typeof raw === 'string' && WEIGHTS.get(raw.trim().toLowerCase())) ||
    integer(1, 1000).parse(raw, context),
};

const SIZE_NAMES = 'xx-small x-small small medium large x-large xx-large';

export const fontSize: ValueType<number> = {
  kind: 'number',
  expects: 'a size from 1 up to 1000 pixels, or xx-small to xx-large',
  parse(raw, context) {
    const name = typeof raw === 'string' ? raw.trim().toLowerCase() : '';
    const step = SIZE_NAMES.split(' ').indexOf(name);
    // As in matplotlib, each name is 1.2 times the one before.
    if (step >= 0) return 14 * 1.2 ** (step - 3);
    if (name === 'larger') return context.fontSize * 1.2;
    if (name === 'smaller') return context.fontSize / 1.2;
    // As in CSS, a percentage is of the surrounding text.
    const size =
      typeof raw === 'string'
        ? raw.replace(
            /(?<![\d.])([\d.]+)%/g,
            (_, percent) => `${percent / 100}em`,
          )
        : raw;
    return length(1, 1000).parse(size, context);
  },
};

const STYLE_FIELDS: [
  field: keyof TokenStyle,
  names: RegExp,
  type: ValueType<unknown, unknown>,
][] = [
  ['family', /^(font|(font)?family|fontname)$/, fontFamily],
  ['size', /^(font)?size$/, fontSize],
  ['weight', /^(font)?weight$/, fontWeight],
  ['style', /^(font)?style$/, fontStyle],
  ['color', /^(font)?color$/, color],
  ['alpha', /^alpha$/, fraction],
  ['background', /^(fill|face|background)color$|^background$/, color],
];

/** A style in our names (`font_size`) or in matplotlib's (`fontsize`, `size`). */
export const tokenStyle: ValueType<TokenStyle, Spec> = {
  kind: 'object',
  expects: 'an object of text styles',
  parse(raw, context) {
    const given = record.parse(raw, context);
    if (!given) return undefined;
    const style: Record<string, unknown> = {};
    for (const [name, value] of entriesOf(given)) {
      if (value === null || value === undefined) continue;
      const known = STYLE_FIELDS.find(([, names]) =>
        names.test(squashed(name)),
      );
      const parsed = known?.[2].parse(value, context);
      if (!known || parsed === undefined) {
        throw new ChartError(
          'bad-keyword',
          known
            ? `The text style ${name} is ${quoted(value)}, but it must be ${known[2].expects}.`
            : `There is no text style ${quoted(name)}. Use color, alpha, fill_color, font, font_size, font_style or font_weight.`,
        );
      }
      style[known[0]] = parsed;
    }
    return style;
  },
};

export const richText: ValueType<
  readonly Token[],
  string | number | readonly (string | { text: string; style?: Spec })[]
> = {
  kind: 'either',
  of: [text, { ...record, kind: 'list' }],
  expects: 'text, or a list of {text, style} tokens',
  parse(raw, context) {
    // "[Draft] Sales" is a title, not broken JSON.
    const isJson =
      typeof raw === 'string' && /^\s*\[\s*[{"].*\]\s*$/s.test(raw);
    const value = isJson ? fromJson(raw) : raw;
    const tokens: Token[] = [];
    for (const item of Array.isArray(value) ? value : [value]) {
      const token: Spec = isRecord(item) ? item : { text: item };
      const words = text.parse(token.text, context);
      const style = tokenStyle.parse(token.style ?? {}, context);
      if (words === undefined || !style) return undefined;
      if (words) tokens.push({ text: words, style });
    }
    return tokens;
  },
};

export function plainText(tokens: readonly Token[] | undefined): string {
  return (tokens ?? [])
    .map((token) => token.text.trim())
    .join(' ')
    .replace(/\s+/g, ' ');
}

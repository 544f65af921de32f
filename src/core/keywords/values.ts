import { isRecord, looksLikeJson, parseJson } from '../input/json.js';
import type { ValueType } from './keyword.js';

type AnyType = ValueType<unknown, unknown>;
export type ValueOf<Type> =
  Type extends ValueType<infer V, unknown> ? V : never;
type AcceptedBy<Type> = Type extends ValueType<unknown, infer I> ? I : never;

const NUMBER = /^\s*([-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?)([a-z]*)\s*$/i;

/** The greatest length in pixels. Far above any real figure, it keeps every size finite and drawable. */
export const MAX_LENGTH = 20_000;

const ABSOLUTE_UNITS = {
  '': 1,
  px: 1,
  pt: 4 / 3,
  pc: 16,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  q: 96 / 101.6,
};
const RELATIVE_LENGTH = /^\s*([a-z]+\(|[-+]?[\d.]+[a-z]+\s*$)/i;

export const boolean: ValueType<boolean> = {
  kind: 'boolean',
  expects: 'true or false',
  parse(raw) {
    if (typeof raw === 'boolean') return raw;
    if (typeof raw !== 'string') return undefined;
    if (/^\s*(true|on)?\s*$/i.test(raw)) return true;
    return /^\s*(false|off)\s*$/i.test(raw) ? false : undefined;
  },
};

export const text: ValueType<string, string | number> = {
  kind: 'text',
  expects: 'text',
  parse: (raw) =>
    typeof raw === 'string' || Number.isFinite(raw) ? `${raw}` : undefined,
};

/** One column's name. Empty text names none. */
export const column: ValueType<string> = {
  kind: 'column',
  expects: "a column's name",
  parse: (raw, context) => text.parse(raw, context) || undefined,
};

/** One column or several. Text is kept whole, for `columnNames` to match against the table. */
export const columns: ValueType<string | readonly string[]> = {
  kind: 'column',
  expects: "a column's name, or a list of them",
  parse(raw, context) {
    const isList =
      Array.isArray(raw) ||
      (typeof raw === 'string' && /^\s*\[["\]]/.test(raw));
    return (isList ? list(text) : text).parse(raw, context);
  },
};

/** Passed on as given. */
export const anything: ValueType<unknown> = {
  kind: 'any',
  expects: 'any value',
  parse: (raw) => raw,
};

/** An object, or its JSON. */
export const record: ValueType<Readonly<Record<string, unknown>>> = {
  kind: 'object',
  expects: 'an object',
  parse(raw) {
    const value = fromJson(raw);
    return isRecord(value) ? value : undefined;
  },
};

/** Other words for some names. */
export const renaming: typeof record = {
  kind: 'object',
  expects: 'an object of texts',
  parse(raw, context) {
    const texts = record.parse(raw, context);
    const isText = (one: unknown): boolean =>
      text.parse(one ?? '', context) !== undefined;
    return texts && Object.values(texts).every(isText) ? texts : undefined;
  },
};

/** A character, or a symbol's name. It may be drawn thousands of times. */
export const glyph: typeof text = {
  kind: 'text',
  expects: 'a text of up to 100 characters',
  parse(raw, context) {
    const sign = text.parse(raw, context);
    return sign && sign.length > 100 ? undefined : sign;
  },
};

export function number(min = -Infinity, max = Infinity): ValueType<number> {
  return ranged('a number', min, max, (raw) => amountOf(raw, { '': 1 }));
}

export function integer(min = -Infinity, max = Infinity): ValueType<number> {
  return ranged('a whole number', min, max, (raw) => {
    const value = amountOf(raw, { '': 1 });
    return Number.isInteger(value) ? value : NaN;
  });
}

/** Pixels: a number, or any CSS length. Where there is no page, only `em`, `rem` and the absolute units. */
export function length(min = 0, max = MAX_LENGTH): ValueType<number> {
  return ranged('a length in pixels', min, max, (raw, context) => {
    const { fontSize: em, rootFontSize: rem } = context;
    const amount = amountOf(raw, { ...ABSOLUTE_UNITS, em, rem });
    const needsPage =
      Number.isNaN(amount) &&
      typeof raw === 'string' &&
      RELATIVE_LENGTH.test(raw);
    return needsPage ? (context.cssLength?.(raw) ?? NaN) : amount;
  });
}

export const fraction = /* @__PURE__ */ number(0, 1);
export const pixels = /* @__PURE__ */ length();

function ranged(
  noun: string,
  min: number,
  max: number,
  read: (...parameters: Parameters<AnyType['parse']>) => number,
): ValueType<number> {
  const from = min > -Infinity ? ` from ${min}` : '';
  const to = max < Infinity ? ` up to ${max}` : '';
  return {
    kind: 'number',
    expects: noun + from + to,
    parse(raw, context) {
      const value = read(raw, context);
      const fits = Number.isFinite(value) && value >= min && value <= max;
      return fits ? value : undefined;
    },
  };
}

function amountOf(raw: unknown, units: Record<string, number>): number {
  if (typeof raw === 'number') return raw;
  const match = typeof raw === 'string' && NUMBER.exec(raw);
  return match ? Number(match[1]) * units[match[2].toLowerCase()] : NaN;
}

/** One of some words, in any case and with `-`, `_` or a space between their parts. `otherWords` maps synonyms to them. */
export function choice<
  const Word extends string,
  Synonym extends string | number = never,
>(
  words: readonly Word[],
  otherWords?: Readonly<Record<Synonym, NoInfer<Word>>>,
): ValueType<Word, Word | NoInfer<Synonym>> {
  const synonyms: Readonly<Record<string, Word>> = otherWords ?? {};
  const plain = (word: string): string =>
    word
      .trim()
      .toLowerCase()
      .replace(/(?<=\w)[-_ ]+(?=\w)/g, ' ');
  return {
    kind: 'choice',
    choices: words,
    expects: `one of ${words.join(', ')}`,
    parse(raw) {
      if (typeof raw === 'object' || typeof raw === 'function')
        return undefined;
      const wanted = plain(String(raw));
      const matches = (word: string): boolean => plain(word) === wanted;
      const synonym = Object.keys(synonyms).find(matches);
      return synonym === undefined ? words.find(matches) : synonyms[synonym];
    },
  };
}

/** An array, its JSON, or comma-separated text; one item alone is a list of one. `count` demands that many items. */
export function list<Value, Input>(
  item: ValueType<Value, Input>,
  count?: number,
): ValueType<readonly Value[], Input | readonly (Input | string)[]> {
  return {
    kind: 'list',
    of: [item],
    expects: `a list${count ? ` of ${count}` : ''}, each ${item.expects}`,
    parse(raw, context) {
      const spaced = item.kind === 'number' || item.kind === 'color';
      const values = itemsOf(raw, spaced).map((one) =>
        item.parse(one, context),
      );
      const fits =
        !values.includes(undefined) &&
        (count ?? values.length) === values.length;
      if (fits) return values as Value[];
      // One item may itself be written as a list, as a dash pattern is.
      const isTuple = !count && Array.isArray(fromJson(raw));
      const only =
        isTuple && item.kind === 'choice'
          ? item.parse(raw, context)
          : undefined;
      return only === undefined ? undefined : [only];
    },
  };
}

/** One value for all, or a list that is taken in turn by the series, boxes, notes or lines. `forItem` picks from it. */
export function oneOrEach<Value, Input>(
  type: ValueType<Value, Input>,
): ValueType<Value, Input | readonly (Input | string)[]> {
  const each = list(type);
  return {
    kind: 'either',
    of: [type, each],
    varies: true,
    expects: `${type.expects}, or a list with one for each`,
    parse(raw, context) {
      const one = type.parse(raw, context);
      if (one !== undefined) return one;
      const all = each.parse(raw, context);
      return all?.[(context.item ?? 0) % all.length];
    },
  };
}

/** The items of a list. With `spaced`, text with no commas splits at spaces, as CSS values do. */
export function itemsOf(raw: unknown, spaced = false): unknown[] {
  const value = fromJson(raw);
  if (Array.isArray(value) || ArrayBuffer.isView(value)) {
    return Array.from(value as ArrayLike<unknown>);
  }
  if (typeof value !== 'string') return [value];
  const items = splitOutsideBrackets(value.trim(), /,/);
  return spaced && items.length === 1
    ? splitOutsideBrackets(items[0], /\s/).filter(Boolean)
    : items;
}

function splitOutsideBrackets(source: string, separator: RegExp): string[] {
  if (!source) return [];
  const items = [''];
  let depth = 0;
  for (const character of source) {
    if ('(['.includes(character)) depth++;
    if (')]'.includes(character)) depth--;
    if (depth <= 0 && separator.test(character)) items.push('');
    else items[items.length - 1] += character;
  }
  return items.map((item) => item.trim());
}

/** The value that JSON text stands for; anything else as it is. */
export function fromJson(raw: unknown): unknown {
  return typeof raw === 'string' && looksLikeJson(raw) ? parseJson(raw) : raw;
}

/** The first of the types that the value fits. */
export function either<const Types extends readonly AnyType[]>(
  ...types: Types
): ValueType<ValueOf<Types[number]>, AcceptedBy<Types[number]>> {
  return {
    kind: 'either',
    of: types,
    expects: types.map((type) => type.expects).join(', or '),
    parse(raw, context) {
      for (const type of types) {
        const value = type.parse(raw, context);
        if (value !== undefined) return value as ValueOf<Types[number]>;
      }
      return undefined;
    },
  };
}

/** A function, set through a property. Text is never run. */
export function hook<
  Hook extends (...parameters: never[]) => unknown,
>(): ValueType<Hook> {
  return {
    kind: 'hook',
    expects: 'a function, set through the property',
    parse: (raw) => (typeof raw === 'function' ? (raw as Hook) : undefined),
  };
}

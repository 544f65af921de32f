import type { Warn } from '../chart-error.js';
import type { Color } from '../scene/scene.js';
import type { Revised } from './revised.js';

/** What a value's meaning can depend on. */
export interface ParseContext {
  /** Resolves a CSS colour that is not hexadecimal. */
  cssColor(text: string): Color | undefined;
  /** Resolves a length such as `calc(1rem + 2px)`, where there is a page to ask. */
  cssLength?(text: string): number;
  /** The colours that `C0`, `C1` and so on stand for. */
  palette(): readonly Color[];
  /** Reads a date or a duration as the chart's columns do, once there are any. NaN if they don't. */
  readTime?(text: string): number;
  readonly fontSize: number;
  readonly rootFontSize: number;
  /** Which series, box, note or line is being styled, where a keyword lists a style for each. By default, the first. */
  readonly item?: number;
}

/** How a keyword's value is read, from text (an attribute, CSS) or from JavaScript. */
export interface ValueType<Value, Input = Value> {
  /** Completes "It must be …" in messages and in the reference. */
  readonly expects: string;
  /** For the JSON Schema and the playground's controls. */
  readonly kind:
    | 'boolean'
    | 'number'
    | 'text'
    | 'column'
    | 'choice'
    | 'color'
    | 'list'
    | 'object'
    | 'hook'
    | 'either'
    | 'any';
  readonly choices?: readonly string[];
  /** A list's item, or the alternatives of `either`. */
  readonly of?: readonly ValueType<unknown, unknown>[];
  /** Whether it also takes a list with a value for each item. */
  readonly varies?: boolean;
  /** Undefined if the value is not of this type. */
  parse(raw: unknown, context: ParseContext): Value | undefined;
  /** Never set: it carries the type that a property accepts. */
  readonly input?: Input;
}

/** Keywords by name, in any spelling: the slotted JSON, `el.options`, a theme. */
export type Spec = Readonly<Record<string, unknown>>;

/** The source that a keyword is written in. */
export interface Beside {
  /** Another keyword of that source, as written. */
  raw(name: string): unknown;
  readonly warn?: Warn;
}

export interface KeywordExtras {
  /** The more general keywords that stand in for this one, nearest first. */
  readonly inherits?: readonly string[];
  /** Turns a value that stands for several keywords (`xlim`, a legend object) into them. Undefined leaves it as it is. */
  readonly expand?: (raw: unknown, beside: Beside) => Spec | undefined;
  /** For a `translation`, the keyword that it is another name for. */
  readonly standsFor?: string;
  /** The default if neither this keyword nor one it inherits from has its own. */
  readonly fallback?: unknown;
}

export interface Keyword<
  Value = unknown,
  Input = unknown,
> extends KeywordExtras {
  readonly type: ValueType<Value, Input>;
  readonly default?: unknown;
  readonly help: string;
  /** Whether it has a CSS custom property. */
  readonly css: boolean;
}

/** Another name for a keyword. */
export interface Alias<Name extends string = string> {
  readonly alias: Name;
}

export type Keywords = Readonly<Record<string, Keyword | Alias>>;

/** A copy of the keywords, with those of `more` whose names are still free. */
export function withMore(
  keywords: Keywords,
  more: Keywords,
): Record<string, Keyword | Alias> {
  const all = { ...keywords };
  for (const name in more) all[name] ??= more[name];
  return all;
}

interface Declare {
  <Value, Input>(
    type: ValueType<Value, Input>,
    initial: undefined,
    help: string,
    extras?: KeywordExtras,
  ): Keyword<Value | undefined, Input>;
  <Value, Input>(
    type: ValueType<Value, Input>,
    initial: NoInfer<Input> | string | Revised<NoInfer<Input> | string>,
    help: string,
    extras?: KeywordExtras,
  ): Keyword<Value, Input>;
  <Value, Input>(
    type: ValueType<Value, Input>,
    initial: Revised<NoInfer<Input> | string | undefined>,
    help: string,
    extras?: KeywordExtras,
  ): Keyword<Value | undefined, Input>;
}

function declarer(css: boolean): Declare {
  return <Value, Input>(
    type: ValueType<Value, Input>,
    initial: unknown,
    help: string,
    extras?: KeywordExtras,
  ): Keyword<Value, Input> => ({
    type,
    default: initial,
    help,
    css,
    ...extras,
  });
}

/** Declares a keyword that is about looks, and so has a CSS property. */
export const look = declarer(true);

/** Declares a keyword that chooses data or behaviour. */
export const option = declarer(false);

export function alias<const Name extends string>(name: Name): Alias<Name> {
  return { alias: name };
}

/** The resolved value of every keyword, by its snake-case name. */
export type Options<Declared> = {
  readonly [
    Name in keyof Declared as Declared[Name] extends Alias ? never : Name
  ]: Declared[Name] extends Keyword<infer Value> ? Value : never;
};

/** What a keyword accepts: its own type, or text as in an attribute. */
export type InputOf<Declared, Name extends keyof Declared> =
  Declared[Name] extends Keyword<unknown, infer Input>
    ? Input | string | null | undefined
    : Declared[Name] extends Alias<infer Target extends keyof Declared & string>
      ? InputOf<Declared, Target>
      : unknown;

export type CamelCase<Name extends string> =
  Name extends `${infer First}_${infer Rest}`
    ? `${First}${Capitalize<CamelCase<Rest>>}`
    : Name;

/** Lets `true` or `false` stand for the keyword that turns the thing on or off. */
export function orSwitch(name: string): KeywordExtras {
  return {
    expand: (raw) =>
      /^(boolean|string)$/.test(typeof raw) && /^(true|false)$/.test(`${raw}`)
        ? { [name]: raw }
        : undefined,
  };
}

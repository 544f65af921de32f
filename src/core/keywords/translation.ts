import {
  option,
  type Beside,
  type Keyword,
  type ParseContext,
  type Spec,
  type ValueType,
} from './keyword.js';

/** Translations take plain values, which mean the same on every page. */
const NO_PAGE: ParseContext = {
  cssColor: () => undefined,
  palette: () => [],
  fontSize: 16,
  rootFontSize: 16,
};

/** Another keyword of the same source, as a type reads it. */
export function valueBeside<Value>(
  { raw }: Beside,
  name: string,
  type: ValueType<Value, unknown>,
): Value | undefined {
  return raw(name) === undefined ? undefined : type.parse(raw(name), NO_PAGE);
}

/**
 * Declares another name for a keyword, with values of its own: `logy=true` for `ax_scale="logy"`.
 * The reference lists it beside the keyword that it stands for.
 */
export function translation<Value, Input>(
  standsFor: string,
  type: ValueType<Value, Input>,
  translate: (value: Value, beside: Beside) => Spec,
): Keyword<Value | undefined, Input> {
  return option(type, undefined, `Sets ${standsFor}, as in Python.`, {
    standsFor,
    expand(raw, beside) {
      const value = type.parse(raw, NO_PAGE);
      return value === undefined ? undefined : translate(value, beside);
    },
  });
}

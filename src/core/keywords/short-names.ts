import { alias, type Alias } from './keyword.js';

type ShortNames<Prefix extends string, Declared> = {
  readonly [
    Name in keyof Declared & string as Name extends `${Prefix}${infer Short}`
      ? Short
      : never
  ]: Alias<Name>;
};

/** The keywords, and each again without its prefix: `hist_bins` and `bins`. */
export function withShortNames<
  const Prefix extends string,
  Declared extends object,
>(prefix: Prefix, keywords: Declared): Declared & ShortNames<Prefix, Declared> {
  const short = Object.keys(keywords).map((name) => [
    name.slice(prefix.length),
    alias(name),
  ]);
  return { ...keywords, ...Object.fromEntries(short) };
}

/** Other names for a family of keywords: `label_rc_size` for `rc_label_size`, and so on. */
export function prefixAliases<
  const Other extends string,
  const Own extends string,
  const Attribute extends string,
>(
  other: Other,
  own: Own,
  attributes: readonly Attribute[],
): { readonly [One in Attribute as `${Other}${One}`]: Alias<`${Own}${One}`> } {
  return Object.fromEntries(
    attributes.map((attribute) => [other + attribute, alias(own + attribute)]),
  ) as never;
}

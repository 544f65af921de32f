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

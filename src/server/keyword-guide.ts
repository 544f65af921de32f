// A chart's keywords, arranged for reading. `--help` and the reference are both made from it.
import type { Keyword, Keywords } from '../core/keywords/keyword.js';
import { defaultIn } from '../core/keywords/revised.js';

export interface Described {
  readonly name: string;
  readonly keyword: Keyword;
  readonly aliases: readonly string[];
  /** As JSON. Undefined where there is none, or the chart works it out. */
  readonly initial?: string;
}

/** An element of the figure, with the keywords `<name>_<attribute>`. */
export interface Family {
  readonly name: string;
  readonly what: string;
  readonly members: (Described & { readonly attribute: string })[];
}

const ATTRIBUTE =
  /_((?:fill|edge)_(?:color|alpha|width)|font(?:_(?:color|size|style|weight))?|[a-z\d]+)$/;

/** The dozen keywords that most people need. */
// prettier-ignore
const MOST_NEEDED: Readonly<Record<string, readonly string[]>> = {
  'sun-burst': ['path', 'value', 'filter', 'title', 'subtitle', 'caption', 'max_depth', 'root', 'colors', 'color_by', 'label_format', 'theme'],
  'waffle-chart': ['label', 'value', 'count', 'filter', 'title', 'subtitle', 'caption', 'rows', 'columns', 'icons', 'colors', 'theme'],
  'bar-100': ['bar', 'label', 'value', 'fold', 'filter', 'title', 'subtitle', 'caption', 'order', 'data_labels', 'colors', 'theme'],
  'five-cent-plot': ['kind', 'x', 'y', 'legend', 'wrap', 'filter', 'title', 'subtitle', 'caption', 'fit', 'colors', 'theme'],
};

export function describeKeywords(keywords: Keywords): Described[] {
  const aliases = new Map<string, string[]>();
  for (const [name, entry] of Object.entries(keywords)) {
    if ('alias' in entry)
      aliases.set(entry.alias, [...(aliases.get(entry.alias) ?? []), name]);
  }
  return Object.entries(keywords).flatMap(([name, keyword]) => {
    if ('alias' in keyword) return [];
    const initial = initialOf(name, keywords);
    return { name, keyword, aliases: aliases.get(name) ?? [], initial };
  });
}

/** Those of a tag's keywords that most people need, the most needed first. */
export function mostNeeded(
  tag: string,
  all: readonly Described[],
): Described[] {
  return MOST_NEEDED[tag].flatMap((name) =>
    all.filter((one) => one.name === name),
  );
}

function initialOf(name: string, keywords: Keywords): string | undefined {
  const { inherits = [], fallback } = keywords[name] as Keyword;
  const defaults = [name, ...inherits].map(
    (general) => (keywords[general] as Keyword | undefined)?.default,
  );
  return JSON.stringify(
    [...defaults, fallback]
      .map((initial) => defaultIn('current', initial))
      .find((initial) => initial !== undefined),
  );
}

/** Folds the keywords that `element()` declared into their families, and each translation into its keyword's other names. */
export function arrangeKeywords(all: readonly Described[]): {
  singles: Described[];
  families: Family[];
} {
  const singles: Described[] = [];
  const families = new Map<string, Family>();
  const translations = all.filter(({ keyword }) => keyword.standsFor);
  for (const own of all) {
    if (translations.includes(own)) continue;
    const others = translations
      .filter(({ keyword }) => keyword.standsFor === own.name)
      .map(({ name }) => name);
    const one = { ...own, aliases: [...own.aliases, ...others] };
    const what = / of (.*)\.$/.exec(one.keyword.help)?.[1];
    const attribute = ATTRIBUTE.exec(one.name)?.[1];
    if (!('fallback' in one.keyword) || !what || !attribute) {
      singles.push(one);
      continue;
    }
    const name = one.name.slice(0, -attribute.length - 1);
    if (!families.has(name)) families.set(name, { name, what, members: [] });
    families.get(name)!.members.push({ ...one, attribute });
  }
  return { singles, families: [...families.values()] };
}

import { ChartError } from '../../chart-error.js';
import { isRecord } from '../../input/json.js';
import { color } from '../../keywords/color-values.js';
import {
  look,
  type Keywords,
  type Options,
  type Spec,
} from '../../keywords/keyword.js';
import type { Themes } from '../../keywords/themes.js';
import { boolean, number, text } from '../../keywords/values.js';
import { onDemand } from '../../on-demand.js';
import { register, registered } from '../../registrations.js';
import { didYouMean, quoted } from '../../suggest.js';
import { isSame } from '../recall.js';
import { figureKeywords } from './keywords/figure-keywords.js';
import type { Kind, KindCode } from './kind.js';
import { builtInKinds } from './kinds/index.js';
import { figureThemes } from './themes.js';

type BuiltIn = (typeof builtInKinds)[keyof typeof builtInKinds];
type Intersection<Union> = (
  Union extends unknown ? (one: Union) => void : never
) extends (all: infer All) => void
  ? All
  : never;
type KeywordsOf<One> =
  One extends Kind<infer Own> ? (unknown extends Own ? never : Own) : never;

export type PlotKeywords = typeof figureKeywords &
  Intersection<KeywordsOf<BuiltIn>>;
export type PlotOptions = Options<PlotKeywords>;

/** The keywords of the figure and of every built-in kind. */
export const plotKeywords = /* @__PURE__ */ keywordsOf(
  /* @__PURE__ */ Object.values<unknown>(builtInKinds) as Kind[],
) as PlotKeywords;

/** Adds a kind of plot, for the keyword `kind` to name. */
export function registerKind<Own>(name: string, kind: Kind<Own>): void {
  const code =
    isRecord(kind as unknown) && (kind.layout ?? kind.compose ?? kind.load);
  if (typeof name !== 'string' || !name.trim() || typeof code !== 'function') {
    throw new ChartError(
      'bad-keyword',
      'registerKind takes a name, and an object with a layout function.',
    );
  }
  const keywords = Object.entries<unknown>(kind.keywords ?? {}).map(
    ([keyword, entry]) => [keyword, declared(keyword, entry)],
  );
  register('kinds', plainName(name), {
    ...kind,
    keywords: Object.fromEntries(keywords),
  });
}

/** A bare default declares a keyword of its own type, so that a plain script needs no imports. */
function declared(name: string, entry: unknown): unknown {
  if (typeof entry === 'number') return look(number(), entry, '');
  if (typeof entry === 'boolean') return look(boolean, entry, '');
  if (typeof entry === 'string')
    return name.endsWith('color')
      ? look(color, entry, '')
      : look(text, entry, '');
  if (isRecord(entry) && (entry.alias ?? entry.type)) return entry;
  throw new ChartError(
    'bad-keyword',
    `The kind's keyword ${quoted(name)} needs a default: a number, a text, true or false.`,
  );
}

function plainName(name: string): string {
  return name.trim().toLowerCase().replaceAll('_', '-');
}

function allKinds(): Map<string, Kind> {
  const builtIn = Object.entries<unknown>(builtInKinds) as [string, Kind][];
  return new Map([...builtIn, ...registered<Kind>('kinds')]);
}

export function kindNamed(name: string): Kind {
  const kinds = allKinds();
  const kind = kinds.get(plainName(name) || 'plot');
  if (kind) return kind;
  throw new ChartError(
    'bad-keyword',
    `There is no kind ${quoted(name)}.${didYouMean(name, kinds.keys())} Use one of ${[...kinds.keys()].join(', ')}, or call registerKind.`,
  );
}

/** A kind's code, loaded if it comes on demand. */
export function codeOf(kind: Kind, name: string): KindCode {
  const { load } = kind;
  return load
    ? { ...kind, ...onDemand(`the kind ${plainName(name)}`, load) }
    : kind;
}

/** Of two declarations of a name, the figure's or the earlier kind's holds. */
function keywordsOf(kinds: readonly Kind[]): Keywords {
  const own = kinds.map((kind) => kind.keywords).reverse();
  return Object.assign({ ...figureKeywords }, ...own, figureKeywords);
}

interface Declarations {
  readonly kinds: readonly Kind[];
  readonly keywords: Keywords;
  readonly themes: Themes;
  readonly dataKeywords: readonly string[];
}

let latest: Declarations | undefined;

/** What the figure and all kinds declare. It is a new object only after a registration. */
export function declarations(): Declarations {
  if (latest && !registered('kinds').size) return latest;
  const kinds = [...allKinds().values()];
  if (latest && isSame(latest.kinds, kinds, 1)) return latest;
  const themes = Object.entries(figureThemes).map(
    ([name, spec]): [string, Spec] => [
      name,
      Object.assign(
        {},
        ...kinds.map((kind) => kind.themes?.[name as keyof Themes]),
        spec,
      ),
    ],
  );
  return (latest = {
    kinds,
    keywords: registered('kinds').size ? keywordsOf(kinds) : plotKeywords,
    themes: Object.fromEntries(themes),
    dataKeywords: [
      'x_data',
      'y_data',
      ...kinds.flatMap((kind) => kind.dataKeywords ?? []),
    ],
  });
}

import { ChartError } from '../../chart-error.js';
import { isSame } from '../../drawing/recall.js';
import { withMore, type Keywords, type Spec } from '../../keywords/keyword.js';
import type { Themes } from '../../keywords/themes.js';
import { allPending, loadModule, notPrepared } from '../../load-module.js';
import { registered } from '../../registrations.js';
import { didYouMean, quoted } from '../../suggest.js';
import {
  figureKeywords,
  type FigureOptions,
} from './keywords/figure-keywords.js';
import type { Kind, KindCode } from './kind.js';
import { plainName } from './register-kind.js';
import { figureThemes } from './themes.js';

/** What the figure and all kinds declare. */
interface Declarations {
  readonly keywords: Keywords;
  readonly themes: Themes;
  readonly dataKeywords: readonly string[];
}

/** The kinds that a plot can draw: those that it is given, and those of `registerKind`. */
export class KindRegistry {
  readonly #builtIn: ReadonlyMap<string, Kind>;
  readonly #withSpellings: (keywords: Keywords) => Keywords;
  readonly #loaded = new WeakMap<Kind, KindCode>();
  #declared?: Declarations & { readonly added: readonly Kind[] };

  constructor(
    builtIn: Readonly<Record<string, Kind>>,
    withSpellings = (keywords: Keywords): Keywords => keywords,
  ) {
    this.#withSpellings = withSpellings;
    this.#builtIn = new Map(Object.entries(builtIn));
  }

  /** It is a new object only after a registration. */
  get declarations(): Declarations {
    const added = [...registered<Kind>('kinds').values()];
    if (!this.#declared || !isSame(this.#declared.added, added, 1)) {
      const declared = declarationsOf([...this.#all().values()]);
      const keywords = this.#withSpellings(declared.keywords);
      this.#declared = { ...declared, keywords, added };
    }
    return this.#declared;
  }

  named(name: string): Kind {
    const kinds = this.#all();
    const kind = kinds.get(plainName(name) || 'plot');
    if (kind) return kind;
    throw new ChartError(
      'bad-keyword',
      `There is no kind ${quoted(name)}.${didYouMean(name, kinds.keys())} Use one of ${[...kinds.keys()].join(', ')}, or call registerKind.`,
    );
  }

  /** Loads the code of the chosen kind, and of all that it may hand its plots to. Undefined if all of it is there. */
  load(options: FigureOptions): Promise<unknown> | undefined {
    const names = new Set([
      options.kind,
      ...(options.layers ?? []).map(({ kind }) =>
        typeof kind === 'string' ? kind : options.kind,
      ),
    ]);
    for (const name of names)
      for (const used of this.#usedBy(name, options)) names.add(used);
    return allPending([...names].map((one) => this.#loadCode(one)));
  }

  /** A kind's code, once `load` has brought it. */
  codeOf(name: string): KindCode {
    const kind = this.named(name);
    const code = kind.load ? this.#loaded.get(kind) : kind;
    if (!code) throw notPrepared(`the kind ${plainName(name)}`);
    return code;
  }

  #usedBy(name: string, options: FigureOptions): Iterable<string> {
    const kind = this.named(name);
    if (kind.uses) return kind.uses(options);
    const mayCompose = Boolean(kind.compose ?? kind.load);
    const isRegistered = registered('kinds').has(plainName(name));
    return mayCompose && isRegistered ? this.#all().keys() : [];
  }

  #loadCode(name: string): Promise<unknown> | undefined {
    const kind = this.named(name);
    if (!kind.load || this.#loaded.has(kind)) return undefined;
    return loadModule(`the kind ${plainName(name)}`, kind.load).then((code) =>
      this.#loaded.set(kind, { ...kind, ...code }),
    );
  }

  #all(): ReadonlyMap<string, Kind> {
    const added = registered<Kind>('kinds');
    return added.size ? new Map([...this.#builtIn, ...added]) : this.#builtIn;
  }
}

function declarationsOf(kinds: readonly Kind[]): Declarations {
  // Of two declarations of a name, the figure's or the earlier kind's holds.
  const own = kinds.map((kind) => kind.keywords).reverse();
  const keywords = withMore(figureKeywords, Object.assign({}, ...own));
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
  return {
    keywords,
    themes: Object.fromEntries(themes),
    dataKeywords: [
      'x_data',
      'y_data',
      ...kinds.flatMap((kind) => kind.dataKeywords ?? []),
    ],
  };
}

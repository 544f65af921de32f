import type { Warn } from '../chart-error.js';
import { quoted } from '../suggest.js';
import type { Keyword, Keywords } from './keyword.js';
import { nearestKeyword } from './nearest-keyword.js';
import { squashed } from './spelling.js';

/** The values that one source sets, by keyword. */
export type Settings = ReadonlyMap<string, unknown>;

/** A chart's keywords, found by any spelling or alias. */
export class Registry {
  readonly keywords: Keywords;
  readonly #chains = new Map<string, readonly string[]>();
  #spellings?: ReadonlyMap<string, string>;
  #cssNames?: readonly string[];

  constructor(keywords: Keywords) {
    this.keywords = keywords;
  }

  /** The keyword's own name. */
  nameOf(spelling: string): string | undefined {
    const snake = spelling.replaceAll('-', '_');
    if (Object.hasOwn(this.keywords, snake)) return this.#meaningOf(snake);
    // Most pages use no other spelling, and are spared this index.
    this.#spellings ??= new Map(
      Object.keys(this.keywords).map((name) => [
        squashed(name),
        this.#meaningOf(name),
      ]),
    );
    return this.#spellings.get(squashed(spelling));
  }

  #meaningOf(name: string): string {
    const entry = this.keywords[name];
    return 'alias' in entry ? entry.alias : name;
  }

  get(name: string): Keyword | undefined {
    const entry = this.keywords[name] as Keywords[string] | undefined;
    return entry && 'type' in entry ? entry : undefined;
  }

  /** A keyword and those that stand in for it, nearest first. */
  chainOf(name: string): readonly string[] {
    let chain = this.#chains.get(name);
    if (!chain) {
      chain = [name].concat(this.get(name)?.inherits ?? []);
      this.#chains.set(name, chain);
    }
    return chain;
  }

  /** The keywords and aliases that have a CSS custom property. */
  get cssNames(): readonly string[] {
    return (this.#cssNames ??= Object.keys(this.keywords).filter(
      (name) => this.get(this.#meaningOf(name))?.css,
    ));
  }

  /** Reads one source. A keyword written out wins over the same one inside an expanded value. */
  read(entries: Iterable<readonly [string, unknown]>, warn?: Warn): Settings {
    const given = new Map<string, unknown>();
    for (const [spelling, raw] of entries) {
      const name = this.#known(spelling, warn);
      if (name && raw !== undefined && raw !== null) given.set(name, raw);
    }
    if (!given.size) return given;
    const beside = { raw: (name: string) => given.get(name), warn };
    const written = new Map<string, unknown>();
    const expanded = new Map<string, unknown>();
    for (const [name, raw] of given) {
      const parts = this.get(name)?.expand?.(raw, beside);
      if (!parts) {
        written.set(name, raw);
        continue;
      }
      for (const [part, value] of Object.entries(parts)) {
        const partName = this.#known(part, warn);
        if (partName && value !== undefined && value !== null) {
          expanded.set(partName, value);
        }
      }
    }
    return expanded.size ? new Map([...expanded, ...written]) : written;
  }

  #known(spelling: string, warn?: Warn): string | undefined {
    const name = this.nameOf(spelling);
    if (!name && warn && spelling !== '$schema') {
      const nearest = nearestKeyword(spelling, Object.keys(this.keywords));
      const suggestion = nearest ? ` Did you mean "${nearest}"?` : '';
      warn(`Unknown keyword ${quoted(spelling)} is ignored.${suggestion}`);
    }
    return name;
  }
}

import { ChartError, withKeywordInError, type Warn } from '../chart-error.js';
import { entriesOf } from '../input/json.js';
import { GRAY_THEME_PALETTE, PALETTE } from '../scene/palettes.js';
import type { Color } from '../scene/scene.js';
import { quoted } from '../suggest.js';
import type { ParseContext, Spec, ValueType } from './keyword.js';
import { legibleValue, type Legibility } from './legibility.js';
import type { Registry, Settings } from './registry.js';
import { defaultIn, type Revised } from './revised.js';
import { cssProperty } from './spelling.js';

/** `given` is a property, an attribute or JSON; `default` is a chart's own default for one case. */
export type KeywordSource = 'given' | 'css' | 'theme' | 'default';

export interface Layer {
  readonly source: KeywordSource;
  readonly settings: Settings;
}

/** What all options of one drawing share. */
export interface Resolving extends Omit<ParseContext, 'palette'> {
  readonly registry: Registry;
  readonly warn: Warn;
  /** Which side of a revised default holds. By default, the current one. */
  readonly edition?: keyof Revised<unknown>;
  readonly legibility?: Legibility;
  /** Told of every keyword that is read. */
  readonly onRead?: (name: string) => void;
}

interface Resolved {
  readonly value: unknown;
  readonly source?: KeywordSource;
}

interface Resolver {
  readonly layers: readonly Layer[];
  readonly resolving: Resolving;
  readonly context: ParseContext;
  /** What `forItem` has made. */
  readonly items: object[];
  hasLists?: boolean;
  resolve(name: string): Resolved;
}

const RESOLVER = Symbol.for('nickel-charts.resolver');

/** Options over layers in order of precedence. Each keyword is resolved when first read. */
export function resolveOptions<Values extends object>(
  all: readonly Layer[],
  resolving: Resolving,
): Values {
  const layers = all.filter(({ settings }) => settings.size);
  const resolved = new Map<string, Resolved>();
  const resolve = (name: string): Resolved => {
    resolving.onRead?.(name);
    let found = resolved.get(name);
    if (!found) resolved.set(name, (found = lookUp(name, layers, resolver)));
    return found;
  };
  const context: ParseContext = {
    ...resolving,
    palette: () => resolve('palette').value as readonly Color[],
  };
  const resolver: Resolver = { layers, resolving, context, items: [], resolve };
  return new Proxy({} as Values, {
    get(_, name) {
      if (typeof name === 'string') return resolve(name).value;
      return name === RESOLVER ? resolver : undefined;
    },
  });
}

type Reading = Pick<Resolver, 'resolving' | 'context'>;

const NOT_SET: Resolved = { value: undefined };

/** The source decides first; inside one source, the more specific keyword wins. */
function lookUp(
  name: string,
  layers: readonly Layer[],
  reading: Reading,
): Resolved {
  const { registry, warn, edition = 'current' } = reading.resolving;
  const keyword = registry.get(name);
  if (!keyword) return NOT_SET;
  const chain = registry.chainOf(name);
  for (let at = 0; at < layers.length; at++) {
    const { source, settings } = layers[at];
    for (let step = 0; step < chain.length; step++) {
      const written = chain[step];
      const raw = settings.get(written);
      if (raw === undefined) continue;
      try {
        const value = valueOf(name, raw, written, source, reading);
        if (value !== undefined) return { value, source };
      } catch (error) {
        // CSS reaches every chart under it, so a value that doesn't suit this one is passed over, as CSS itself would.
        if (source !== 'css' || !(error instanceof ChartError)) throw error;
        warn(`${cssProperty(written)} is ignored. ${error.message}`);
      }
    }
  }

  let initial = defaultIn(edition, keyword.default);
  for (let step = 1; step < chain.length; step++)
    initial ??= defaultIn(edition, registry.get(chain[step])?.default);
  initial ??= defaultIn(edition, keyword.fallback);
  return initial === undefined
    ? NOT_SET
    : { value: valueOf(name, initial, name, 'default', reading) };
}

/** What a keyword comes to, from a value that is `written` for it or for one that it inherits from. */
function valueOf(
  name: string,
  raw: unknown,
  written: string,
  source: KeywordSource,
  { resolving, context }: Reading,
): unknown {
  const { registry, legibility, edition } = resolving;
  // A palette that says "C0" means the default palette's, and must not wait for itself.
  const own =
    name === 'palette'
      ? {
          ...context,
          palette: () =>
            edition === 'original' ? GRAY_THEME_PALETTE : PALETTE,
        }
      : context;
  const value = parseValue(registry.get(name)!.type, raw, written, own);
  return legibility && source !== 'given' && source !== 'css'
    ? legibleValue(name, raw, value, legibility, context)
    : value;
}

function parseValue<Value>(
  type: ValueType<Value, unknown>,
  raw: unknown,
  name: string,
  context: ParseContext,
): Value | undefined {
  if (raw === undefined || raw === null) return undefined;
  const wasObject = raw === '[object Object]';
  const value = wasObject
    ? undefined
    : withKeywordInError(name, () => type.parse(raw, context));
  // Templates and frameworks write an empty value for "none".
  if (value !== undefined || raw === '') return value;
  throw new ChartError(
    'bad-keyword',
    wasObject
      ? `${name} is "[object Object]": an object became text. Set the property instead of the attribute, or pass JSON.`
      : `${name} is ${quoted(raw)}, but it must be ${type.expects}.`,
  );
}

export { withKeywordInError };

function resolverOf(options: object): Resolver {
  return (options as Record<symbol, Resolver>)[RESOLVER];
}

/** Where a keyword's value came from; undefined for the registry's default. */
export function sourceOf<Values extends object>(
  options: Values,
  name: keyof Values & string,
): KeywordSource | undefined {
  const { layers, resolving, resolve } = resolverOf(options);
  const chain = resolving.registry.chainOf(name);
  // A keyword that nobody set need not be resolved.
  for (let at = 0; at < layers.length; at++) {
    for (let step = 0; step < chain.length; step++)
      if (layers[at].settings.has(chain[step])) return resolve(name).source;
  }
  resolving.onRead?.(name);
  return undefined;
}

/** Whether the user set the keyword (or one it inherits from), by property, attribute, JSON or CSS. */
export function isGiven<Values extends object>(
  options: Values,
  name: keyof Values & string,
): boolean {
  const source = sourceOf(options, name);
  return source === 'given' || source === 'css';
}

/** The lists that the user gave for some keywords. Asking doesn't count as reading them. */
export function givenLists(options: object, names: RegExp): unknown[][] {
  const { layers, resolving, context } = resolverOf(options);
  const quiet = { context, resolving: { ...resolving, warn: () => {} } };
  return layers
    .filter(({ source }) => source === 'given' || source === 'css')
    .flatMap((layer) =>
      [...layer.settings].flatMap(([name, raw]) => {
        if (!names.test(name)) return [];
        const { value, source } = lookUp(name, [layer], quiet);
        if (!source) return [];
        const { varies, of = [] } = resolving.registry.get(name)!.type;
        const [one, each] = of;
        const items = varies
          ? one.parse(raw, context) === undefined && each.parse(raw, context)
          : value;
        return Array.isArray(items) ? [items] : [];
      }),
    );
}

/** Options in which the user's `spec` wins over every other source, as for one subplot. */
export function withKeywords<Values extends object>(
  options: Values,
  spec: Spec,
): Values {
  const { layers, resolving } = resolverOf(options);
  const settings = resolving.registry.read(entriesOf(spec), resolving.warn);
  return resolveOptions([{ source: 'given', settings }, ...layers], resolving);
}

/** Options in which the user has not given some keywords. */
export function withoutKeywords<Values extends object>(
  options: Values,
  names: readonly string[],
): Values {
  if (!names.length) return options;
  const { layers, resolving } = resolverOf(options);
  const kept = layers.map(({ source, settings }) => ({
    source,
    settings:
      source === 'given'
        ? new Map([...settings].filter(([name]) => !names.includes(name)))
        : settings,
  }));
  return resolveOptions(kept, resolving);
}

/** Options whose values are read with more knowledge. */
export function withParseContext<Values extends object>(
  options: Values,
  context: Pick<ParseContext, 'readTime'>,
): Values {
  const { layers, resolving } = resolverOf(options);
  return resolveOptions(layers, { ...resolving, ...context });
}

/** Options with other defaults, as for one kind of plot. Every source, the theme too, wins over them. */
export function withDefaults<Values extends object>(
  options: Values,
  defaults: Spec,
): Values {
  const { layers, resolving } = resolverOf(options);
  const { registry, edition = 'current' } = resolving;
  const settings = registry.read(
    Array.from(entriesOf(defaults), ([name, initial]) => [
      name,
      defaultIn(edition, initial),
    ]),
  );
  return resolveOptions(
    [...layers, { source: 'default', settings }],
    resolving,
  );
}

/** The options of one series, box, note or line: where a keyword lists a style for each, its own. */
export function forItem<Values extends object>(
  options: Values,
  item: number,
): Values {
  const resolver = resolverOf(options);
  const { layers, resolving, items } = resolver;
  resolver.hasLists ??= layers.some(({ settings }) =>
    [...settings].some(
      ([name, raw]) =>
        resolving.registry.get(name)?.type.varies && /[\s,]/.test(`${raw}`),
    ),
  );
  if (!resolver.hasLists) return options;
  items[item] ??= resolveOptions(layers, { ...resolving, item });
  return items[item] as Values;
}

/** Things by their options from `forItem`. With no list of styles they are one group, which can be painted at once. */
export function groupedByStyle<Values extends object, Thing>(
  options: Values,
  things: readonly Thing[],
  itemOf: (thing: Thing, at: number) => number,
): [options: Values, things: Thing[]][] {
  const groups = new Map<Values, Thing[]>();
  things.forEach((thing, at) => {
    const own = forItem(options, itemOf(thing, at));
    if (!groups.has(own)) groups.set(own, []);
    groups.get(own)!.push(thing);
  });
  return [...groups];
}

/** Reads a value that is no keyword (a hook's result, a field of an object) as keywords are read. `what` names it in the error. */
export function readValue<Value>(
  options: object,
  type: ValueType<Value, unknown>,
  raw: unknown,
  what: string,
): Value | undefined {
  return parseValue(type, raw, what, resolverOf(options).context);
}

/** Reads every keyword that is set, so that a bad value is reported even where this drawing has no use for it. */
export function checkOptions(options: object): void {
  const { layers, resolve } = resolverOf(options);
  for (const { source, settings } of layers) {
    if (source === 'given') for (const name of settings.keys()) resolve(name);
  }
}

/** The same options, and a way to ask later which given keywords nothing has read. */
export function watchOptions<Values extends object>(
  options: Values,
): [watched: Values, given: () => [name: string, isRead: boolean][]] {
  const { layers, resolving } = resolverOf(options);
  const read = new Set<string>();
  const onRead = (name: string): void => {
    resolving.onRead?.(name);
    read.add(name);
  };
  const isRead = (name: string): boolean =>
    read.has(name) ||
    [...read].some((other) => resolving.registry.chainOf(other).includes(name));
  const names = layers.flatMap(({ source, settings }) =>
    source === 'given' ? [...settings.keys()] : [],
  );
  return [
    resolveOptions(layers, { ...resolving, onRead }),
    () => names.map((name) => [name, isRead(name)]),
  ];
}

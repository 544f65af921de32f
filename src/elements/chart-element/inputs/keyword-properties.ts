import { ReactiveElement } from '@lit/reactive-element';
import { entriesOf, isRecord } from '../../../core/input/json.js';
import type { ParseContext, Spec } from '../../../core/keywords/keyword.js';
import type { Registry } from '../../../core/keywords/registry.js';
import { camelCase, kebabCase } from '../../../core/keywords/spelling.js';

/** The keywords that were set through an element's properties. */
export class PropertyStore {
  readonly #values = new Map<string, unknown>();
  #options?: Spec | null;
  /** Counts assignments: of anything, and of data, which is read again even if it is the same object. */
  revision = 0;
  dataRevision = 0;

  get options(): Spec | null | undefined {
    return this.#options;
  }

  setOptions(options: Spec | null | undefined, registry: Registry): void {
    this.#options = options;
    this.revision++;
    const hasData = Object.keys(options ?? {}).some(
      (key) => registry.nameOf(key) === 'data',
    );
    if (hasData && !this.#values.has('data')) this.dataRevision++;
  }

  get(name: string): unknown {
    return this.#values.get(name);
  }

  set(name: string, value: unknown): void {
    // An object may have been changed in place.
    if (Object.is(value, this.get(name)) && typeof value !== 'object') return;
    if (value === undefined || value === null) this.#values.delete(name);
    else this.#values.set(name, value);
    this.revision++;
    if (name === 'data') this.dataRevision++;
  }

  /** A keyword's own property comes last, and so wins over `options`. */
  entries(): [string, unknown][] {
    const options = isRecord(this.#options) ? entriesOf(this.#options) : [];
    return [...options, ...this.#values];
  }
}

interface KeywordHost {
  getKeyword(name: string): unknown;
  setKeyword(name: string, value: unknown): void;
}

const defined = new WeakMap<object, Registry>();

/** Gives a class its keywords' properties. Frameworks bind by the name as written, so all three spellings exist. */
export function defineKeywordProperties(
  prototype: object,
  registry: Registry,
): void {
  if (defined.get(prototype) === registry) return;
  defined.set(prototype, registry);
  // A new link in the chain, as V8 lays out a prototype in use anew for each accessor that is added to it.
  const link: object = Object.create(null);
  const names = Object.keys(registry.keywords);
  // The plot has over a thousand, which are quicker to respell as one text.
  const [camel, kebab] = [camelCase, kebabCase].map((respell) =>
    respell(names.join('\n')).split('\n'),
  );
  names.forEach((written, at) => {
    const name = registry.nameOf(written) ?? written;
    const accessor = {
      configurable: true,
      get(this: KeywordHost): unknown {
        return this.getKeyword(name);
      },
      set(this: KeywordHost, value: unknown): void {
        this.setKeyword(name, value);
      },
    };
    Object.defineProperty(link, written, accessor);
    Object.defineProperty(link, camel[at], accessor);
    Object.defineProperty(link, kebab[at], accessor);
  });
  // Frameworks would set the first two in place of the attributes that size the element.
  for (const key of ['width', 'height', ...namesIn(prototype)])
    Reflect.deleteProperty(link, key);
  Object.setPrototypeOf(link, Object.getPrototypeOf(prototype));
  Object.setPrototypeOf(prototype, link);
}

/** Its own and its inherited properties. */
function namesIn(object: object | null): string[] {
  if (!object) return [];
  return Object.getOwnPropertyNames(object).concat(
    namesIn(Object.getPrototypeOf(object)),
  );
}

/** A property that was set before the element's class arrived hides the accessor, and is moved to it. */
export function claimEarlyProperties(
  element: HTMLElement,
  registry: Registry,
): void {
  const own = element as unknown as Record<string, unknown>;
  for (const key of Object.keys(own)) {
    const isOurs =
      key in Object.getPrototypeOf(element) &&
      !(key in ReactiveElement.prototype) &&
      (/^(options|view|selection)$/.test(key) || registry.nameOf(key));
    if (!isOurs) continue;
    const value = own[key];
    Reflect.deleteProperty(own, key);
    own[key] = value;
  }
}

/** An attribute's value as its property reports it: a number or a boolean if it is one, else the text. */
export function attributeValue(
  element: Element,
  name: string,
  registry: Registry,
): unknown {
  const attribute = [...element.attributes].find(
    (one) => registry.nameOf(one.name) === name,
  );
  const type = registry.get(name)?.type;
  if (!attribute || !/number|boolean/.test(type?.kind ?? ''))
    return attribute?.value;
  return type?.parse(attribute.value, {} as ParseContext) ?? attribute.value;
}

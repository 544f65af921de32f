import type { ReactiveController } from 'lit';
import type { Host } from '../host.js';
import { isSizeAttribute } from '../page/size-attributes.js';
import { readChildren, type Children } from './children.js';
import { HOLDER_ATTRIBUTES, holderOf } from './div-form.js';

const HTML_ATTRIBUTES =
  /^(id|class|style|slot|part|exportparts|is|role|hidden|inert|lang|dir|tabindex|translate|draggable|popover|autofocus|accesskey|contenteditable|spellcheck|nonce)$/;

/** Left alone unless they are keywords: those of events, ARIA, microdata and frameworks. */
const FOREIGN_ATTRIBUTES =
  /^([^a-z]|on|item|ng[a-z-]|(aria|data|v|hx|defer)-|x-(data|init|show|cloak|ref|model|effect)|xmlns|key$|ref$)|:/;

/** Reads the element's attributes and children, and has it updated when they change. */
export class MarkupController implements ReactiveController {
  readonly #host: Host;
  // observedAttributes would miss misspelt names, which deserve a warning, and keywords registered later.
  readonly #observer = new MutationObserver((records) => this.#note(records));
  #hydration?: Promise<void>;
  #children?: () => Children | undefined;

  constructor(host: Host) {
    (this.#host = host).addController(this);
  }

  hostConnected(): void {
    this.#observer.observe(this.#host, {
      attributes: true,
      childList: true,
      characterData: true,
      subtree: true,
    });
    const holder = holderOf(this.#host);
    if (holder)
      this.#observer.observe(holder, { attributeFilter: HOLDER_ATTRIBUTES });
    // No style changes with the page's language, but numbers and dates do.
    this.#observer.observe(this.#host.ownerDocument.documentElement, {
      attributeFilter: ['lang'],
    });
    this.#children = undefined;
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
  }

  /** The attributes that are keywords, or are meant to be. */
  attributes(isKeyword: (name: string) => unknown): [string, string][] {
    return [...this.#host.attributes]
      .map(({ name, value }): [string, string] => [name, value])
      .filter(([name]) => !HTML_ATTRIBUTES.test(name))
      .filter(([name, value]) => !isSizeAttribute(name, value))
      .filter(([name]) => isKeyword(name) || !FOREIGN_ATTRIBUTES.test(name));
  }

  /** The same function until a child changes. */
  children(): () => Children | undefined {
    this.#forget(this.#observer.takeRecords());
    if (!this.#host.isConnected) this.#children = undefined;
    const host = this.#host;
    let children: Children | undefined;
    return (this.#children ??= () => (children ??= readChildren(host)));
  }

  /** While the element has `defer-hydration`, its framework has yet to set its properties. */
  hydration(): Promise<void> | undefined {
    const host = this.#host;
    if (!host.hasAttribute('defer-hydration')) return undefined;
    return (this.#hydration ??= new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        observer.disconnect();
        this.#hydration = undefined;
        resolve();
      });
      observer.observe(host, { attributeFilter: ['defer-hydration'] });
    }));
  }

  #note(records: readonly MutationRecord[]): void {
    this.#forget(records);
    this.#host.requestUpdate();
  }

  #forget(records: readonly MutationRecord[]): void {
    const isOfChildren = ({ type, target }: MutationRecord): boolean =>
      type !== 'attributes' || target !== this.#host;
    if (records.some(isOfChildren)) this.#children = undefined;
  }
}

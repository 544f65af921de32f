import type { ReactiveController } from 'lit';
import { AtRest } from '../display/at-rest.js';
import type { Host } from '../host.js';
import { measurerOf } from './text-measure.js';

/** WebKit has no event for a web font that arrives late. The drawn text changes its size, which an observer sees. */
export class FontController implements ReactiveController {
  readonly #host: Host;
  readonly #picture: Element;
  readonly #atRest = new AtRest();
  #observer?: ResizeObserver;

  constructor(host: Host, picture: Element) {
    this.#picture = picture;
    (this.#host = host).addController(this);
  }

  hostDisconnected(): void {
    this.#atRest.set();
    this.#observer?.disconnect();
  }

  /** To be called after each painting. */
  follow(): void {
    const { fontLoads } = measurerOf(this.#host.ownerDocument);
    this.#observer?.disconnect();
    this.#atRest.set(() => this.#watch(fontLoads));
  }

  /** Watches the longest text of each font in the picture. `drawnAt` is the count of font loads when it was measured. */
  #watch(drawnAt: number): void {
    const document = this.#host.ownerDocument;
    const window = document.defaultView;
    if (!window?.ResizeObserver) return;
    const measurer = measurerOf(document);
    this.#observer = new window.ResizeObserver(() => {
      measurer.recheck();
      if (measurer.fontLoads !== drawnAt)
        window.requestAnimationFrame(() => this.#host.requestUpdate());
    });
    const longest = new Map<string, Element>();
    for (const text of this.#picture.querySelectorAll('text')) {
      const font = ['family', 'weight', 'style']
        .map((part) => text.getAttribute(`font-${part}`))
        .join();
      const length = longest.get(font)?.textContent.length ?? 0;
      if (text.textContent.length > length) longest.set(font, text);
    }
    for (const text of longest.values()) this.#observer.observe(text);
  }
}

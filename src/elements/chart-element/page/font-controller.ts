import type { ReactiveController } from 'lit';
import type { Host } from '../host.js';
import { measurerOf } from './text-measure.js';

/** WebKit has no event for a web font that arrives late. The drawn text changes its size, which an observer sees. */
export class FontController implements ReactiveController {
  readonly #host: Host;
  #observer?: ResizeObserver;

  constructor(host: Host) {
    (this.#host = host).addController(this);
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
  }

  /** Watches the longest text of each font in a picture. `drawnAt` is the count of font loads when it was measured. */
  watch(picture: Element, drawnAt: number): void {
    const document = this.#host.ownerDocument;
    const window = document.defaultView;
    this.#observer?.disconnect();
    if (!window?.ResizeObserver) return;
    const measurer = measurerOf(document);
    this.#observer = new window.ResizeObserver(() => {
      measurer.recheck();
      if (measurer.fontLoads !== drawnAt)
        window.requestAnimationFrame(() => this.#host.requestUpdate());
    });
    const longest = new Map<string, Element>();
    for (const text of picture.querySelectorAll('text')) {
      const font = ['family', 'weight', 'style']
        .map((part) => text.getAttribute(`font-${part}`))
        .join();
      const length = longest.get(font)?.textContent.length ?? 0;
      if (text.textContent.length > length) longest.set(font, text);
    }
    for (const text of longest.values()) this.#observer.observe(text);
  }
}

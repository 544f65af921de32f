import type { ReactiveController } from 'lit';
import type { Host } from '../host.js';

/** About as far ahead as browsers load a lazy image. */
const REACH = '1000px';

/** Holds back a chart with `loading="lazy"` until the reader scrolls near it. */
export class LazyController implements ReactiveController {
  readonly #host: Host;
  #isDue = false;
  #observer?: IntersectionObserver;
  #arrival?: Promise<void>;
  #arrive?: () => void;

  constructor(host: Host) {
    (this.#host = host).addController(this);
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
  }

  /** Undefined once the chart is due. */
  wait(): Promise<void> | undefined {
    const host = this.#host;
    if (this.#isDue || typeof IntersectionObserver !== 'function')
      return undefined;
    this.#observer ??= new IntersectionObserver(
      (entries) =>
        entries.some((entry) => entry.isIntersecting) && this.release(),
      { root: host.ownerDocument, rootMargin: REACH },
    );
    if (host.isConnected) this.#observer.observe(host);
    return (this.#arrival ??= new Promise((arrive) => (this.#arrive = arrive)));
  }

  /** Returns whether the chart was being held back. */
  release(): boolean {
    const wasHeld = !this.#isDue && this.#arrive !== undefined;
    this.#isDue = true;
    this.#observer?.disconnect();
    this.#arrive?.();
    return wasHeld;
  }
}

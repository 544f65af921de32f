import type { ReactiveController } from 'lit';
import type { Host } from '../host.js';
import { requestCount, SharedRequest } from './shared-requests.js';

/** Fetches `src`. A newer address lets go of the older request, and so does leaving the page. */
export class SourceController implements ReactiveController {
  readonly #host: Host;
  readonly #onReload: () => void;
  readonly #observer = new MutationObserver((records) => {
    const src = this.#host.getAttribute('src');
    if (src === this.#src && records.some(({ oldValue }) => oldValue === src))
      this.reload();
  });
  #src?: string;
  #request?: SharedRequest;
  /** While a reload is due, how many requests are too old for it. */
  #staleRequests?: number;

  constructor(host: Host, onReload: () => void) {
    (this.#host = host).addController(this);
    this.#onReload = onReload;
  }

  hostConnected(): void {
    this.#observer.observe(this.#host, {
      attributeFilter: ['src'],
      attributeOldValue: true,
    });
  }

  hostDisconnected(): void {
    // A chart that is only being moved is back by then.
    queueMicrotask(() => {
      if (this.#host.isConnected) return;
      this.#observer.disconnect();
      if (this.#request?.file) this.#request.leave(this);
      else this.follow(undefined);
    });
  }

  /** Has the next drawing fetch its file again. */
  reload(): void {
    this.#staleRequests = requestCount();
    this.#onReload();
  }

  /** The request for this address, started if need be. */
  follow(src: string | undefined): SharedRequest | undefined {
    const stale = this.#staleRequests;
    if (src === this.#src && stale === undefined) return this.#request;
    this.#request?.leave(this);
    this.#src = this.#request = undefined;
    if (src !== undefined && !this.#host.isConnected) return undefined;

    this.#staleRequests = undefined;
    if (src === undefined) return undefined;
    this.#src = src;
    return (this.#request = SharedRequest.join(
      this,
      src,
      this.#host.baseURI,
      stale,
    ));
  }
}

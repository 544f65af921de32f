import type { ChartError } from '../../../core/chart-error.js';
import type { FetchedFile } from '../../../core/input/sources.js';
import { fetchFile } from './fetch-file.js';

/** The newest request for each address that a chart on the page is using. */
const current = new Map<string, SharedRequest>();
let started = 0;

/** How many requests have been started. One that is wanted afresh must come after them. */
export function requestCount(): number {
  return started;
}

/** One fetch, for all charts with one address. It is cancelled when the last of them lets go. */
export class SharedRequest {
  /** Settles, and never rejects, once there is a file or an error, or the request is cancelled. */
  readonly done: Promise<unknown>;
  file?: FetchedFile;
  error?: ChartError;

  readonly #address: string;
  readonly #number = started++;
  readonly #stop = new AbortController();
  readonly #users = new Set<object>();

  private constructor(src: string, base: string, cache: RequestCache) {
    this.#address = addressOf(src, base);
    current.set(this.#address, this);
    this.done = fetchFile(src, base, { signal: this.#stop.signal, cache }).then(
      (file) => (this.file = file),
      (error: ChartError) => {
        this.error = error;
        this.#end();
      },
    );
  }

  /** With `after`, a count of requests, none of those will do, nor will the browser's cache. */
  static join(
    user: object,
    src: string,
    base: string,
    after?: number,
  ): SharedRequest {
    let request = current.get(addressOf(src, base));
    if (!request || request.#number < (after ?? 0))
      request = new SharedRequest(
        src,
        base,
        after === undefined ? 'default' : 'no-cache',
      );
    request.#users.add(user);
    return request;
  }

  leave(user: object): void {
    if (this.#users.delete(user) && !this.#users.size) this.#end();
  }

  #end(): void {
    this.#stop.abort();
    if (current.get(this.#address) === this) current.delete(this.#address);
  }
}

function addressOf(src: string, base: string): string {
  try {
    return new URL(src, base).href.replace(/#.*/, '');
  } catch {
    return src;
  }
}

import type { ReactiveController } from 'lit';
import { ChartError } from '../../../core/chart-error.js';
import { checkLimit, MAX_BYTES } from '../../../core/input/limits.js';
import { quoted } from '../../../core/suggest.js';
import type { Host } from '../host.js';

interface Request {
  readonly src: string;
  readonly stop: AbortController;
  /** Settles, and never rejects, once there are bytes or an error, or the request is cancelled. */
  readonly done: Promise<unknown>;
  bytes?: Uint8Array;
  error?: ChartError;
}

/** Fetches `src`. A newer address cancels the older request, and so does leaving the page. */
export class SourceController implements ReactiveController {
  readonly #host: Host;
  #request?: Request;

  constructor(host: Host) {
    (this.#host = host).addController(this);
  }

  hostDisconnected(): void {
    // A chart that is only being moved is back by then.
    queueMicrotask(() => {
      if (!this.#host.isConnected && !this.#request?.bytes)
        this.follow(undefined);
    });
  }

  /** The request for this address, started if need be. */
  follow(src: string | undefined): Readonly<Request> | undefined {
    if (src === this.#request?.src) return this.#request;
    this.#request?.stop.abort();
    this.#request = undefined;
    if (src === undefined || !this.#host.isConnected) return undefined;

    const stop = new AbortController();
    const request: Request = {
      src,
      stop,
      done: fetchBytes(src, this.#host.baseURI, stop.signal).then(
        (bytes) => (request.bytes = bytes),
        (error: ChartError) => {
          request.error = error;
          stop.abort();
        },
      ),
    };
    return (this.#request = request);
  }
}

async function fetchBytes(
  src: string,
  base: string,
  signal: AbortSignal,
): Promise<Uint8Array> {
  const refusal = (reason: string, cause?: unknown): ChartError =>
    new ChartError('load-failed', `Could not load ${quoted(src)}: ${reason}`, {
      cause,
    });
  let url: URL | undefined;
  try {
    url = new URL(src, base);
    const response = await fetch(url, { signal });
    if (!response.ok) {
      const missing = response.status === 404 ? ' (not found)' : '';
      throw refusal(
        `the server answered ${response.status}${missing}. Check the address in src.`,
      );
    }
    checkLimit(
      Number(response.headers.get('content-length')),
      MAX_BYTES,
      'bytes',
    );
    return await bodyOf(response);
  } catch (cause) {
    throw cause instanceof ChartError
      ? cause
      : refusal(likelyReason(url), cause);
  }
}

/** Counted as it arrives: a compressed or streamed file does not announce its size. */
async function bodyOf({ body }: Response): Promise<Uint8Array> {
  const reader = body?.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (let chunk; (chunk = (await reader?.read())?.value);) {
    checkLimit((size += chunk.length), MAX_BYTES, 'bytes');
    chunks.push(chunk);
  }
  const bytes = new Uint8Array(size);
  for (const chunk of chunks.reverse())
    bytes.set(chunk, (size -= chunk.length));
  return bytes;
}

/** Browsers don't tell a script why a request failed. */
function likelyReason(url: URL | undefined): string {
  if (!url) return 'it is not an address. Check src.';
  if (url.protocol === 'file:') {
    return 'a page opened from disk may not read files. Serve it over HTTP, or put the data inside the element.';
  }
  return url.origin === location.origin
    ? "the request failed. Check the connection and the page's Content-Security-Policy."
    : `the cross-origin request was refused or got no answer. Have ${url.origin} send Access-Control-Allow-Origin (CORS), or copy the file to this site.`;
}

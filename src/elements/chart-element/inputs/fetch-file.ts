import { ChartError } from '../../../core/chart-error.js';
import { checkLimit, MAX_BYTES } from '../../../core/input/limits.js';
import { looksLikeHtml } from '../../../core/input/readers/html/document.js';
import {
  loadUnpacker,
  type Packing,
} from '../../../core/input/readers/rare-readers.js';
import { FetchedFile } from '../../../core/input/sources.js';
import { quoted } from '../../../core/suggest.js';

const DATA_EXTENSION = /\.(csv|tsv|json|jsonl|ndjson|geojson|xlsx|gz)$/i;

// prettier-ignore
const ADVICE = new Map([
  [400, '(bad request). Check the query in src.'],
  [401, '(not signed in). Use an address that needs no sign-in, or fetch the data yourself and set data.'],
  [403, '(forbidden). Make the file public, or renew its link if that has run out.'],
  [404, '(not found). Check the address in src.'],
  [408, '(timed out). Try again with reload().'],
  [410, '(gone). The file has been removed, so src needs a new address.'],
  [429, '(too many requests). Ask less often, or copy the file to this site.'],
  [500, '(server error). The fault is on the server: see its log.'],
  [502, '(bad gateway). A server behind it has failed. Try again later with reload().'],
  [503, '(unavailable). It is busy or down. Try again later with reload().'],
  [504, '(timed out). A server behind it is too slow. Try again later with reload().'],
]);

/** Rejects with a `ChartError` that says what to do. */
export async function fetchFile(
  src: string,
  base: string,
  init: Pick<RequestInit, 'signal' | 'cache'>,
): Promise<FetchedFile> {
  const refusal = (reason: string, cause?: unknown): ChartError =>
    new ChartError('load-failed', `Could not load ${quoted(src)}: ${reason}`, {
      cause,
    });
  let url: URL | undefined;
  try {
    url = new URL(src, base);
    // The reader comes beside the file. If it fails, the drawing asks for it again and says so.
    loadUnpacker(packingByName(url))?.catch(() => undefined);
    const response = await fetch(url, init);
    const { status, headers } = response;
    if (!response.ok)
      throw refusal(`the server answered ${status} ${adviceOn(status)}`);
    checkLimit(Number(headers.get('content-length')), MAX_BYTES, 'bytes');
    const type = headers.get('content-type') ?? '';
    const bytes = await bodyOf(response);
    if (DATA_EXTENSION.test(url.pathname) && isWebPage(bytes, type)) {
      throw refusal(
        response.redirected
          ? `the server sent the web page ${quoted(response.url)} in its place. If that is a sign-in page, make the file public.`
          : 'the server sent a web page in its place, such as an error, a sign-in form or a preview. Open the address to see it, and use that of the raw file.',
      );
    }
    return new FetchedFile(bytes, /charset="?([\w:.-]+)/i.exec(type)?.[1]);
  } catch (cause) {
    throw cause instanceof ChartError
      ? cause
      : refusal(likelyReason(url), cause);
  }
}

function packingByName({ pathname }: URL): Packing | undefined {
  if (/\.gz$/i.test(pathname)) return 'gzip';
  return /\.xls[xm]$/i.test(pathname) ? 'xlsx' : undefined;
}

function adviceOn(status: number): string {
  const general =
    status >= 500
      ? '(server error). Try again later with reload().'
      : '(refused). Open the address to see why.';
  return ADVICE.get(status) ?? general;
}

/** Scripts often send CSV as `text/html`, and reports a bare table under any name. */
function isWebPage(bytes: Uint8Array, type: string): boolean {
  if (!/html/i.test(type)) return false;
  const start = new TextDecoder().decode(bytes.subarray(0, 1024));
  return looksLikeHtml(start) && !/^\s*<table/i.test(start);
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

// Keeps the work in this browser, and packs it into the part of a link that no server is sent.
import { isRecord } from '../../src/core/input/json.js';
import { MAX_BYTES } from '../../src/core/input/limits.js';
import { registries } from '../registries.js';
import { offerOf } from '../steps/choices.js';
import type { Work } from '../steps/draft.js';

const KEY = 'nickel-charts-playground';
const PREFIX = '#chart=';
const MAX_LINK = 1_000_000;
const MAX_UNPACKED = Math.min(MAX_BYTES, 20_000_000);

/** False if the browser has no room, or allows no storage. */
export function keep(work: Work): boolean {
  try {
    // Older work must not come back in place of this.
    localStorage.removeItem(KEY);
    localStorage.setItem(KEY, JSON.stringify(work));
    return true;
  } catch {
    return false;
  }
}

export function keptWork(): Work | undefined {
  try {
    return workOf(JSON.parse(localStorage.getItem(KEY) ?? ''));
  } catch {
    return undefined;
  }
}

export async function linkTo({ tag, keywords, text }: Work): Promise<string> {
  const packed = new Blob([JSON.stringify({ tag, keywords, text })])
    .stream()
    .pipeThrough(new CompressionStream('deflate'));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  if (bytes.length > MAX_LINK)
    throw new Error('The data is too large for a link. Send the file instead.');
  const base64 = btoa(
    Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''),
  );
  const code = base64
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');
  return new URL(PREFIX + code, location.href).href;
}

/** Undefined if the page's address holds none. Rejects if it is damaged. */
export async function linkedWork(): Promise<Work | undefined> {
  if (!location.hash.startsWith(PREFIX)) return undefined;
  try {
    const code = location.hash.slice(PREFIX.length);
    const base64 = code.replaceAll('-', '+').replaceAll('_', '/');
    const bytes = Uint8Array.from(atob(base64), (sign) => sign.charCodeAt(0));
    const stream = new Blob([bytes])
      .stream()
      .pipeThrough(new DecompressionStream('deflate'))
      .pipeThrough(limited());
    return workOf({ ...(await new Response(stream).json()), file: undefined });
  } catch (cause) {
    throw new Error('The link is damaged or cut short. Ask for it again.', {
      cause,
    });
  }
}

function limited(): TransformStream<Uint8Array, Uint8Array> {
  let size = 0;
  return new TransformStream({
    transform(chunk, stream) {
      if ((size += chunk.length) > MAX_UNPACKED) stream.error();
      else stream.enqueue(chunk);
    },
  });
}

/** A link may come from anyone, so it sets only what the page has controls for, and so fetches nothing. */
function workOf({
  tag,
  keywords,
  text,
  file,
  isSample,
}: Record<string, unknown>): Work {
  if (
    typeof tag !== 'string' ||
    !registries.has(tag) ||
    typeof text !== 'string' ||
    !isRecord(keywords)
  )
    throw new Error('It is no chart.');
  const offered = offerOf(tag, keywords.kind?.toString()).all.map(
    ({ name }) => name,
  );
  const entries = Object.entries(keywords).filter(
    ([name, value]) =>
      [...offered, 'kind'].includes(name) &&
      !/font[-_ ]?file|src\W*:/i.test(JSON.stringify(value)),
  );
  return {
    tag,
    keywords: Object.fromEntries(entries),
    text,
    file: file?.toString(),
    isSample: isSample === true,
  };
}

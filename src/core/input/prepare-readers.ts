import { allPending, loadModule } from '../load-module.js';
import {
  loadUnpacker,
  packingOf,
  provideHtmlParser,
} from './readers/rare-readers.js';
import { bytesOf } from './sources.js';

/** Loads all that reading a source may need where there is no browser to parse HTML. Undefined if that is nothing. */
export function prepareReaders(source: unknown): Promise<unknown> | undefined {
  const bytes = bytesOf(source);
  const packing = bytes && packingOf(bytes);
  const start = bytes
    ? String.fromCharCode(...bytes.subarray(0, 4096))
    : typeof source === 'string'
      ? source
      : '';
  // After any byte-order mark, spaces and a code fence.
  const mayBeHtml =
    packing === 'gzip' || /^[^!-_a-~]*(`html[^!-~]*)?</.test(start);
  return allPending([
    loadUnpacker(packing),
    mayBeHtml ? loadHtmlParser() : undefined,
  ]);
}

async function loadHtmlParser(): Promise<void> {
  const { parseHtml } = await loadModule(
    'the HTML parser',
    () => import('./readers/html/library-parser.js'),
  );
  provideHtmlParser(parseHtml);
}

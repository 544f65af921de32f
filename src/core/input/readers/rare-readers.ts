// The readers that need a library. As modules, they load only for a file that calls for them.
import { loadModule, notPrepared } from '../../load-module.js';
import type { gunzip } from './gzip.js';
import type { HtmlParser } from './html/tree.js';
import type { readWorkbook } from './workbook/workbook.js';

interface RareReaders {
  gzip: typeof gunzip;
  xlsx: typeof readWorkbook;
  html: HtmlParser;
}

export type Packing = 'gzip' | 'xlsx';

const readers: Partial<RareReaders> = {};

const IMPORTS = {
  gzip: async () => (readers.gzip = (await import('./gzip.js')).gunzip),
  xlsx: async () =>
    (readers.xlsx = (await import('./workbook/workbook.js')).readWorkbook),
};

export function rareReader<Format extends keyof RareReaders>(
  format: Format,
): RareReaders[Format] {
  const reader = readers[format];
  if (reader) return reader;
  throw notPrepared(`the ${format} reader`);
}

/** A page gives the browser's parser. The first that is given stays. */
export function provideHtmlParser(parser: HtmlParser): void {
  readers.html ??= parser;
}

export function packingOf([first, second, third]: Uint8Array):
  Packing | undefined {
  if (first === 0x1f && second === 0x8b) return 'gzip';
  return first === 0x50 && second === 0x4b && third === 3 ? 'xlsx' : undefined;
}

/** Undefined if the reader is there, or none is needed. */
export function loadUnpacker(
  packing: Packing | undefined,
): Promise<unknown> | undefined {
  if (!packing || readers[packing]) return undefined;
  return loadModule<unknown>(`the ${packing} reader`, IMPORTS[packing]);
}

import { tagOf } from './json.js';
import type { TextGrid } from './readers/grid/text-grid.js';

/** A file that a server has sent. Nothing writes to its bytes, so charts can share a reading of it. */
export class FetchedFile {
  readonly bytes: Uint8Array;
  /** What its `Content-Type` says. */
  readonly charset?: string;

  constructor(bytes: Uint8Array, charset?: string) {
    this.bytes = bytes;
    this.charset = charset;
  }
}

/** A `<table>` of the chart's own page, which the browser has parsed already. */
export class PageTable {
  readonly grid: TextGrid;

  constructor(grid: TextGrid) {
    this.grid = { ...grid, isPageTable: true };
  }
}

/** The bytes of a source that is a file. */
export function bytesOf(source: unknown): Uint8Array | undefined {
  if (source instanceof FetchedFile) return source.bytes;
  const tag = tagOf(source);
  if (tag === 'ArrayBuffer') return new Uint8Array(source as ArrayBuffer);
  return tag === 'Uint8Array' ? (source as Uint8Array) : undefined;
}

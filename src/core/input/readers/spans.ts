// Reads a column straight from a file's text, with no string made for each cell.
import { plainNumber } from '../cells/plain-number.js';

/** Where each cell of a column lies in a text. */
export interface Spans {
  readonly text: string;
  readonly from: Int32Array;
  readonly to: Int32Array;
}

/** The most cells that are remembered for later ones to be compared with. A power of two. */
const MOST_REMEMBERED = 1 << 16;

export function plainNumbers({ text, from, to }: Spans): Float64Array {
  const values = new Float64Array(from.length);
  for (let row = 0; row < values.length; row++)
    values[row] = plainNumber(text, from[row], to[row]);
  return values;
}

/** For each row, the last one before it with the same hash if that is written the same, else the row itself. */
export function twinsOf(spans: Spans): Int32Array {
  const { text, from, to } = spans;
  const twins = new Int32Array(from.length);
  const size = Math.min(MOST_REMEMBERED, 2 << (32 - Math.clz32(from.length)));
  const byHash = new Int32Array(size);
  for (let row = 0; row < twins.length; row++) {
    const slot = hashOf(text, from[row], to[row]) & (size - 1);
    if (!areSame(spans, byHash[slot], row)) byHash[slot] = row;
    twins[row] = byHash[slot];
  }
  return twins;
}

function hashOf(text: string, from: number, to: number): number {
  let hash = 0;
  for (let at = from; at < to; at++)
    hash = (Math.imul(hash, 31) + text.charCodeAt(at)) | 0;
  return hash ^ (hash >>> 16);
}

function areSame({ text, from, to }: Spans, a: number, b: number): boolean {
  if (to[a] - from[a] !== to[b] - from[b]) return false;
  const shift = from[b] - from[a];
  for (let at = from[a]; at < to[a]; at++)
    if (text.charCodeAt(at) !== text.charCodeAt(at + shift)) return false;
  return true;
}

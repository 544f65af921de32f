import { quoted } from '../suggest.js';
import { isoText } from './cells/iso-text.js';
import { readJson, writtenKeys } from './json-reader.js';
import { checkLimit, MAX_BYTES, MAX_NESTING } from './limits.js';

/** Throws for a syntax error or a repeated key, with its line and column. */
export function parseJson(text: string): unknown {
  checkLimit(text.length, MAX_BYTES, 'bytes');
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    return readJson(text);
  }
  // The native parser drops repeated keys and moves keys such as "2024" to the front.
  return countKeys(value) === countWrittenKeys(text) ? value : readJson(text);
}

/** NaN if the engine may have reordered any of them. */
function countKeys(root: unknown): number {
  let count = 0;
  let level = typeof root === 'object' ? [root] : [];
  for (let depth = 1; level.length; depth++) {
    checkLimit(depth, MAX_NESTING, 'levels of nesting');
    const next: object[] = [];
    for (const parent of level) {
      if (Array.isArray(parent)) {
        for (const child of parent) {
          if (child && typeof child === 'object') next.push(child);
        }
        continue;
      }
      const before = count;
      for (const key in parent) {
        if (count++ === before && key[0] <= '9' && +key >= 0) return NaN;
        const child = (parent as Record<string, unknown>)[key];
        if (child && typeof child === 'object') next.push(child);
      }
    }
    level = next;
  }
  return count;
}

/** Never too few; too many only costs the slower reader. */
function countWrittenKeys(text: string): number {
  let count = 0;
  for (let at = text.indexOf(':'); at >= 0; at = text.indexOf(':', at + 1)) {
    let before = at - 1;
    while (text.charCodeAt(before) <= 32) before--;
    if (text[before] === '"') count++;
  }
  return count;
}

/** An object's keys, in the order written if it came from `parseJson`. */
export function keysOf(value: object): readonly string[] {
  return writtenKeys.get(value) ?? Object.keys(value);
}

/** The entries of an object or a Map, in the order written. */
export function entriesOf(value: object): [string, unknown][] {
  if (tagOf(value) === 'Map') {
    const map = value as Map<unknown, unknown>;
    return Array.from(map, ([key, entry]) => [keyText(key), entry]);
  }
  const record = value as Record<string, unknown>;
  return keysOf(record).map((key) => [key, record[key]]);
}

function keyText(key: unknown): string {
  if (tagOf(key) === 'Date') return isoText(Number(key));
  return typeof key === 'object' ? quoted(key) : String(key);
}

/** An object of named values: no array, typed array, Map, Date or null. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return tagOf(value) === 'Object';
}

/** "Map", "Date" and so on. Unlike `instanceof`, it holds for values from another frame. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** Whether text opens as JSON does. A CSV header such as `[mm],[kg]` does not. */
export function looksLikeJson(text: string): boolean {
  return /^\s*(?:(?:\/\/.*\n|\/\*[^*]*\*\/)\s*){0,20}(\{|\[\s*([-\d[\]{"'“”„‘]|true|false|null|NaN|$))/.test(
    text,
  );
}

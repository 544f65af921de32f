import { ChartError } from '../chart-error.js';
import { quoted } from '../suggest.js';
import { checkLimit, MAX_NESTING } from './limits.js';
import { placeIn } from './place.js';

/** The key order of objects that an engine would reorder. */
export const writtenKeys = new WeakMap<object, string[]>();

const SPACE = /[\s\u200b]+|\/\/.*|\/\*[^]*?\*\//y;
const LITERAL =
  /true|false|null|NaN|-?(Infinity|(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?)/y;
const WORDS: Record<string, unknown> = { true: true, false: false, null: null };
// Editors curl quotes by the page's language, and make one after a digit a double prime.
const QUOTES = '"“”„″«»';

/**
 * The careful reader behind `parseJson`. Beyond the standard it takes curly quotes, any
 * Unicode space, comments, a trailing comma, and the NaN and Infinity that Python writes.
 * MAX_NESTING bounds its recursion.
 */
export function readJson(text: string): unknown {
  let at = 0;

  function fail(problem: string): never {
    throw new ChartError(
      'bad-syntax',
      `The JSON has an error at ${placeIn(text, at)}: ${problem}.`,
    );
  }

  function expected(what: string): never {
    const found =
      at < text.length ? quoted(text.slice(at, at + 12)) : 'the end';
    fail(`expected ${what}, found ${found}`);
  }

  function peek(): string {
    while (text[at] <= ' ' || text[at] === '/' || text[at] > '~') {
      SPACE.lastIndex = at;
      if (!SPACE.test(text)) break;
      at = SPACE.lastIndex;
    }
    return text[at];
  }

  function take(mark: string): boolean {
    const found = peek() === mark;
    if (found) at++;
    return found;
  }

  function endsString(start: number, end: number): boolean {
    if (text[start] === '"') return text[end] === '"';
    // A curly quote may also be part of the label.
    return (
      QUOTES.includes(text[end]) &&
      /^\s*([,:\]}]|$)/.test(text.slice(end + 1, end + 40))
    );
  }

  function readString(): string {
    let end = at + 1;
    let escaped = false;
    for (; !endsString(at, end); end++) {
      if (end >= text.length || text[end] === '\n')
        fail('a quote is not closed');
      if (text[end] === '\\') {
        escaped = true;
        end++;
      }
    }
    let content = text.slice(at + 1, end);
    try {
      if (escaped) content = JSON.parse(`"${content}"`) as string;
    } catch {
      fail('a backslash in text must be doubled');
    }
    at = end + 1;
    return content;
  }

  function readArray(depth: number): unknown[] {
    const items: unknown[] = [];
    if (take(']')) return items;
    do items.push(readValue(depth));
    while (take(',') && peek() !== ']');
    if (!take(']')) expected('"," or "]"');
    return items;
  }

  function readObject(depth: number): object {
    const record: Record<string, unknown> = {};
    const keys: string[] = [];
    if (take('}')) return record;
    do {
      if (!QUOTES.includes(peek())) expected('a key in double quotes');
      const start = at;
      const key = readString();
      if (Object.hasOwn(record, key)) {
        at = start;
        fail(`the key ${quoted(key)} is repeated; rename or merge the two`);
      }
      if (!take(':')) expected('":"');
      keys.push(key);
      setOwn(record, key, readValue(depth));
    } while (take(',') && peek() !== '}');
    if (!take('}')) expected('"," or "}"');
    if (keys.some((key) => +key >= 0)) writtenKeys.set(record, keys);
    return record;
  }

  function readValue(depth: number): unknown {
    const first = peek();
    if (first === '[' || first === '{') {
      checkLimit(depth + 1, MAX_NESTING, 'levels of nesting');
      at++;
      return first === '[' ? readArray(depth + 1) : readObject(depth + 1);
    }
    if (QUOTES.includes(first)) return readString();
    LITERAL.lastIndex = at;
    const literal = LITERAL.exec(text)?.[0] ?? expected('a value');
    at += literal.length;
    return literal[0] > 'Z' ? WORDS[literal] : +literal;
  }

  const value = readValue(0);
  if (peek()) expected('the end');
  return value;
}

function setOwn(
  record: Record<string, unknown>,
  key: string,
  value: unknown,
): void {
  if (key in record) {
    // Assigning to an inherited name such as __proto__ would run its setter.
    const open = { writable: true, enumerable: true, configurable: true };
    Object.defineProperty(record, key, { value, ...open });
  } else record[key] = value;
}

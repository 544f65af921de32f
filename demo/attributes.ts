// Writes keywords as HTML attributes, for the gallery's markup and the playground's snippet.
import type { Keyword } from '../src/core/keywords/keyword.js';
import { kebabCase } from '../src/core/keywords/spelling.js';

const LINE_WIDTH = 52;

export function escapeText(text: string): string {
  return text
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;');
}

/** `keyword` is the declaration, which tells the shortest form that reads back as the same value. */
export function attributeOf(
  name: string,
  value: unknown,
  keyword?: Keyword,
): string {
  const isSwitch = keyword?.type.kind === 'boolean';
  if (value === true && isSwitch) return kebabCase(name);
  return `${kebabCase(name)}=${quoted(attributeText(value, keyword))}`;
}

export function attributeText(value: unknown, keyword?: Keyword): string {
  if (typeof value !== 'object') return String(value);
  if (isPlainList(value) && splitsAtCommas(keyword)) return value.join(',');
  // Line breaks inside strings are escaped, so these are only the indentation's.
  return JSON.stringify(value, null, 1)
    .replace(/,\n */g, ', ')
    .replace(/\n */g, '');
}

/** On one line if that is short, else an attribute to a line. */
export function startTag(tag: string, attributes: readonly string[]): string {
  const inOneLine = `<${[tag, ...attributes].join(' ')}>`;
  if (inOneLine.length <= LINE_WIDTH) return inOneLine;
  return `<${[tag, ...attributes].join('\n  ')}\n>`;
}

function quoted(text: string): string {
  // Editors rewrap white space, but leave references alone.
  const escaped = escapeText(text).replace(
    /[\t\n\r]/g,
    (space) => `&#${space.charCodeAt(0)};`,
  );
  const suitsApostrophes = text.includes('"') && !text.includes("'");
  if (suitsApostrophes) return `'${escaped}'`;
  return `"${escaped.replaceAll('"', '&quot;')}"`;
}

function isPlainList(value: unknown): value is (string | number)[] {
  const isPlain = (item: unknown): boolean =>
    typeof item === 'number' ||
    (typeof item === 'string' &&
      /^[^\s,()[\]{"]([^,()[\]]*[^\s,()[\]])?$/.test(item));
  return Array.isArray(value) && value.length > 0 && value.every(isPlain);
}

function splitsAtCommas(keyword?: Keyword): boolean {
  if (!keyword) return false;
  const { kind, of = [] } = keyword.type;
  const kinds = kind === 'either' ? of.map((type) => type.kind) : [kind];
  const takesList = kinds.includes('list') || kinds.includes('column');
  return takesList && !kinds.includes('text');
}

// The markup to take away. Editors drop empty elements and <script>, so the
// keywords are attributes, and the element always has visible children.
import { attributeOf, escapeText, startTag } from '../attributes.js';
import { registries } from '../registries.js';
import type { Draft } from './draft.js';
import { htmlTableOf } from './html-table.js';

/** More characters of data than this are more than an editor's field should hold. */
export const MAX_EMBEDDED = 100_000;

export const SCRIPT_TAG = '<script src="nickel-charts.min.js"></script>';

export interface Snippet {
  readonly markup: string;
  /** The file to upload beside the page, where the data is too large to embed. */
  readonly file?: string;
}

export function snippetOf(draft: Draft): Snippet {
  const { pasted } = draft;
  if (pasted.text.length > MAX_EMBEDDED) {
    const file = draft.filename ?? (pasted.isJson ? 'data.json' : 'data.csv');
    const src = attributeOf('src', encodeURIComponent(file));
    return { markup: elementOf(draft, noteOf(draft), src), file };
  }
  const table = htmlTableOf(pasted);
  if (table) return { markup: elementOf(draft, table) };
  const data = attributeOf('data', pasted.text);
  return { markup: elementOf(draft, noteOf(draft), data) };
}

function elementOf(
  { tag, keywords }: Draft,
  children: string,
  ...more: string[]
): string {
  const registry = registries.get(tag)!;
  const attributes = [...keywords].map(([name, value]) =>
    attributeOf(name, value, registry.get(name)),
  );
  return `${startTag(tag, [...attributes, ...more])}\n${children}\n</${tag}>`;
}

function noteOf({ keywords }: Draft): string {
  const title = keywords.get('title') ?? 'it needs JavaScript to show';
  return `  <p>Chart: ${escapeText(String(title))}</p>`;
}

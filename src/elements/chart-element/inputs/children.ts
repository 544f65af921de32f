import { looksLikeJson, parseJson } from '../../../core/input/json.js';
import type { PageTable } from '../../../core/input/sources.js';
import { readCaptions, type Captions } from './captions.js';
import { holderOf } from './div-form.js';
import { readPageTable } from './html-parser.js';

/** What an element's children hold. */
export interface Children {
  /** The text of each piece of JSON, and its value, which throws if it is broken. */
  readonly json: readonly { readonly text: string; value(): unknown }[];
  /** CSV text or an HTML table. */
  readonly table?: string | PageTable;
  /** Plain text that is no JSON: CSV, unless the data is elsewhere and this is a note for readers without scripts. */
  readonly text?: string;
  /** Whether a paragraph's end seems to have closed the element early, leaving the rest of its text outside. */
  readonly isCutShort: boolean;
  readonly captions: Captions;
}

const LINE_ENDING = /^(br|p|div|li|pre|h\d)$/;
const NOT_DATA = /^(script|style|noscript|template|table|figcaption|svg)$/;

/** Undefined if there is nothing to read. */
export function readChildren(element: Element): Children | undefined {
  const options = holderOf(element)?.getAttribute('data-options')?.trim();
  if (!options && isEmpty(element)) return undefined;
  const scripts = [...element.querySelectorAll('script')].filter((script) =>
    script.text.trim(),
  );
  const jsonTexts = scripts
    .filter(({ type }) => /json/i.test(type))
    .map(scriptText);
  if (options) jsonTexts.unshift(options);
  const csv = scripts.find(({ type }) => /csv|tsv|tab-sep|plain/i.test(type));
  const table = element.querySelector('table');
  const text = unindented(respaced(typedText(element)));
  if (looksLikeJson(text)) jsonTexts.push(text.replace(/\\[“”″]/g, '\\"'));

  return {
    json: jsonTexts.map(jsonPiece),
    table: csv
      ? unindented(scriptText(csv))
      : table
        ? readPageTable(table)
        : undefined,
    text: looksLikeJson(text) ? undefined : straightened(text) || undefined,
    isCutShort: isCutShort(element),
    captions: readCaptions(element),
  };
}

function isEmpty(element: Element): boolean {
  return !element.firstElementChild && !element.textContent?.trim();
}

/** WordPress puts `<br>` after an opening tag on a line of its own, and before such a closing tag. */
function isCutShort({
  parentElement,
  firstChild,
  lastChild,
}: Element): boolean {
  return (
    parentElement?.localName === 'p' &&
    firstChild?.nodeName === 'BR' &&
    /\S/.test(lastChild?.nodeValue ?? '')
  );
}

const ENTITIES: Readonly<Record<string, string>> = {
  '&quot;': '"',
  '&amp;': '&',
  '&lt;': '<',
  '&gt;': '>',
};

/**
 * WordPress and Markdown turn a blank line into a paragraph and write entities even here, where no parser undoes it.
 * Markdown treats only what follows the first blank line, and leaves the last paragraph open.
 */
function scriptText({ text }: HTMLScriptElement): string {
  const typed = text.replaceAll('</p>\n<p>', '\n\n').replaceAll('&#038;', '&');
  return typed.replace(/\n<p>([^]*)/, (_, rest: string) =>
    `\n${rest}`
      .replace(/\n<p>|<\/p>(?=\n|$)/g, '\n')
      .replace(/&\w+;/g, (entity) => ENTITIES[entity] ?? entity),
  );
}

function jsonPiece(text: string): Children['json'][number] {
  let value: unknown;
  return { text, value: () => (value ??= parseJson(text)) };
}

/** The text as it was typed, before an editor turned line ends into `<br>` and `<p>`, and spaces into no-break ones. */
function typedText(parent: Node): string {
  let text = '';
  for (const node of parent.childNodes) {
    const name = (node as Element).localName;
    if (node.nodeType === Node.TEXT_NODE) text += node.nodeValue;
    else if (LINE_ENDING.test(name)) text += `\n${typedText(node)}\n`;
    else if (name && !NOT_DATA.test(name)) text += typedText(node);
  }
  return text;
}

/** Without the spaces and blank lines that editors add. On a French site, quotes become guillemets with a space inside. */
function respaced(text: string): string {
  const isFrench = !text.includes('"') && /(^|[{[,;])\s?«\u00a0/m.test(text);
  return (isFrench ? text.replace(/«\u00a0|\u00a0»/g, '”') : text)
    .replaceAll('\u00a0', ' ')
    .replace(/\n[ \n]*\n/g, '\n');
}

/** Curly quotes around a cell, and doubled ones in it, were typed straight. */
function straightened(csv: string): string {
  return csv.replace(
    /(?<=^|[,;\t] ?)[“”„]((?:[^“”„\n]|[“”„]{2})*)[“”″](?= ?[,;\t]|$)/gm,
    (_, cell: string) => `"${cell.replace(/[“”„]/g, '"')}"`,
  );
}

/** Without the page's indentation, which could be taken for empty tab-separated cells. */
function unindented(text: string): string {
  const lines = text.replace(/^\s*\n|\n\s*$/g, '').split('\n');
  let indent = Infinity;
  for (const line of lines) {
    const start = line.search(/\S/);
    if (start >= 0) indent = Math.min(indent, start);
  }
  return lines.map((line) => line.slice(indent)).join('\n');
}

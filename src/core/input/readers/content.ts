import { ChartError, type Warn } from '../../chart-error.js';
import { quoted } from '../../suggest.js';
import { isNumber, parseNumber, readNumber } from '../cells/numbers.js';
import { looksLikeJson, parseJson } from '../json.js';
import { checkLimit, MAX_BYTES, MAX_ROWS } from '../limits.js';
import { bytesOf, FetchedFile, PageTable } from '../sources.js';
import type { ReadOptions } from '../types.js';
import { textOfFile } from './decode.js';
import { readDelimited } from './delimited.js';
import type { TextGrid } from './grid/text-grid.js';
import { looksLikeHtml, readHtmlTable } from './html/document.js';
import { hasBarTable, readBarTable } from './markdown.js';
import { packingOf, rareReader } from './rare-readers.js';

// eslint-disable-next-line no-control-regex
const TERMINAL_COLOR = /\x1b\[[\d;]*[mK]/g;

/** What a source holds: cells as they lie in a file, or a value. */
export interface Content {
  readonly grid?: TextGrid;
  /** Whether the grid is one of the file's sheets or tables, so that `sheet` has been obeyed. */
  readonly isSheet?: boolean;
  readonly value?: unknown;
}

/** Unpacks, decodes and parses a source. The content decides the format. */
export function contentOf(
  source: unknown,
  options: ReadOptions,
  warn: Warn,
): Content {
  if (source instanceof PageTable) return { grid: source.grid };
  if (typeof source === 'string') return contentOfText(source, options, warn);
  const bytes = bytesOf(source);
  if (!bytes) return { value: source };

  checkLimit(bytes.length, MAX_BYTES, 'bytes');
  const packing = packingOf(bytes);
  if (packing === 'xlsx')
    return {
      grid: rareReader('xlsx')(bytes, options.sheet, warn),
      isSheet: true,
    };
  const plain = packing === 'gzip' ? rareReader('gzip')(bytes) : bytes;
  const charset = source instanceof FetchedFile ? source.charset : undefined;
  return contentOfText(
    textOfFile(plain, options.encoding, charset, warn),
    options,
    warn,
  );
}

function contentOfText(
  written: string,
  options: ReadOptions,
  warn: Warn,
): Content {
  const { sheet, delimiter } = options;
  const text = bareText(written);
  if (!text) return {};
  if (looksLikeJson(text)) return { value: parseJson(joinJsonLines(text)) };
  const numbers = numberList(text.trim(), options.decimal);
  if (numbers) return { value: numbers };
  if (looksLikeHtml(text))
    return {
      grid: readHtmlTable(rareReader('html')(text), sheet, warn),
      isSheet: true,
    };
  if ((!delimiter || delimiter === '|') && hasBarTable(text))
    return { grid: readBarTable(text, sheet, warn), isSheet: true };
  return { grid: readDelimited(text, options, warn) };
}

/** Drops a byte-order mark, NUL padding, an old export's Ctrl-Z, a terminal's colours and a Markdown code fence. Empty if it stands for no data. */
function bareText(written: string): string {
  checkLimit(written.length, MAX_BYTES, 'bytes');
  const end = written.endsWith('\x1a') ? -1 : undefined;
  const bare = written
    .slice(written[0] === '\ufeff' ? 1 : 0, end)
    .replaceAll('\0', '');
  const fenced = written.includes('\x1b')
    ? bare.replace(TERMINAL_COLOR, '')
    : bare;
  const text = /^\s*```/.test(fenced) ? fenced.replace(/```\w*/g, '') : fenced;
  const trimmed = text.trim();
  if (/^\[object \w+\]/.test(trimmed)) {
    throw new ChartError(
      'bad-data',
      'An object became the text "[object Object]" in an attribute. Set the property instead (el.data = value), or write JSON.',
    );
  }
  return /^(|null|undefined)$/.test(trimmed) ? '' : text;
}

/** JSON lines as one array, with each line still in its place. */
function joinJsonLines(text: string): string {
  const firstLine = /\S.*/.exec(text)![0].trimEnd();
  const rest = text.slice(text.indexOf(firstLine) + firstLine.length);
  if (!/^\{.*\}$|^\[[^[{]*\]$/.test(firstLine) || !/^\s*[[{]/.test(rest))
    return text;
  return `[${text.trimEnd().replace(/([\]}])(?=[ \t]*[\r\n])/g, '$1,')}]`;
}

/** One line such as `30,16,4`, `1,5; 2,5` or `1,200, 3,400`. */
function numberList(line: string, decimal?: string): number[] | undefined {
  if (/[\r\n]/.test(line)) return;
  const separators =
    decimal === ',' ? [/[;\t]/, /,?\s+/] : [/[;\t]/, /,\s+/, /,/, /\s+/];
  for (const separator of separators) {
    const items = line.replace(/[,;]$/, '').split(separator, MAX_ROWS + 1);
    if (items.length < 2 || !isNumber(items[0])) continue;
    const commaIsDecimal = decimal
      ? decimal === ','
      : /[;\t]/.test(line) && /,\d\d?\b/.test(line);
    const numbers = items.map((item) =>
      readNumber(item.trim(), commaIsDecimal ? ',' : '.'),
    );
    if (numbers.some(Number.isNaN)) continue;
    if (!items.some((item) => /^0\d\d\b/.test(item))) return numbers;
    throw new ChartError(
      'ambiguous-data',
      `${quoted(line)} can be read in two ways. Write the numbers without thousands separators.`,
    );
  }
  if (isNumber(line)) return [parseNumber(line)];
}

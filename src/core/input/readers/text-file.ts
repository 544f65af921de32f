import type { Warn } from '../../chart-error.js';
import { checkLimit, MAX_BYTES } from '../limits.js';
import type { ReadOptions, Table } from '../types.js';
import { readCsv } from './csv.js';
import { decodeText } from './decode.js';
import { tableOfGrid } from './grid.js';
import { looksLikeHtml, readHtmlTable } from './html.js';

/** How the files open that are valid UTF-8 and yet no plain text. */
const NOT_PLAIN = /^%PDF-|^[^]{0,1024}?[^\t-\r -\uffff]/;

function plainText(bytes: Uint8Array): string | undefined {
  checkLimit(bytes.length, MAX_BYTES, 'bytes');
  const text = new TextDecoder().decode(bytes);
  return NOT_PLAIN.test(text) || text.includes('\ufffd') ? undefined : text;
}

export function textOfFile(
  bytes: Uint8Array,
  options: ReadOptions,
  warn: Warn,
): string {
  const plain = options.encoding ? undefined : plainText(bytes);
  if (plain !== undefined) return plain;
  const text = decodeText(bytes, options.encoding);
  if (text.includes('\ufffd')) {
    warn(
      'Some characters of the file could not be read. Save it as UTF-8, or set encoding.',
    );
  }
  // Western text has an accent here and there. Another code page, read as Windows-1252, is runs of them.
  const isGuess = !options.encoding && text.length === bytes.length;
  const run = isGuess && /[\xa1-\u2122]{4,12}/.exec(text);
  if (run && new Set(run[0]).size > 1) {
    warn(
      `The file was read as Windows-1252, which gives "${run[0]}". If that is wrong, set encoding, such as "gbk" or "windows-1251".`,
    );
  }
  return text;
}

export function tableOfText(
  text: string,
  options: ReadOptions,
  warn: Warn,
): Table {
  const grid = looksLikeHtml(text)
    ? readHtmlTable(text)
    : readCsv(text, options.delimiter);
  return tableOfGrid(grid, options, warn);
}

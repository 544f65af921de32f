import type { Warn } from '../chart-error.js';
import { isArrow, tableOfArrow } from './arrow.js';
import { readCsv } from './csv.js';
import { decodeText } from './decode.js';
import { tableOfGrid } from './grid.js';
import { looksLikeHtml, readHtmlTable } from './html.js';
import { tableBuilder } from './records.js';
import type { ReadOptions, Table } from './types.js';

function textOfFile(
  bytes: Uint8Array,
  options: ReadOptions,
  warn: Warn,
): string {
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

function tableOfText(text: string, options: ReadOptions, warn: Warn): Table {
  const grid = looksLikeHtml(text)
    ? readHtmlTable(text)
    : readCsv(text, options.delimiter);
  return tableOfGrid(grid, options, warn);
}

/** All that reads files and tables. A small tag on its own loads it on demand. */
export const tableReaders = {
  textOfFile,
  isArrow,
  tableBuilder,
  tableOfArrow,
  tableOfText,
};

export type TableReaders = typeof tableReaders;

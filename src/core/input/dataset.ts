import { ChartError, type Warn } from '../chart-error.js';
import { quoted } from '../suggest.js';
import { isArrow, tableOfArrow } from './arrow.js';
import { CellGrid } from './cell-grid.js';
import { readCsv } from './csv.js';
import { decodeText } from './decode.js';
import { tableOfGrid } from './grid.js';
import type { Grid } from './header.js';
import { looksLikeHtml, readHtmlTable } from './html.js';
import { isRecord, looksLikeJson, parseJson, tagOf } from './json.js';
import { once } from './lazy-table.js';
import { checkLimit, MAX_BYTES, MAX_ROWS } from './limits.js';
import { isNumber, parseNumber, readNumber } from './numbers.js';
import { isList, tableBuilder, unwrap } from './records.js';
import type { Dataset, ReadOptions, Table } from './types.js';

/** Reads a file's bytes, text or a value of the page's. Undefined if there is no data. */
export function readDataset(
  source: unknown,
  options: ReadOptions,
  warn: Warn,
): Dataset | undefined {
  const value = unwrap(source);
  if (/^(Uint8Array|ArrayBuffer)$/.test(tagOf(value))) {
    const bytes = isList(value)
      ? (value as Uint8Array)
      : new Uint8Array(value as ArrayBuffer);
    const text = decodeText(bytes, options.encoding);
    if (text.includes('\ufffd'))
      warn(
        'Some characters of the file could not be read. Save it as UTF-8, or set encoding.',
      );
    return readText(text, options, warn);
  }
  if (typeof value === 'string') return readText(value, options, warn);
  if (value instanceof CellGrid) return readGrid(value, options, warn);
  return readValue(value, options);
}

function readText(
  written: string,
  options: ReadOptions,
  warn: Warn,
): Dataset | undefined {
  checkLimit(written.length, MAX_BYTES, 'bytes');
  const text = withoutWrapping(written);
  const trimmed = text.trim();
  if (/^(|null|undefined)$/.test(trimmed)) return;
  if (/^\[object \w+\]/.test(trimmed)) {
    throw new ChartError(
      'bad-data',
      'An object became the text "[object Object]" in an attribute. Set the property instead (el.data = value), or write JSON.',
    );
  }
  if (looksLikeJson(text))
    return readValue(parseJson(joinJsonLines(text)), options);
  if (looksLikeHtml(text)) return readGrid(readHtmlTable(text), options, warn);
  const numbers = numberList(trimmed, options.decimal);
  if (numbers) return readValue(numbers, options);
  return readGrid(readCsv(text, options.delimiter), options, warn);
}

/** Drops a byte-order mark, NUL padding, an old export's Ctrl-Z and a Markdown code fence. */
function withoutWrapping(written: string): string {
  const end = written.endsWith('\x1a') ? -1 : undefined;
  const text = written
    .slice(written[0] === '\ufeff' ? 1 : 0, end)
    .replaceAll('\0', '');
  return /^\s*```/.test(text) ? text.replace(/```\w*/g, '') : text;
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

function readGrid(
  grid: Grid,
  options: ReadOptions,
  warn: Warn,
): Dataset | undefined {
  const table = tableOfGrid(grid, options, warn);
  return table.names.length ? datasetOf(undefined, () => table) : undefined;
}

function readValue(value: unknown, options: ReadOptions): Dataset | undefined {
  if (value === null || value === undefined) return;
  if (isArrow(value))
    return datasetOf(undefined, () => tableOfArrow(value, options));
  if (isList(value) && !value.length) return;
  if (isRecord(value) && !Object.keys(value).length) return;
  if (tagOf(value) === 'Map' && !(value as Map<unknown, unknown>).size) return;
  return datasetOf(value, tableBuilder(value, options));
}

function datasetOf(value: unknown, build?: () => Table): Dataset {
  function refuse(): never {
    throw new ChartError(
      'bad-data',
      `The data is not a table: ${quoted(value)}. Give CSV, rows such as [{"x": 1}], columns such as {"x": [1]}, or an Arrow table.`,
    );
  }
  return { value, isTable: !!build, table: once(build ?? refuse) };
}

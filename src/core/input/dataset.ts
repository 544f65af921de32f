import { ChartError, type Warn } from '../chart-error.js';
import { quoted } from '../suggest.js';
import { isNumber, parseNumber, readNumber } from './cells/numbers.js';
import {
  entriesOf,
  isRecord,
  looksLikeJson,
  parseJson,
  tagOf,
} from './json.js';
import { checkLimit, MAX_BYTES, MAX_ROWS } from './limits.js';
import { isList, unwrap } from './lists.js';
import { isArrow, tableOfArrow } from './readers/arrow.js';
import { tableBuilder } from './readers/records.js';
import { tableOfText, textOfFile } from './readers/text-file.js';
import type { Dataset, ReadOptions, Table } from './types.js';

/** Reads a file's bytes, text or a value of the page's. Undefined if there is no data. */
export function readDataset(
  source: unknown,
  options: ReadOptions,
  warn: Warn,
): Dataset | undefined {
  let value = unwrap(source);
  if (/^(Uint8Array|ArrayBuffer)$/.test(tagOf(value))) {
    const bytes = isList(value)
      ? (value as Uint8Array)
      : new Uint8Array(value as ArrayBuffer);
    value = textOfFile(bytes, options, warn);
  }
  if (typeof value === 'string') {
    const text = bareText(value);
    if (!text) return;
    value = looksLikeJson(text)
      ? parseJson(joinJsonLines(text))
      : numberList(text.trim(), options.decimal);
    if (value === undefined) {
      const table = tableOfText(text, options, warn);
      return table.names.length ? datasetOf(undefined, () => table) : undefined;
    }
  }
  return readValue(value, options);
}

/** Drops a byte-order mark, NUL padding, an old export's Ctrl-Z and a Markdown code fence. Empty if it stands for no data. */
function bareText(written: string): string {
  checkLimit(written.length, MAX_BYTES, 'bytes');
  const end = written.endsWith('\x1a') ? -1 : undefined;
  const fenced = written
    .slice(written[0] === '\ufeff' ? 1 : 0, end)
    .replaceAll('\0', '');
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

function readValue(value: unknown, options: ReadOptions): Dataset | undefined {
  if (value === null || value === undefined) return;
  if (isArrow(value))
    return datasetOf(undefined, () => tableOfArrow(value, options));

  let mayBeTable = false;
  if (isList(value)) {
    if (!value.length) return;
    mayBeTable =
      Array.isArray(value) &&
      typeof value.find((row) => row != null) === 'object';
  } else if (isRecord(value) || tagOf(value) === 'Map') {
    const [first] = entriesOf(value as object);
    if (!first) return;
    mayBeTable = isList(first[1]);
  }
  return datasetOf(
    value,
    mayBeTable ? tableBuilder(value, options) : undefined,
  );
}

function datasetOf(value: unknown, build?: () => Table): Dataset {
  let table: Table | undefined;
  function refuse(): never {
    throw new ChartError(
      'bad-data',
      `The data is not a table: ${quoted(value)}. Give CSV, rows such as [{"x": 1}], columns such as {"x": [1]}, or an Arrow table.`,
    );
  }
  return {
    value,
    isTable: !!build,
    table: () => (table ??= (build ?? refuse)()),
  };
}

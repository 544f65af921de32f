import { ChartError } from '../../chart-error.js';
import { quoted } from '../../suggest.js';
import { isNumber } from '../cells/numbers.js';
import { plainNumber } from '../cells/plain-number.js';
import { checkLimit, MAX_CELLS, MAX_ROWS } from '../limits.js';
import { placeIn } from '../place.js';
import { commonest, SAMPLE_ROWS, type TextGrid } from './header.js';

const LF = 10;
const CR = 13;
const SPACE = 32;
const QUOTE = 34;
const SAMPLE_LENGTH = 200_000;
/** The delimiter of a file with one column. */
const NONE = '\n';

/** Finds the cells of delimited text, and makes no string until one is asked for. */
export function readCsv(source: string, given?: string): TextGrid {
  const declared = /^\s*"?sep=(.)"?[,;\t]*[\r\n]/i.exec(source.slice(0, 40));
  const text = straightenQuotes(
    declared ? source.replace(/"?sep=.*/i, '') : source,
  );
  const delimiter = given
    ? checkDelimiter(given)
    : (declared?.[1] ?? guessDelimiter(text));
  return scan(text, delimiter);
}

function checkDelimiter(given: string): string {
  if (/^(tab|\\t)$/i.test(given)) return '\t';
  if (/^[^"\r\n]$/.test(given)) return given;
  throw new ChartError(
    'bad-keyword',
    `delimiter is ${quoted(given)}. Use one character, or "tab".`,
  );
}

/** Editors curl the quotes around a cell. */
function straightenQuotes(text: string): string {
  if (!text.includes('“') || text.includes('"')) return text;
  return text.replace(
    /(^|[,;\t])( *)[“”„]([^“”„\n]*)[“”″](?=[,;\t]|$)/gm,
    '$1$2"$3"',
  );
}

/** The delimiter that splits the most rows alike. */
function guessDelimiter(text: string): string {
  const lines = text
    .slice(0, SAMPLE_LENGTH)
    .replace(/"[^"]*"/g, 'x')
    .split(/[\r\n]+/, SAMPLE_ROWS)
    .map((line) => line.replace(/^ +/, ''))
    .filter((line) => line.trim());
  let best = NONE;
  let most = 0;
  for (const delimiter of '\t;,|') {
    const widths = lines.map((line) => line.split(delimiter).length);
    const [, times] = commonest(widths.filter((width) => width > 1));
    // One cell with a comma does not make two columns of a list.
    const isStray = widths[0] === 1 && (times < 2 || times < lines.length / 4);
    const score = times + (widths[0] > 1 ? 0.5 : 0);
    if (score > most && !isStray) [best, most] = [delimiter, score];
  }
  const isOneColumn =
    best === ',' && !lines[0].includes(',') && lines.slice(1).every(isNumber);
  return isOneColumn ? NONE : best;
}

function scan(text: string, delimiter: string): TextGrid {
  const { starts, rowStarts } = findCells(text, delimiter.charCodeAt(0));
  const width = (row: number): number =>
    rowStarts[row + 1] - rowStarts[row] - 1;
  return {
    length: rowStarts.length - 1,
    delimiter,
    width,
    line: (row) =>
      text.slice(0, starts[rowStarts[row]]).split(/\r\n?|\n/).length,
    cell(row, column) {
      if (column >= width(row)) return '';
      const at = rowStarts[row] + column;
      return unquote(text.slice(starts[at], starts[at + 1] - 1).trim());
    },
    plain(row, column) {
      if (column >= width(row)) return NaN;
      const at = rowStarts[row] + column;
      return plainNumber(text, starts[at], starts[at + 1] - 1);
    },
  };
}

/** `starts` has each cell's offset, and one more after each row; `rowStarts` indexes it. */
function findCells(
  text: string,
  delimiter: number,
): { starts: Int32Array; rowStarts: number[] } {
  const { length } = text;
  let starts = new Int32Array(Math.min(length >> 2, MAX_CELLS) + 16);
  const rowStarts = [0];
  let count = 0;
  for (
    let at = 0;
    at < length || count > rowStarts[rowStarts.length - 1];
    at++
  ) {
    if (count + 2 > starts.length) {
      checkLimit(count, MAX_CELLS, 'cells');
      const larger = new Int32Array(Math.min(count * 2, MAX_CELLS + 16));
      larger.set(starts);
      starts = larger;
    }
    starts[count++] = at;
    let code = at < length ? text.charCodeAt(at) : LF;
    while (code === SPACE && code !== delimiter) code = text.charCodeAt(++at);
    if (code === QUOTE) at = closingQuote(text, at);
    for (code = LF; at < length; at++) {
      const next = text.charCodeAt(at);
      if (next === delimiter || next === LF || next === CR) {
        code = next;
        break;
      }
    }
    if (code === LF || code === CR) {
      starts[count++] = at + 1;
      checkLimit(rowStarts.push(count) - 2, MAX_ROWS, 'rows');
      if (code === CR && text.charCodeAt(at + 1) === LF) at++;
    }
  }
  return { starts, rowStarts };
}

function closingQuote(text: string, opening: number): number {
  let at = text.indexOf('"', opening + 1);
  while (at >= 0 && text.charCodeAt(at + 1) === QUOTE)
    at = text.indexOf('"', at + 2);
  // A quote that meets the opening of a later cell would swallow the rows between.
  const swallows =
    text.charCodeAt(at + 1) > 47 &&
    /\w/.test(text[at + 1]) &&
    /[\r\n]/.test(text.slice(opening, at));
  if (at >= 0 && !swallows) return at;
  throw new ChartError(
    'bad-syntax',
    `The quote at ${placeIn(text, opening)} is not closed. Close it, and double any quote inside the cell.`,
  );
}

function unquote(cell: string): string {
  const last = cell.length - 1;
  if (last < 1 || cell.charCodeAt(last) !== QUOTE) return cell;
  // ="007" is how exports keep a spreadsheet from dropping zeros.
  const opening = cell.startsWith('="') ? 1 : 0;
  if (cell.charCodeAt(opening) !== QUOTE) return cell;
  const inner = cell.slice(opening + 1, last);
  return (inner.includes('"') ? inner.replaceAll('""', '"') : inner).trim();
}

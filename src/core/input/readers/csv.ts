import { ChartError } from '../../chart-error.js';
import { checkLimit, MAX_CELLS, MAX_ROWS } from '../limits.js';
import { placeIn } from '../place.js';
import type { TextGrid } from './grid/text-grid.js';
import { plainNumbers, twinsOf, type Spans } from './spans.js';

const LF = 10;
const CR = 13;
const SPACE = 32;
const QUOTE = 34;

interface FoundCells {
  readonly text: string;
  /** Each cell's offset, and one more after each row. */
  readonly starts: Int32Array;
  /** Where each row begins in `starts`. */
  readonly rowStarts: readonly number[];
}

/** Finds the cells of delimited text, and makes no string until one is asked for. */
export function readCsv(text: string, delimiter: string): TextGrid {
  const cells = findCells(text, delimiter.charCodeAt(0));
  const { starts, rowStarts } = cells;
  const width = (row: number): number =>
    rowStarts[row + 1] - rowStarts[row] - 1;
  return {
    length: rowStarts.length - 1,
    delimiter,
    width,
    line: (row) =>
      text.slice(0, starts[rowStarts[row]]).split(/\r\n?|\n/).length,
    initial(row) {
      const at = starts[rowStarts[row]];
      return text.charCodeAt(text.charCodeAt(at) === QUOTE ? at + 1 : at);
    },
    opensQuoted: (row) => text.charCodeAt(starts[rowStarts[row]]) === QUOTE,
    cell(row, column) {
      if (column >= width(row)) return '';
      const at = rowStarts[row] + column;
      return unquote(text.slice(starts[at], starts[at + 1] - 1).trim());
    },
    plain: (rows, column) => plainNumbers(spansOf(cells, rows, column)),
    twins: (rows, column) => twinsOf(spansOf(cells, rows, column)),
  };
}

/** A row that is too short has an empty span. */
function spansOf(
  { text, starts, rowStarts }: FoundCells,
  rows: Int32Array,
  column: number,
): Spans {
  const from = new Int32Array(rows.length);
  const to = new Int32Array(rows.length);
  for (let at = 0; at < rows.length; at++) {
    const cell = rowStarts[rows[at]] + column;
    if (cell + 1 >= rowStarts[rows[at] + 1]) continue;
    from[at] = starts[cell];
    to[at] = starts[cell + 1] - 1;
  }
  return { text, from, to };
}

function findCells(text: string, delimiter: number): FoundCells {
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
  return { text, starts, rowStarts };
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

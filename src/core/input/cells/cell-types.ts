import { ChartError } from '../../chart-error.js';
import { quoted } from '../../suggest.js';
import { asCategories, textColumn } from '../columns/column.js';
import { notNumbers, type ColumnReader } from '../columns/lazy-table.js';
import { tagOf } from '../json.js';
import type { ReadOptions, TextColumn } from '../types.js';
import { dateOrder, readDate, readPackedDate } from './dates.js';
import { isoText } from './iso-text.js';
import { isMissingWord } from './missing-words.js';
import { readNumber } from './numbers.js';
import { plainNumber } from './plain-number.js';

/** One column before it has a type. */
export interface Cells {
  readonly name: string;
  readonly length: number;
  /** Trimmed text, a number or a Date; empty text if missing. */
  at(row: number): string | number | Date;
  /** The cell as a number if that is quick to tell, else NaN. */
  plain?(row: number): number;
  /** Whether the file may be one where `1.234` is over a thousand. */
  readonly continental?: boolean;
}

/** The column under one convention, as far as row `end`, the first that does not fit it. */
interface Attempt {
  readonly values: Float64Array;
  readonly end: number;
}

const CODE = /^(0\d+|\d{16,})$/;
const POINT_CURRENCY = /^[-(]?[$£¥₹]/;

/** Any value of the user's as a cell. */
export function toCell(value: unknown): string | number | Date {
  if (typeof value === 'number') return Number.isNaN(value) ? '' : value;
  if (typeof value === 'string') return value.trim();
  if (value === null || value === undefined) return '';
  if (typeof value !== 'object') return String(value);
  if (tagOf(value) !== 'Date') return quoted(value);
  return Number.isNaN(+value) ? '' : (value as Date);
}

/** Numbers if every cell is one, else dates if every cell is one, else text. */
export function typeCells(cells: Cells, options: ReadOptions): ColumnReader {
  const { name, length } = cells;
  const order = options.date_format && dateOrder(options.date_format);
  if (order && /^[%a-z]{4,}$/i.test(options.date_format!)) {
    const packed = attemptDates(cells, order, readPackedDate);
    if (packed.end === length && packed.values.some(Number.isFinite)) {
      return settle(cells, 'time', [packed]);
    }
  }

  const { attempts, hasCodes } = attemptNumbers(cells, options.decimal);
  const numbers = attempts.filter(({ end }) => end === length);
  if (numbers.length) {
    const reader = settle(cells, 'number', numbers);
    if (!hasCodes) return reader;
    const categories = (): TextColumn => asWritten(cells, numbers[0].values);
    return { ...reader, type: 'text', categories };
  }

  attempts.push(
    ...(order ? [attemptDates(cells, order)] : attemptBothOrders(cells)),
  );
  const dates = attempts.filter(({ end }) => end === length);
  if (dates.length) return settle(cells, 'time', dates);

  // Found now, so that the reader doesn't hold on to the attempts' arrays.
  const stray = Math.max(...attempts.map(({ end }) => end));
  return {
    type: 'text',
    categories: () => asWritten(cells),
    numbers() {
      throw notNumbers(name, cells.at(stray), stray);
    },
  };
}

function attemptNumbers(
  cells: Cells,
  decimal: string | undefined,
): { attempts: Attempt[]; hasCodes: boolean } {
  if (decimal && decimal !== '.' && decimal !== ',') {
    throw new ChartError(
      'bad-keyword',
      `decimal is ${quoted(decimal)}. Use "." or ",".`,
    );
  }
  let hasCodes = false;
  let mayBeComma = cells.continental;
  const withPoint = (): Attempt =>
    attempt(cells, cells.plain, (cell) => {
      if (typeof cell !== 'string')
        return typeof cell === 'number' ? cell : NaN;
      const plain = plainNumber(cell, 0, cell.length);
      if (!Number.isNaN(plain)) return plain;
      hasCodes ||=
        CODE.test(cell) && (cell[0] === '0' || !Number.isSafeInteger(+cell));
      mayBeComma ||= cell.includes(',');
      return readNumber(cell, '.');
    });
  const withComma = (): Attempt =>
    attempt(cells, undefined, (cell) => {
      if (typeof cell !== 'string')
        return typeof cell === 'number' ? cell : NaN;
      const whole = cell.includes('.')
        ? NaN
        : plainNumber(cell, 0, cell.length);
      return Number.isNaN(whole) ? readNumber(cell, ',') : whole;
    });

  const attempts = [withPoint()];
  if (decimal === ',') attempts[0] = withComma();
  else if (!decimal) {
    const fits = attempts[0].end === cells.length;
    const isSettled = fits && (!mayBeComma || someText(cells, POINT_CURRENCY));
    if (!isSettled) attempts.push(withComma());
  }
  return { attempts, hasCodes };
}

function attemptBothOrders(cells: Cells): Attempt[] {
  let isOpen = false;
  const dayFirst = attemptDates(cells, 'dmy', (text, order) => {
    // Dates with dots are day first wherever they are written.
    isOpen ||= text[4] !== '-' && /^\D*\d\d?([-/])\d\d?\1/.test(text);
    return readDate(text, order);
  });
  const isSettled = dayFirst.end === cells.length && !isOpen;
  return isSettled ? [dayFirst] : [dayFirst, attemptDates(cells, 'mdy')];
}

function attemptDates(cells: Cells, order: string, read = readDate): Attempt {
  return attempt(cells, undefined, (cell) =>
    typeof cell === 'object' ? +cell : read(String(cell), order),
  );
}

function attempt(
  cells: Cells,
  plain: Cells['plain'],
  read: (cell: string | number | Date) => number,
): Attempt {
  const values = new Float64Array(cells.length);
  let row = 0;
  for (; row < values.length; row++) {
    let value = plain ? plain(row) : NaN;
    if (Number.isNaN(value)) {
      const cell = cells.at(row);
      if (cell !== '') value = read(cell);
      if (Number.isNaN(value) && !isMissingWord(String(cell))) break;
    }
    values[row] = value;
  }
  return { values, end: row };
}

/** Whether any of the first cells matches. */
function someText(cells: Cells, pattern: RegExp): boolean {
  for (let row = 0, seen = 0; row < cells.length && seen < 1000; row++) {
    const cell = cells.at(row);
    if (typeof cell !== 'string' || isMissingWord(cell)) continue;
    if (pattern.test(cell)) return true;
    seen++;
  }
  return false;
}

/** The reader for a column that one or two conventions fit. Two must agree. */
function settle(
  cells: Cells,
  type: 'number' | 'time',
  [{ values }, other]: Attempt[],
): ColumnReader {
  const column = { type, name: cells.name, values };
  const doubt =
    other?.values.findIndex((value, row) => !Object.is(value, values[row])) ??
    -1;
  // With no number in sight, NA is Namibia.
  const onlyWords =
    values.every(Number.isNaN) &&
    asWritten(cells).labels.some((word) =>
      /^(na|none|nil|nan|nat|missing)$/i.test(word),
    );
  return {
    type: onlyWords ? 'text' : type,
    numbers() {
      if (doubt < 0) return column;
      const fix =
        type === 'time'
          ? 'date_format to "%d/%m/%Y" or "%m/%d/%Y"'
          : 'decimal to "." or ","';
      throw new ChartError(
        'ambiguous-data',
        `${quoted(cells.at(doubt))} in column ${quoted(cells.name)} can be read in two ways. Set ${fix}.`,
      );
    },
    categories() {
      if (onlyWords) return asWritten(cells);
      // A value would lose what 3.10, 12% and Jan 2024 say as labels.
      const telling =
        type === 'time' ? /^\w+\W+\w+$/ : /^\d+\.\d+0$|^\d+E\d|[%\p{Sc}]/u;
      const written = doubt >= 0 || someText(cells, telling);
      return written ? asWritten(cells, values) : asCategories(column);
    },
  };
}

function asWritten(cells: Cells, values?: Float64Array): TextColumn {
  function textAt(row: number): string | undefined {
    if (values && Number.isNaN(values[row])) return;
    const cell = cells.at(row);
    return typeof cell === 'object'
      ? isoText(+cell)
      : String(cell) || undefined;
  }
  return textColumn(cells.name, cells.length, textAt, (_, text) => text);
}

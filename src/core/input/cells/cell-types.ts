// From a column's cells to its type: numbers, dates or durations if nearly all of them are, and otherwise names.
import { ChartError } from '../../chart-error.js';
import { quoted } from '../../suggest.js';
import { textColumn } from '../columns/column.js';
import {
  notNumbers,
  readerOf,
  type ColumnReader,
} from '../columns/lazy-table.js';
import { tagOf } from '../json.js';
import { bandOrder } from '../meaning/bands.js';
import { once } from '../once.js';
import type { Meaning, ReadOptions, TextColumn } from '../types.js';
import { askedType, withMissing } from './asked.js';
import {
  isNoValue,
  sampleOf,
  textOfCell,
  type Cells,
  type RawCell,
  type CellReading,
} from './cells.js';
import { readDates, readInstants } from './date-cells.js';
import { mayNameDates, readDateNumbers } from './date-numbers.js';
import { datePattern, type DatePattern } from './date-pattern.js';
import { isSurelyDuration, readDurations } from './duration-cells.js';
import { shortestDecimals } from './float32.js';
import { isMissingMark } from './missing-words.js';
import { mayBeNumber, readNumbers } from './number-cells.js';
import { readingReader } from './reading-reader.js';

export type { Cells };

/** "50-" and "55-" are ages from then on, and no negative numbers. */
const OPEN_BAND = /^\d{0,3}[05]-$/;
const MOST_BANDS = 40;
/** Under such a name, 01 and 02 are no codes. */
const COUNTS_TIME = /^(nth )?(month|week|day|hour|minute)$/i;

/** Any value of the user's as a cell. */
export function toCell(value: unknown): RawCell {
  if (typeof value === 'number') return Number.isNaN(value) ? '' : value;
  if (typeof value === 'string') return value.trim();
  if (value === null || value === undefined) return '';
  if (typeof value !== 'object') return String(value);
  if (tagOf(value) !== 'Date') return quoted(value);
  return Number.isNaN(+value) ? '' : (value as Date);
}

/** The cells are not gone through until the column's type or values are asked for. */
export function typeCells(given: Cells, options: ReadOptions): ColumnReader {
  const cells = withMissing(given, options.missing);
  const typed = once(() => typedReader(cells, options));
  return {
    get type() {
      return typed().type;
    },
    get known() {
      return typed().known;
    },
    locale: options.locale,
    numbers: () => typed().numbers(),
    categories: () => typed().categories(),
    peek: () => typed().peek?.(),
    written: (row) => textOfCell(cells.at(row)),
  };
}

/** A typed array as a column. It is copied only if its values have to change. */
export function typeNumbers(
  name: string,
  stored: ArrayLike<number>,
  options: ReadOptions,
): ColumnReader {
  const tag = tagOf(stored);
  const values =
    tag === 'Float64Array'
      ? (stored as Float64Array)
      : tag === 'Float32Array'
        ? shortestDecimals(stored as Float32Array)
        : new Float64Array(stored);
  const isPlain =
    !options.missing?.length &&
    !askedType(name, options) &&
    !mayNameDates(name);
  if (isPlain) return readerOf({ type: 'number', name, values });
  const plain = (): Float64Array => values.slice();
  return typeCells(
    { name, length: values.length, plain, at: (row) => toCell(values[row]) },
    options,
  );
}

/** Milliseconds since 1970 as a column, in the zone that `time_zone` asks for. */
export function typeInstants(
  name: string,
  instants: Float64Array,
  options: ReadOptions,
): ColumnReader {
  const at = (row: number): RawCell => toCell(new Date(instants[row]));
  const cells = { name, length: instants.length, at };
  if (askedType(name, options) === 'category') return textReader(cells);
  return readingReader(cells, 'time', readInstants(instants, options), options);
}

function typedReader(cells: Cells, options: ReadOptions): ColumnReader {
  const { name } = cells;
  const asked = askedType(name, options);
  if (asked === 'category') return textReader(cells, { role: 'name' });
  const sample = sampleOf(cells);
  const { date_format, locale } = options;
  const pattern = date_format ? datePattern(date_format, locale) : undefined;
  const fitsPattern =
    !!pattern && asked !== 'number' && fits(pattern, sample, name, asked);
  const mayBe = (
    type: Meaning['type'],
    test: (cell: RawCell) => boolean,
  ): boolean =>
    asked ? asked === type : sample.filter(test).length * 3 >= sample.length;
  const accepts = (reading?: CellReading): reading is CellReading =>
    !!reading &&
    (asked
      ? reading.values.some(Number.isFinite)
      : isNearlyAll(cells, reading));
  /** The reading that came nearest, for naming a cell that spoils it. */
  let nearest: CellReading | undefined;

  if (!sample.length) return emptyReader(cells, asked);
  const isClock = fitsPattern && pattern.isClock;
  if (
    isClock ||
    mayBe('duration', isSurelyDuration) ||
    (asked === 'time' && sample.every(isSurelyDuration))
  ) {
    nearest = readDurations(cells, sample, isClock ? pattern : undefined);
    if (accepts(nearest))
      return readingReader(cells, 'number', nearest, options);
  }
  const mayBeDates = asked === 'time' && sample.every(mayBeNumber);
  if (!fitsPattern && (mayBeDates || mayBe('number', mayBeNumber))) {
    const numbers = (nearest = readNumbers(cells, options));
    if (accepts(numbers) && (asked || !areBands(cells, sample, numbers))) {
      const dates =
        asked !== 'number' &&
        !numbers.known.unit &&
        readDateNumbers(name, numbers.values, options, !!asked);
      if (dates)
        return readingReader(
          cells,
          'time',
          { ...dates, odd: numbers.odd },
          options,
        );
      const type =
        numbers.hasCodes && !asked && !COUNTS_TIME.test(name)
          ? 'text'
          : 'number';
      const known = asked
        ? { ...numbers.known, role: 'amount' as const }
        : numbers.known;
      if (asked !== 'time')
        return readingReader(cells, type, { ...numbers, known }, options);
    }
  }
  if (!asked || asked === 'time') {
    const dates = readDates(
      cells,
      sample,
      options,
      fitsPattern || !pattern?.isLoose ? pattern : undefined,
    );
    if (accepts(dates)) return readingReader(cells, 'time', dates, options);
    nearest ??= dates;
  }
  if (!asked) return textReader(cells, undefined, nearest?.odd[0]);
  throw new ChartError(
    'bad-data',
    `column_types says that ${quoted(name)} is a ${asked}, but it holds ${quoted(sample[0])}. ${asked === 'time' ? 'Set date_format, or choose' : 'Choose'} another type.`,
  );
}

/** Numbers are dates by `date_format` only if all fit it, and a format as short as %Y only where the name agrees. */
function fits(
  pattern: DatePattern,
  sample: readonly RawCell[],
  name: string,
  asked?: Meaning['type'],
): boolean {
  const count = sample.filter((cell) =>
    Number.isFinite(pattern.read(String(cell))?.clock),
  ).length;
  if (!sample.every(mayBeNumber)) return count * 2 > sample.length;
  const isNamed =
    !!asked || mayNameDates(name) || /year|^(x|d|yr)$/i.test(name);
  return count === sample.length && (isNamed || !pattern.isLoose);
}

/** A third of the cells may be odd, or half if they are the same word or two among many values. */
function isNearlyAll(cells: Cells, { values, odd }: CellReading): boolean {
  if (!odd.length) return true;
  const count = values.reduce((sum, value) => sum + +!Number.isNaN(value), 0);
  if (count < odd.length || count < 2) return false;
  if (count >= 2 * odd.length) return true;
  const words = new Set(odd.map((row) => cells.at(row)));
  return words.size <= 2 && words.size < odd.length && new Set(values).size > 3;
}

/** "<18", "18 to 34" and "65+" are names, though two of them are numbers with a bound. */
function areBands(
  cells: Cells,
  sample: readonly RawCell[],
  { odd, notes }: CellReading,
): boolean {
  if (sample.every((cell) => OPEN_BAND.test(String(cell))))
    return new Set(sample).size > 1;
  if (!odd.length && !notes.length) return false;
  const labels = new Set<string>();
  for (let row = 0; row < cells.length && labels.size <= MOST_BANDS; row++) {
    const cell = cells.at(row);
    if (!isNoValue(cell)) labels.add(String(cell));
  }
  const all = [...labels];
  const order = labels.size <= MOST_BANDS && bandOrder(all);
  if (!order) return false;
  const hasRange = odd.some(
    (row) => !order.apart.includes(String(cells.at(row))),
  );
  return (
    hasRange ||
    (all.length === 2 &&
      /^</.test(order.levels[0]) &&
      /^[>≥]|\+$/.test(order.levels[1]))
  );
}

/** A column with no value in it. With no number in sight, NA is Namibia and x is a tick. */
function emptyReader(cells: Cells, asked?: Meaning['type']): ColumnReader {
  const { name, length } = cells;
  const names = textReader(cells);
  const hasWords = names
    .categories()
    .labels.some(
      (label) =>
        !isMissingMark(label) ||
        /^(na|none|nil|nan|nat|missing|x|\*+|\(\w\))$/i.test(label),
    );
  const values = new Float64Array(length).fill(NaN);
  const numbers = readerOf({
    type: asked === 'time' ? 'time' : 'number',
    name,
    values,
  });
  return hasWords && !asked
    ? { ...names, numbers: numbers.numbers }
    : { ...numbers, peek: () => values };
}

function textReader(
  cells: Cells,
  known?: Partial<Meaning>,
  stray?: number,
): ColumnReader {
  const { name, length } = cells;
  const categories = (): TextColumn =>
    textColumn(
      name,
      length,
      (row) => textOfCell(cells.at(row)) || undefined,
      (_, text) => text,
      cells.twins?.(),
    );
  return {
    type: 'text',
    known,
    categories: once(categories),
    numbers() {
      if (known) {
        throw new ChartError(
          'bad-data',
          `Column ${quoted(name)} must hold numbers or dates, but column_types makes it a category. Use another column.`,
        );
      }
      let row = stray ?? 0;
      const isValue = (cell: RawCell): boolean =>
        isNoValue(cell) || mayBeNumber(cell);
      while (stray === undefined && row < length - 1 && isValue(cells.at(row)))
        row++;
      throw notNumbers(name, cells.at(row), row);
    },
  };
}

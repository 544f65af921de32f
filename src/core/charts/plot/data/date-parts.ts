import { sayIn } from '../../../format/words.js';
import { ChartError } from '../../../chart-error.js';
import { dateFormat } from '../../../format/date-format.js';
import { DAY } from '../../../input/cells/durations.js';
import { isoText } from '../../../input/cells/iso-text.js';
import { tableOfReaders } from '../../../input/columns/column-readers.js';
import { textColumn } from '../../../input/columns/column.js';
import type { ColumnReader } from '../../../input/columns/lazy-table.js';
import { columnReaderOf } from '../../../input/columns/table.js';
import type { Table } from '../../../input/types.js';
import { quoted } from '../../../suggest.js';
import type { FigureOptions } from '../keywords/figure-keywords.js';
import { DATE_PART_KEYWORDS } from './columns.js';

interface DatePart {
  readonly title: string;
  of(date: Date): number;
  /** How a part that is no plain number is shown. */
  readonly text?:
    Intl.DateTimeFormatOptions | ((part: number, locale: string) => string);
}

/** Monday is 0. */
const weekdayOf = (date: Date): number => (date.getUTCDay() + 6) % 7;
const mondayOf = (date: Date): number =>
  (Math.floor(+date / DAY) - weekdayOf(date)) * DAY;

/** Week 1 holds 1 January, so that no two days of a year share a week and a weekday. */
function weekOf(date: Date): number {
  const newYear = new Date(date);
  newYear.setUTCMonth(0, 1);
  return (mondayOf(date) - mondayOf(newYear)) / (7 * DAY) + 1;
}

// prettier-ignore
const PARTS = new Map<string, DatePart>([
  ['year', { title: 'Year', of: (date) => date.getUTCFullYear() }],
  ['quarter', { title: 'Quarter', of: (date) => Math.floor(date.getUTCMonth() / 3) + 1, text: (quarter, locale) => sayIn(locale)('Q{quarter}', { quarter }) }],
  ['month', { title: 'Month', of: (date) => date.getUTCMonth() + 1, text: { month: 'short' } }],
  ['week', { title: 'Week', of: weekOf }],
  ['weekof', { title: 'Week of', of: mondayOf, text: isoText }],
  ['weekday', { title: 'Weekday', of: weekdayOf, text: { weekday: 'short' } }],
  ['day', { title: 'Day', of: (date) => date.getUTCDate() }],
  ['hour', { title: 'Hour', of: (date) => date.getUTCHours() }],
]);

/** Adds a column for each keyword such as `x="week(date)"`, and points the keyword at it. */
export function withDateParts(
  table: Table,
  options: FigureOptions,
  locale: string,
): { table: Table; keywords: Record<string, string[]> } {
  const keywords: Record<string, string[]> = {};
  const added = new Map<string, ColumnReader>();
  const columnFor = (written: string, keyword: string): string => {
    const [, name, column] = /^\s*(\w+)\((.+)\)\s*$/.exec(written) ?? [];
    if (!name || table.find(written)) return written;
    const part = PARTS.get(name.toLowerCase());
    if (!part && !table.find(column)) return written;
    if (!part || table.typeOf(column) !== 'time') {
      throw new ChartError(
        'bad-keyword',
        `${keyword} is ${quoted(written)}, but ` +
          (part
            ? `column ${quoted(column)} holds no dates. Use a column of dates, or set date_format.`
            : `the parts of a date are ${[...PARTS.keys()].join(', ')}.`),
      );
    }
    const isTaken = table.find(part.title) || added.has(part.title);
    const title = isTaken ? `${part.title} (${column})` : part.title;
    added.set(title, partReader(part, table.numbers(column).values, locale));
    return title;
  };

  for (const keyword of DATE_PART_KEYWORDS) {
    const given = options[keyword] ?? [];
    const written =
      typeof given === 'string' && !table.find(given)
        ? given.split(/,(?![^(]*\))/).map((name) => name.trim())
        : [given].flat();
    const names = written.map((name) => columnFor(name, keyword));
    if (names.join() !== written.join()) keywords[keyword] = names;
  }
  if (!added.size) return { table, keywords };
  const kept = table.names.map(
    (name) => [name, columnReaderOf(table, name)] as const,
  );
  return {
    table: tableOfReaders(table.length, [...kept, ...added], table.sourceRows),
    keywords,
  };
}

/** Sorts by number and shows by name, so that Monday comes before Friday. */
function partReader(
  { of, text = String }: DatePart,
  times: Float64Array,
  locale: string,
): ColumnReader {
  const values = times.map((time) => of(new Date(time)));
  const labelAt = (row: number): string =>
    typeof text === 'function'
      ? text(values[row], locale)
      : dateFormat(locale, { ...text, calendar: 'gregory' })(times[row]);
  const keyAt = (row: number): number | undefined =>
    Number.isNaN(values[row]) ? undefined : values[row];
  return {
    type: 'number',
    numbers: () => ({ type: 'number', name: '', values }),
    categories: () => textColumn('', values.length, keyAt, labelAt),
  };
}

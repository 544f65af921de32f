import { quoted } from '../../suggest.js';
import type { ReadOptions } from '../types.js';
import { startOfDay, unpacked, type Timestamp } from './calendar.js';
import {
  firstDifference,
  readEach,
  type Cells,
  type RawCell,
  type CellReading,
} from './cells.js';
import type { DatePattern } from './date-pattern.js';
import { readDate, type DateStyle } from './dates.js';
import { byRhythm, readsYearFirst } from './day-or-month.js';
import { isoText } from './iso-text.js';
import {
  AS_WRITTEN,
  firstRepeatedTime,
  zoningIn,
  zoningOfInstants,
  zoningOfOffsets,
  type Zoning,
} from './zones.js';

const MONTH_AND_NUMBER = /^(\p{L}{3,})\.?([-/ ]| ?['’])(\d\d)$/u;
/** Dates with dots are day first wherever they are written. */
const OPEN_ORDER = /^\D*\d\d?([-/])\d\d?\1/;
/** Such as 24-03-01, where any pair could be the year. */
const THREE_PAIRS = /^\d\d([-/])\d\d\1\d\d(?!\d)/;

type ReadStamp = (text: string) => Timestamp;

interface Attempt extends Pick<CellReading, 'values' | 'odd'> {
  readonly read: ReadStamp;
  /** NaN where a cell has none. */
  readonly offsets?: Float64Array;
  readonly hasObjects: boolean;
  readonly period: Timestamp['period'];
  /** Whether some cell could have its day and month the other way round. */
  readonly isOpen: boolean;
}

/** The cells as dates. Undefined if too few of the sample are. */
export function readDates(
  cells: Cells,
  sample: readonly RawCell[],
  options: ReadOptions,
  pattern?: DatePattern,
): CellReading | undefined {
  const { locale } = options;
  const texts = sample.filter((cell) => typeof cell === 'string');
  if (!pattern && texts.length && texts.every(isSplitYear)) return undefined;
  // With no pattern, a date has two digits in a row.
  const others = pattern ? [] : texts.filter((text) => !/\d\d/.test(text));
  if (others.length * 3 > sample.length * 2) return undefined;
  const style = { locale, hasShortYears: hasShortYears(texts) };
  const [first, second] = (
    pattern?.order ? [pattern.order] : ['dmy', 'mdy']
  ).map((order) => stampReader({ ...style, order }, pattern));
  const countBy = (read?: ReadStamp): number =>
    sample.filter(
      (cell) =>
        typeof cell === 'object' ||
        (read && !Number.isNaN(read(String(cell)).clock)),
    ).length;
  const dayFirsts = countBy(first);
  const monthFirsts = dayFirsts < sample.length ? countBy(second) : 0;
  if (Math.max(dayFirsts, monthFirsts) * 3 < sample.length) return undefined;

  // Where the sample settles the order, the other is tried only on a column with odd cells.
  const isMonthFirst = monthFirsts > dayFirsts;
  const likely = attempt(cells, isMonthFirst ? second : first);
  const isOpen = likely.isOpen && !isMonthFirst && countBy(second) >= dayFirsts;
  const third = stampReader({ ...style, order: 'ymd' });
  const mayBeYearFirst =
    !pattern &&
    texts.every((text) => THREE_PAIRS.test(text)) &&
    texts.length > 2 &&
    countBy(third) >= Math.max(dayFirsts, monthFirsts);
  const yearFirst =
    mayBeYearFirst &&
    yearFirstReading(cells, [likely, attempt(cells, third)], options);
  if (yearFirst) return yearFirst;
  if (!second || pattern || !(isOpen || likely.odd.length))
    return zoned(likely, options);
  const other = attempt(cells, isMonthFirst ? first : second);
  return chosen(
    cells,
    isMonthFirst ? [other, likely] : [likely, other],
    options,
  );
}

/** Instants that came with no clock of their own, or with `areClocks`, times to show as they are. The array is not written to. */
export function readInstants(
  instants: Float64Array,
  { time_zone, locale }: ReadOptions,
  areClocks = false,
): CellReading {
  const zoning = areClocks
    ? AS_WRITTEN
    : time_zone
      ? zoningIn(time_zone)
      : zoningOfInstants(instants, false);
  const values = time_zone
    ? instants.map((time) => zoning.show(time, 0))
    : instants;
  const parse = parserOf(stampReader({ order: '', locale }), zoning);
  const notes = overlapNotes(values, (row) => instants[row], time_zone);
  return { values, odd: [], notes, known: { zone: zoning.zone, parse } };
}

function overlapNotes(
  shown: Float64Array,
  instantAt: (row: number) => number,
  zone: string | undefined,
): string[] {
  const row = zone ? firstRepeatedTime(shown, instantAt) : -1;
  if (row < 0) return [];
  return [
    `The clocks of time_zone ${quoted(zone)} go back near ${isoText(shown[row])}, in row ${row + 1}, so the repeated times overlap. Set time_zone to "UTC" to keep them apart.`,
  ];
}

function stampReader(style: DateStyle, pattern?: DatePattern): ReadStamp {
  return (text) => pattern?.read(text) ?? readDate(text, style);
}

/** 2011-12 beside 2012-13 is a school year, and no December. */
function isSplitYear(text: string, _: number, all: readonly string[]): boolean {
  const [, year, next] = /^(\d{4})[-/](\d\d)$/.exec(text) ?? [];
  return +next === (+year + 1) % 100 && (+next > 12 || new Set(all).size > 1);
}

/** Nov-23 is a month where the months change more often than the numbers, or where no day has that number. */
function hasShortYears(texts: readonly string[]): boolean {
  const matches = [...new Set(texts)].flatMap((text) => {
    const match = MONTH_AND_NUMBER.exec(text);
    return match ? [match] : [];
  });
  const distinct = (group: number): number =>
    new Set(matches.map((match) => match[group])).size;
  if (
    matches.some(
      ([, , mark, number]) => /['’]/.test(mark) || +number > 31 || !+number,
    )
  )
    return true;
  const isJoined = matches.every(([, , mark]) => mark !== ' ');
  // A month has a label or two in each year, and many days.
  return (
    distinct(1) > distinct(3) ||
    (isJoined && distinct(1) >= Math.min(distinct(3), 12) && distinct(3) < 20)
  );
}

function attempt(cells: Cells, read: ReadStamp): Attempt {
  let offsets: Float64Array | undefined;
  let hasObjects = false;
  let isOpen = false;
  let period: Timestamp['period'] | null = null;
  let last: RawCell | undefined;
  let stamp: Timestamp = { clock: NaN };
  const { values, odd } = readEach(cells, (cell, row) => {
    // A long table repeats each date.
    if (cell !== last) {
      last = cell;
      if (typeof cell === 'object') {
        hasObjects = true;
        stamp = { clock: +cell, offset: 0 };
      } else {
        const text = String(cell);
        isOpen ||= text[4] !== '-' && OPEN_ORDER.test(text);
        stamp = read(text);
      }
    }
    if (Number.isNaN(stamp.clock)) return NaN;
    period =
      period === null || period === stamp.period ? stamp.period : undefined;
    if (stamp.offset !== undefined)
      (offsets ??= new Float64Array(cells.length).fill(NaN))[row] =
        stamp.offset;
    return stamp.clock;
  })!;
  return {
    values,
    odd,
    read,
    offsets,
    hasObjects,
    isOpen,
    period: period ?? undefined,
  };
}

/** Two-digit years come last, unless the column only runs in order with them first. */
function yearFirstReading(
  cells: Cells,
  [usual, yearFirst]: readonly Attempt[],
  options: ReadOptions,
): CellReading | undefined {
  const row = firstDifference(usual.values, yearFirst.values);
  if (row < 0 || yearFirst.odd.length > usual.odd.length) return undefined;
  const mark = String(cells.at(row))[2];
  if (!readsYearFirst(usual.values, yearFirst.values, mark === '-'))
    return undefined;
  const reading = zoned(yearFirst, options);
  const note = `${cellPlace(cells, row)} was read as ${isoText(reading.values[row])}. If that is wrong, set date_format to "%d${mark}%m${mark}%y" or "%m${mark}%d${mark}%y".`;
  return { ...reading, notes: [...reading.notes, note] };
}

function cellPlace(cells: Cells, row: number): string {
  return `${quoted(cells.at(row))} in column ${quoted(cells.name)}, row ${row + 1},`;
}

/** Day first or month first: by the cells that fit only one, and then by the column's rhythm. */
function chosen(
  cells: Cells,
  attempts: readonly Attempt[],
  options: ReadOptions,
): CellReading {
  const [best, other] = [...attempts].sort(
    (a, b) => a.odd.length - b.odd.length,
  );
  const fix = 'Set date_format to "%d/%m/%Y" or "%m/%d/%Y".';
  const contrary = best.odd.find((row) => !Number.isNaN(other.values[row]));
  const row = firstDifference(best.values, other.values);
  if (contrary !== undefined) {
    const doubt = `${cellPlace(cells, contrary)} has its day and month the other way round from other cells. Correct it. ${fix}`;
    return { ...zoned(best, options), doubt };
  }
  if (best.odd.length < other.odd.length || row < 0)
    return zoned(best, options);

  const verdict = byRhythm(attempts.map(({ values }) => values));
  if (!verdict) {
    const doubt = `${cellPlace(cells, row)} can be read in two ways. ${fix}`;
    return { ...zoned(best, options), doubt };
  }
  const reading = zoned(attempts[verdict.index], options);
  const note = `${cellPlace(cells, row)} was read as ${isoText(reading.values[row])}. If that is wrong, set date_format to "${verdict.index ? '%d/%m/%Y' : '%m/%d/%Y'}".`;
  return {
    ...reading,
    notes: [...reading.notes, ...(verdict.isCertain ? [] : [note])],
  };
}

function zoned(
  { values: clocks, odd, offsets, hasObjects, period, read }: Attempt,
  { time_zone }: ReadOptions,
): CellReading {
  const zoning = time_zone
    ? zoningIn(time_zone)
    : offsets &&
      (hasObjects
        ? zoningOfInstants(clocks, true)
        : zoningOfOffsets(clocks, offsets));
  const values =
    zoning && offsets
      ? clocks.map((clock, row) =>
          Number.isNaN(offsets[row]) ? clock : zoning.show(clock, offsets[row]),
        )
      : clocks;
  return {
    values,
    odd,
    notes: offsets
      ? overlapNotes(values, (row) => clocks[row] - offsets[row], time_zone)
      : [],
    keepsText: !!period,
    known: {
      zone: offsets && zoning?.zone,
      parse: parserOf(read, zoning),
      ...(period && { grain: period }),
    },
  };
}

function parserOf(read: ReadStamp, zoning?: Zoning): (text: string) => number {
  return (text) => {
    const { clock, offset } = read(text.trim());
    if (Number.isNaN(clock))
      return /^\d{4}$/.test(text) ? startOfDay(+text, 1, 1) : unpacked(+text);
    if (offset === undefined) return clock;
    return zoning ? zoning.show(clock, offset) : clock - offset;
  };
}

// Dates that are written as numbers, which only a column's name or a keyword can tell from amounts.
import { everyValue, isYear } from '../meaning/grain.js';
import { wordsOf } from '../meaning/name-words.js';
import type { ReadOptions } from '../types.js';
import { startOfDay, unpacked } from './calendar.js';
import type { CellReading } from './cells.js';
import { readInstants } from './date-cells.js';
import { DAY, SECOND } from './durations.js';

const SURELY_DATES =
  /(^|(?<!\bto) )(dates?|datum|fecha|datetime|timestamp|yyyymm(dd)?|(created|updated|modified|published)( at| on| utc)?)( |$)|^(dt|ts|data|stamp)$| at$/;
const MAYBE_DATES =
  /^(unix |epoch |start |end |open |close |event )?(time|epoch|day|week|month|period|when|t|tag|monat|mois|mes|jour)( ms| s| utc)?$/;
/** Day 0 of a spreadsheet. */
const SERIAL_ZERO = Date.UTC(1899, 11, 30);

export function mayNameDates(name: string): boolean {
  const words = wordsOf(name);
  return SURELY_DATES.test(words) || MAYBE_DATES.test(words);
}

/** Undefined if the name or the numbers don't suit. With `isAsked`, the name doesn't matter. */
export function readDateNumbers(
  name: string,
  numbers: Float64Array,
  options: ReadOptions,
  isAsked: boolean,
): CellReading | undefined {
  if (!isAsked && !mayNameDates(name)) return undefined;
  const isSure = isAsked || SURELY_DATES.test(wordsOf(name));
  const within = (least: number, most: number): boolean =>
    everyValue(numbers, (value) => value >= least && value < most);
  const days = (values: Float64Array): CellReading =>
    readInstants(values, { locale: options.locale }, true);

  if (everyValue(numbers, (value) => !Number.isNaN(unpacked(value))))
    return days(numbers.map(unpacked));
  if (isAsked && everyValue(numbers, isYear))
    return days(numbers.map((year) => startOfDay(year, 1, 1)));
  const namesDays = isSure || /day|week|month/i.test(name);
  if (
    namesDays &&
    within(isAsked ? 1 : isSure ? 20_000 : 36_000, isAsked ? 110_000 : 55_000)
  )
    return days(
      numbers.map(
        (serial) => SERIAL_ZERO + Math.round((serial * DAY) / SECOND) * SECOND,
      ),
    );

  // From 1973, or from 1989 where the name is less sure, to 2100: in seconds, or in finer units.
  const perSecond = [1, 1e3, 1e6, 1e9].find((unit) =>
    within((isSure ? 1e8 : 6e8) * unit, 41e8 * unit),
  );
  if (perSecond)
    return readInstants(
      numbers.map((value) => (value / perSecond) * SECOND).map(toMicroseconds),
      options,
    );
  const areMidnights =
    isSure &&
    everyValue(numbers, (value) => value % DAY === 0) &&
    numbers.some(Boolean);
  return areMidnights || isAsked ? readInstants(numbers, options) : undefined;
}

function toMicroseconds(time: number): number {
  return Math.round(time * 1000) / 1000;
}

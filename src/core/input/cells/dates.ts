// Dates as people and programs write them, with no format given.
import {
  fullYear,
  hourOfDay,
  offsetOf,
  startOfDay,
  startOfWeek,
  timeOfDay,
  type Timestamp,
} from './calendar.js';
import { placeInCycle } from './calendar-names.js';
import { DAY } from './durations.js';

const LONGEST_DATE = 100;
const ISO = /^\d{4}-\d\d-\d\d([T ]\d\d:\d\d:\d\d(\.\d+)?Z?)?$/;
const SHORT_ISO = /^(\d{4})-?(\d\d)-?(\d\d)[t:](\d\d)(\d\d)?(\d\d)?(z?)$/;
/** The commonest form after ISO, read without the general steps. */
const SHORT = /^(\d\d?)[/.](\d\d?)[/.](\d{4})(?: (\d\d?):(\d\d)(?::(\d\d))?)?$/;
const CLOCK =
  /(?:t|,? +(?:at |um |à |- )?|(?<=\d{4}):)(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d+)?))?\s*(?:([ap])\.? ?m\.?|uhr)?\s*((?:z|[a-z]{1,3}[tcz])?(?:[+-]\d\d?(?::?\d\d)?)?)(?: utc| \(.*\)|\[.*\])?(?: (\d{4}))?$/;
const YEAR_THEN_PART =
  /^(?:fy ?)?(\d{4})[-/ ]?([qtkmwhs])(\d\d?)(?:-([1-7]))?$/;
const PART_THEN_YEAR =
  /^(?:([qtwh]|kw|week) ?(\d\d?)|([1-4])\.? ?(q|quartal))(?:[-/ ,'’]+(?:fy ?)?|(?<=q)|(?=\d{4}))(\d{4}|\d\d)$/;

/** What the text of a date may leave open. */
export interface DateStyle {
  /** "dmy", "mdy", "ymd", "ym" or "my". */
  readonly order: string;
  readonly locale?: string;
  /** Whether Nov-23 is a month of 2023. */
  readonly hasShortYears?: boolean;
}

const NO_DATE: Timestamp = { clock: NaN };

/** Milliseconds since 1970, UTC unless a zone is written. NaN if it is no date, or could be two. */
export function parseDate(text: string, locale?: string): number {
  const [dayFirst, monthFirst] = ['dmy', 'mdy'].map((order) => {
    const { clock, offset = 0 } = readDate(text.trim(), { order, locale });
    return clock - offset;
  });
  if (Number.isNaN(dayFirst)) return monthFirst;
  return Number.isNaN(monthFirst) || monthFirst === dayFirst ? dayFirst : NaN;
}

/** Trimmed text as a date. Its clock is NaN if it is none. */
export function readDate(text: string, style: DateStyle): Timestamp {
  if (ISO.test(text)) return readIso(text);
  const short = SHORT.exec(text);
  if (short && /^(dmy|mdy)$/.test(style.order)) {
    const [, a, b, year, hours = 0, minutes = 0, seconds = 0] = short;
    const [day, month] = style.order === 'dmy' ? [a, b] : [b, a];
    return {
      clock:
        startOfDay(+year, +month, +day) + timeOfDay(+hours, +minutes, +seconds),
    };
  }
  if (text.length > LONGEST_DATE || !/\d\d/.test(text)) return NO_DATE;
  const lower = spelledOut(text.toLowerCase().replace(/\s+/g, ' '));
  const clock = CLOCK.exec(lower);
  if (!clock) return readPeriod(lower) ?? readDay(lower, style);
  const [, hours, minutes, seconds = '0', half, zone, year = ''] = clock;
  const day = readDay(`${lower.slice(0, clock.index)} ${year}`.trim(), style);
  const time = timeOfDay(
    hourOfDay(+hours, half),
    +minutes,
    +seconds.replace(',', '.'),
  );
  return { clock: day.clock + time, offset: zone ? offsetOf(zone) : undefined };
}

/** ISO's short forms, `20240315t1430` and `2024-03-15t14`, with their marks and minutes. */
function spelledOut(text: string): string {
  const short = SHORT_ISO.exec(text);
  if (!short) return text;
  const [, year, month, day, hours, minutes = '00', seconds = '00', zone] =
    short;
  return `${year}-${month}-${day}t${hours}:${minutes}:${seconds}${zone}`;
}

function readIso(text: string): Timestamp {
  const pair = (at: number): number =>
    text.charCodeAt(at) * 10 + text.charCodeAt(at + 1) - 528;
  const day = startOfDay(pair(0) * 100 + pair(2), pair(5), pair(8));
  if (text.length === 10) return { clock: day };
  const seconds = text.length > 20 ? parseFloat(text.slice(17)) : pair(17);
  const clock = day + timeOfDay(pair(11), pair(14), seconds);
  return text.endsWith('Z') ? { clock, offset: 0 } : { clock };
}

/** Q3 2023, 2023M07, 2024-W05, H1 2024. */
function readPeriod(text: string): Timestamp | undefined {
  const first = YEAR_THEN_PART.exec(text);
  const last = first ? undefined : PART_THEN_YEAR.exec(text);
  if (!first && !last) return undefined;
  const [digits, kind, number, weekday] = first
    ? first.slice(1)
    : [last![5], last![1] ?? last![4], last![2] ?? last![3]];
  const year = fullYear(digits);
  // "T1-10" and "W2 12" are more likely names.
  if (year < 1500 || year > 2300 || (digits.length < 4 && kind[0] !== 'q'))
    return NO_DATE;
  if (/^k?w/.test(kind)) {
    const monday = startOfWeek(year, +number);
    return weekday
      ? { clock: monday + (+weekday - 1) * DAY }
      : { clock: monday, period: 'week' };
  }
  const months = kind === 'm' ? 1 : /[hs]/.test(kind) ? 6 : 3;
  const clock = startOfDay(year, (+number - 1) * months + 1, 1);
  return { clock, period: months === 1 ? 'month' : 'quarter' };
}

function readDay(text: string, style: DateStyle): Timestamp {
  const { locale } = style;
  const parts = text
    .replace(/(\d)(st|nd|rd|th|er)\b|( г)?[日일.]$/g, '$1')
    .split(/(?: (?:of|del?)\b|[-/.,'’\s年月년월])+/)
    .filter((part, at) => part || !at);
  const isWord = (part: string): boolean =>
    /^\w*$/.test(part) ? /^[a-z]+$/i.test(part) : /^[\p{L}\p{M}]+$/u.test(part);
  if (parts.length === 5 && parts[1] === 'feira') parts.splice(1, 1);
  if (
    parts.length === 4 &&
    isWord(parts[0]) &&
    placeInCycle('weekday', parts[0], locale) >= 0
  )
    parts.shift();
  if (parts.length < 2 || parts.length > 3) return NO_DATE;
  const named = parts.findIndex(isWord);
  const fields = fieldOrder(text, parts, named, style);
  if (fields.length !== parts.length || (named >= 0 && fields[named] !== 'm'))
    return NO_DATE;
  if (named >= 0)
    parts[named] = String(placeInCycle('month', parts[named], locale) + 1);
  const [year, month, day = '1'] = [...'ymd'].map(
    (field) => parts[fields.indexOf(field)],
  );
  if (!/^(\d\d){1,2} \d\d? \d\d?$/.test(`${year} ${month} ${day}`))
    return NO_DATE;
  const clock = startOfDay(fullYear(year), +month, +day);
  return parts.length === 2 ? { clock, period: 'month' } : { clock };
}

/** Which part is which, or "" for text that only resembles a date. */
function fieldOrder(
  text: string,
  parts: string[],
  named: number,
  { order, hasShortYears }: DateStyle,
): string {
  const yearFirst = /^\d{4}$/.test(parts[0]);
  if (parts.length === 2) {
    // Neither a decimal number nor a pair such as "1-10".
    if (named < 0 && !/^(\d{4}([-/]\d\d|[年년].*)|\d\d?[-/]\d{4})$/.test(text))
      return '';
    if (yearFirst) return 'ym';
    return parts[1].length === 4 || (hasShortYears && !named) ? 'my' : order;
  }
  if (yearFirst) return 'ymd';
  if (named >= 0) return named ? 'dmy' : 'mdy';
  // Neither a version such as 1.2.10 nor a list of numbers.
  if (/^\d\.\d+\.\d\d$|^\d+\.\d\.\d\d$|,|\d \d/.test(text)) return '';
  return order;
}

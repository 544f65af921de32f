import { DAY } from '../input/cells/durations.js';
import { dateFormat } from './date-format.js';

/** The codes that stand for others. */
const SHORTHANDS: Partial<Record<string, string>> = {
  D: '%m/%d/%y',
  F: '%Y-%m-%d',
  R: '%H:%M',
  T: '%H:%M:%S',
  r: '%I:%M:%S %p',
  h: '%b',
};

const TEXTS: Partial<Record<string, string>> = { '%': '%', n: '\n', t: '\t' };

/** The codes that the language writes. */
const WORDS: Partial<Record<string, Intl.DateTimeFormatOptions>> = {
  a: { weekday: 'short' },
  A: { weekday: 'long' },
  b: { month: 'short' },
  B: { month: 'long' },
  c: { dateStyle: 'medium', timeStyle: 'medium' },
  x: { dateStyle: 'short' },
  X: { timeStyle: 'medium' },
};

/** Each gives its number, and has so many digits. */
// prettier-ignore
const NUMBERS: Partial<Record<string, [digits: number, of: (date: Date) => number]>> = {
  Y: [1, (date) => date.getUTCFullYear()],
  y: [2, (date) => date.getUTCFullYear() % 100],
  C: [2, (date) => Math.floor(date.getUTCFullYear() / 100)],
  q: [1, (date) => Math.floor(date.getUTCMonth() / 3) + 1],
  m: [2, (date) => date.getUTCMonth() + 1],
  d: [2, (date) => date.getUTCDate()],
  e: [2, (date) => date.getUTCDate()],
  j: [3, (date) => dayOfYear(date) + 1],
  w: [1, (date) => date.getUTCDay()],
  u: [1, (date) => date.getUTCDay() || 7],
  U: [2, (date) => Math.floor((dayOfYear(date) + 7 - date.getUTCDay()) / 7)],
  W: [2, (date) => Math.floor((dayOfYear(date) + 8 - (date.getUTCDay() || 7)) / 7)],
  V: [2, (date) => Math.floor(dayOfYear(thursdayOf(date)) / 7) + 1],
  G: [1, (date) => thursdayOf(date).getUTCFullYear()],
  H: [2, (date) => date.getUTCHours()],
  I: [2, (date) => date.getUTCHours() % 12 || 12],
  M: [2, (date) => date.getUTCMinutes()],
  S: [2, (date) => date.getUTCSeconds()],
  f: [6, (date) => date.getUTCMilliseconds() * 1000],
  s: [1, (date) => Math.floor(+date / 1000)],
};

/** Writes a time as C and Python do, with the language's names of months and days. `%-d` drops the padding, and `%q` is the quarter. */
export function strftime(format: string, time: number, locale: string): string {
  const date = new Date(time);
  return format.replace(
    /%([-_]?)([a-z%])/gi,
    (whole, flag: string, code: string) => {
      const [shorthand, words] = [SHORTHANDS[code], WORDS[code]];
      if (shorthand) return strftime(shorthand, time, locale);
      if (words)
        return dateFormat(locale, { ...words, calendar: 'gregory' })(time);
      if (code === 'p') return date.getUTCHours() < 12 ? 'AM' : 'PM';
      const [digits, of] = NUMBERS[code] ?? [];
      if (!digits || !of) return TEXTS[code] ?? whole;
      const fill = flag === '_' || code === 'e' ? ' ' : '0';
      return `${of(date)}`.padStart(flag === '-' ? 0 : digits, fill);
    },
  );
}

/** From 0. */
function dayOfYear(date: Date): number {
  return Math.round((+date - new Date(date).setUTCMonth(0, 1)) / DAY);
}

/** An ISO week belongs to the year of its Thursday. */
function thursdayOf(date: Date): Date {
  return new Date(+date + (4 - (date.getUTCDay() || 7)) * DAY);
}

// The keyword date_format: strptime's codes, or letters such as DD/MM/YYYY.
import { ChartError } from '../../chart-error.js';
import { quoted } from '../../suggest.js';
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
import { DAY, SECOND } from './durations.js';

const NAME = '[\\p{L}\\p{M}]+\\.?';
const TWO = '\\d\\d?';
// prettier-ignore
const FIELDS: Readonly<Record<string, string>> = {
  Y: '\\d{4}', G: '\\d{4}', y: '\\d\\d', m: TWO, d: TWO, j: '\\d{1,3}', q: '[1-4]', b: NAME, a: NAME,
  H: TWO, I: TWO, M: TWO, S: TWO, f: '\\d{1,9}', p: '[ap]\\.?m\\.?', s: '-?\\d+(?:\\.\\d+)?',
  z: 'z|[+-]\\d\\d(?::?\\d\\d)?', Z: '[a-z]{1,5}', U: TWO, W: TWO, V: TWO, u: '[1-7]', w: '[0-6]',
};
// prettier-ignore
const SYNONYMS: Readonly<Record<string, string>> = {
  B: '%b', h: '%b', A: '%a', e: '%d', k: '%H', l: '%I', L: '%f', P: '%p', n: ' ', t: ' ',
  F: '%Y-%m-%d', D: '%m/%d/%y', x: '%m/%d/%y', T: '%H:%M:%S', X: '%H:%M:%S', R: '%H:%M', r: '%I:%M:%S %p', c: '%a %b %d %H:%M:%S %Y',
};
// prettier-ignore
const LETTERS: readonly (readonly [RegExp, string])[] = [
  [/^y{3,}$/i, 'Y'], [/^yy$/i, 'y'], [/^y$/i, 'Y'], [/^m{3,}$/i, 'b'], [/^m+$/i, 'm'], [/^(d{3,}|E+)$/, 'a'], [/^d+$/i, 'd'],
  [/^h+$/i, 'H'], [/^S{3,}$/, 'f'], [/^s+$/i, 'S'], [/^a$/i, 'p'], [/^Z+$/, 'z'],
];

export interface DatePattern {
  /** The order of day, month and year, for dates that are written otherwise: "dmy". */
  readonly order?: string;
  /** Whether it has only a time of day. */
  readonly isClock: boolean;
  /** Whether so few digits fit it that any column of numbers might. */
  readonly isLoose: boolean;
  /** Undefined if the text is not of this form. */
  read(text: string): Timestamp | undefined;
}

export function datePattern(format: string, locale?: string): DatePattern {
  const codes: string[] = [];
  const strptime = (
    format.includes('%') ? format : fromLetters(format)
  ).replace(/%[-_0#:]?(.)/g, (_, code: string) => SYNONYMS[code] ?? `%${code}`);
  const source = strptime
    .trim()
    .replace(/%(.)|\s+|[\\^$.*+?()[\]{}|/]/g, (text, code?: string) => {
      if (!code) return text.trim() ? `\\${text}` : '\\s+';
      if (code === '%') return code;
      if (!FIELDS[code]) refuse(format, `%${code} is no code of strptime`);
      codes.push(code);
      return `(${FIELDS[code]})`;
    });
  if (!codes.length) refuse(format, 'it names no part of a date');
  // With nothing between them, fields are told apart only by their full width.
  const isPacked = /^(%[YymdHMSj])+$/.test(strptime);
  const pattern = new RegExp(
    `^${isPacked ? source.replaceAll('\\d\\d?', '\\d\\d') : source}$`,
    'iu',
  );
  const order = [
    ...new Set(
      codes.join('').replace(/b/g, 'm').replace(/Y/g, 'y').match(/[dmy]/g),
    ),
  ].join('');
  const isClock = codes.every((code) => 'HIMSfp'.includes(code));
  return {
    order: /^(dmy|mdy|ymd|ym|my)$/.test(order) ? order : undefined,
    isClock,
    isLoose: /^(%[YyHMdmjs]|%H%M|%y%m)$/.test(strptime),
    read(text) {
      const match = pattern.exec(text);
      if (!match) return undefined;
      const fields = Object.fromEntries(
        codes.map((code, at) => [code, match[at + 1]]),
      );
      return stampOf(fields, isClock, locale);
    },
  };
}

function refuse(format: string, reason: string): never {
  throw new ChartError(
    'bad-keyword',
    `date_format is ${quoted(format)}, but ${reason}. Use a form such as "%d/%m/%Y %H:%M" or "MM/DD/YYYY".`,
  );
}

function fromLetters(format: string): string {
  let last = '';
  return format.replace(/([a-z])\1*/gi, (letters) => {
    if (letters === 'T') return letters;
    const [, code] = LETTERS.find(([form]) => form.test(letters)) ?? [];
    if (!code) refuse(format, `${quoted(letters)} is no part of a date`);
    last = code === 'm' && last === 'H' ? 'M' : code;
    return `%${last}`;
  });
}

type Fields = Readonly<Record<string, string | undefined>>;

function stampOf(fields: Fields, isClock: boolean, locale?: string): Timestamp {
  const { s, H, I, M = 0, S = 0, f = 0, p, z, Z, d, j, q, m, b } = fields;
  if (s) return { clock: +s * SECOND, offset: 0 };
  const time = timeOfDay(hourOfDay(+(H ?? I ?? 0), p), +M, +`${S}.${f}`);
  const isMonthly = !d && !j && (m ?? b);
  return {
    clock: (isClock ? 0 : dayOf(fields, locale)) + time,
    offset: offsetOf(z ?? Z ?? ''),
    period: q ? 'quarter' : isMonthly ? 'month' : undefined,
  };
}

function dayOf(fields: Fields, locale?: string): number {
  const { Y, G, y, m, b, q, d = 1, j, U, W, V, u, w, a } = fields;
  const year = fullYear(Y ?? G ?? y ?? '1900');
  const newYear = startOfDay(year, 1, 1);
  if (j) return +j >= 1 && +j <= 366 ? newYear + (+j - 1) * DAY : NaN;
  if ((V ?? W ?? U) && !(m ?? b)) {
    // Monday is 0.
    const named = a
      ? placeInCycle('weekday', a, locale)
      : (u ?? w)
        ? (+(u ?? w)! + 6) % 7
        : undefined;
    if (V) return startOfWeek(year, +V) + (named ?? 0) * DAY;
    const opening = U ? 6 : 0;
    const untilFirst =
      (opening - ((new Date(newYear).getUTCDay() + 6) % 7) + 7) % 7;
    const intoWeek = ((named ?? opening) - opening + 7) % 7;
    return newYear + (untilFirst + (+(W ?? U)! - 1) * 7 + intoWeek) * DAY;
  }
  const month = b
    ? placeInCycle('month', b, locale) + 1
    : q
      ? +q * 3 - 2
      : +(m ?? 1);
  return startOfDay(year, month, +d);
}

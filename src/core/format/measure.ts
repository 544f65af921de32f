import { sayIn } from './words.js';
import { DAY } from '../input/cells/durations.js';
import type { Grain, Meaning } from '../input/types.js';
import { dateFormat, formatTime } from './date-format.js';
import { numberFormat, withLocalDigits } from './number-format.js';
import { withUnit } from './unit.js';

/** What a column's values measure. */
export type Measure = Partial<Pick<Meaning, 'type' | 'unit' | 'grain'>>;

export interface Detail {
  /** How far apart the values lie that are shown together, which sets the digits that tell them apart. */
  readonly span?: number;
  /** For a label on a mark: three digits or so, and 12M. */
  readonly short?: boolean;
  /** Rounds even a value that was written with more digits. */
  readonly rounded?: boolean;
}

/** From here on, numbers are written short. */
export const SHORT_FROM = 1e4;
const [TINY, HUGE] = [1e-5, 1e15];
/** A value with no more digits than this was written so. One with more was computed. */
const WRITTEN_DIGITS = 10;

/** Writes a column's values for people: with their unit and a true minus, or as dates at their grain. */
export function measureFormat(
  { type, unit, grain }: Measure,
  locale: string,
  detail: Detail = {},
): (value: number) => string {
  if (type === 'time') return (time) => timeAtGrain(time, grain, locale);
  if (type === 'duration') {
    const places = (detail.span ?? Infinity) < 10 ? 3 : detail.short ? 0 : 2;
    return (seconds) => formatDuration(seconds, locale, { places });
  }
  return (value) =>
    grain === 'year' && Number.isInteger(value)
      ? String(value)
      : withUnit(
          withTrueMinus(tellingNumber(value, locale, detail)),
          unit,
          locale,
        );
}

/** A number with the digits that tell it from its neighbours, and no float noise. */
export function tellingNumber(
  value: number,
  locale: string,
  { span = 0, short, rounded }: Detail,
): string {
  const size = Math.abs(value);
  if (!(size < Infinity)) return numberFormat(locale, {}).format(value);
  const shared = span > size * 1e-14 ? Math.ceil(Math.log10(size / span)) : 0;
  const whole = Math.floor(Math.log10(size || 1)) + 1;
  const isExtreme = size >= HUGE || (size > 0 && size < TINY);
  const isWritten = !rounded && +size.toPrecision(WRITTEN_DIGITS) === size;
  // Thousands are short too where their neighbours are.
  const isLarge = size >= 1000 && Math.max(size, span) >= 10 * SHORT_FROM;
  const isCompact = short && isLarge && shared < 3;
  const wanted = short
    ? Math.max(3, shared + 2, isCompact || isExtreme ? 0 : whole)
    : isExtreme
      ? Math.max(4, shared + 3)
      : Math.max(isWritten ? WRITTEN_DIGITS : 6, shared + 4, whole + 2);
  return numberFormat(locale, {
    notation: isExtreme ? 'scientific' : isCompact ? 'compact' : 'standard',
    maximumSignificantDigits: Math.min(16, wanted),
  }).format(value + 0);
}

export function withTrueMinus(written: string): string {
  return written.replaceAll('-', '−');
}

/** Seconds as h:mm:ss, or as m:ss below an hour. */
export function formatDuration(
  seconds: number,
  locale: string,
  { places = 0, hasHours = Math.abs(seconds) >= 3600 } = {},
): string {
  const size = +Math.abs(seconds).toFixed(places);
  const minutes = Math.floor(size / 60);
  const rest = numberFormat(locale, {
    minimumIntegerDigits: 2,
    maximumFractionDigits: places,
  }).format(size % 60);
  const start = hasHours
    ? `${Math.floor(minutes / 60)}:${`${minutes % 60}`.padStart(2, '0')}`
    : minutes;
  return withLocalDigits(
    `${seconds < 0 && size ? '−' : ''}${start}:${rest}`,
    locale,
  );
}

/** A time that starts a year, a quarter or a month is named as that, if all of its column do. */
function timeAtGrain(
  time: number,
  grain: Grain | undefined,
  locale: string,
): string {
  const date = new Date(time);
  const month = date.getUTCMonth();
  if (time % DAY || date.getUTCDate() > 1) return formatTime(time, locale);
  if (grain === 'year' && !month)
    return dateFormat(locale, { year: 'numeric' })(time);
  if (grain === 'quarter' && !(month % 3))
    return sayIn(locale)('Q{quarter} {year}', {
      quarter: month / 3 + 1,
      year: withLocalDigits(`${date.getUTCFullYear()}`, locale),
    });
  return grain === 'month'
    ? dateFormat(locale, { year: 'numeric', month: 'short' })(time)
    : formatTime(time, locale);
}

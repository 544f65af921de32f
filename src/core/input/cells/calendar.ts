// The arithmetic of dates. Each function gives NaN for a date or a time that doesn't exist.
import { DAY, MINUTE } from './durations.js';

/** A date and time as written. */
export interface Timestamp {
  /** What the clock showed, held as if it were UTC. */
  readonly clock: number;
  /** How far that clock was ahead of UTC, if the text says. */
  readonly offset?: number;
  /** Set if the text names a period longer than a day. */
  readonly period?: 'quarter' | 'month' | 'week';
}

export function startOfDay(year: number, month: number, day: number): number {
  if (year < 100 || month < 1 || month > 12 || day < 1) return NaN;
  const time = Date.UTC(year, month - 1, day);
  return day < 29 || time < Date.UTC(year, month) ? time : NaN;
}

/** To the microsecond. */
export function timeOfDay(
  hours: number,
  minutes: number,
  seconds: number,
): number {
  if (hours > 24 || minutes > 59 || seconds >= 61) return NaN;
  return (hours * 60 + minutes) * MINUTE + Math.round(seconds * 1e6) / 1000;
}

/** `half` is "a", "p" or nothing. */
export function hourOfDay(hour: number, half?: string): number {
  return half ? (hour % 12) + (/^p/i.test(half) ? 12 : 0) : hour;
}

/** Two digits are a year from 1969 to 2068, as in strptime. */
export function fullYear(digits: string): number {
  return digits.length > 2 ? +digits : +digits + (+digits < 69 ? 2000 : 1900);
}

/** The Monday of an ISO week. Week 1 holds 4 January. */
export function startOfWeek(year: number, week: number): number {
  const fourth = startOfDay(year, 1, 4);
  const monday = fourth - ((new Date(fourth).getUTCDay() + 6) % 7) * DAY;
  return week >= 1 && week <= 53 ? monday + (week - 1) * 7 * DAY : NaN;
}

// prettier-ignore
const ZONE_HOURS = new Map(Object.entries({
  z: 0, ut: 0, utc: 0, gmt: 0, wet: 0, west: 1, bst: 1, cet: 1, cest: 2, mez: 1, mesz: 2, eet: 2, eest: 3, jst: 9,
  est: -5, edt: -4, cdt: -5, mst: -7, mdt: -6, pst: -8, pdt: -7, aest: 10, aedt: 11,
}));

/** The offset of "Z", "+01:00", "GMT-5" or "CET". Undefined for none, or for letters that several zones share. */
export function offsetOf(zone: string): number | undefined {
  const [, sign, hours, minutes = 0] =
    /([+-])(\d\d?):?(\d\d)?$/.exec(zone) ?? [];
  if (sign) return (+hours * 60 + +minutes) * (sign === '-' ? -MINUTE : MINUTE);
  const named = ZONE_HOURS.get(zone.toLowerCase());
  return named === undefined ? undefined : named * 60 * MINUTE;
}

/** 202401, 20240130, and that with hours, minutes or seconds. */
export function unpacked(value: number): number {
  const match =
    /^(1[89]\d\d|2[01]\d\d)(\d\d)(\d\d)?(?:(\d\d)(\d\d)(\d\d)?)?$/.exec(
      String(value),
    );
  if (!match || String(value).length === 10) return NaN;
  const [, year, month, day = 1, hours = 0, minutes = 0, seconds = 0] = match;
  return (
    startOfDay(+year, +month, +day) + timeOfDay(+hours, +minutes, +seconds)
  );
}

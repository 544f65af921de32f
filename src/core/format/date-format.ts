import { DAY, MINUTE, SECOND } from '../input/cells/durations.js';

/** The last time that a Date can hold. */
export const END_OF_TIME = 8.64e15;

const formats = new Map<string, Intl.DateTimeFormat>();

/** Times are held as UTC, so they show as written in every zone. Making a formatter is slow, so each is made late, and kept. */
export function dateFormat(
  locale: string,
  fields: Intl.DateTimeFormatOptions,
): (time: number) => string {
  const key = locale + JSON.stringify(fields);
  return (time) => {
    if (!(Math.abs(time) <= END_OF_TIME)) return '';
    if (!formats.has(key))
      formats.set(
        key,
        new Intl.DateTimeFormat(locale, { timeZone: 'UTC', ...fields }),
      );
    return formats.get(key)!.format(time);
  };
}

/** The fields of the clock that a time, or a step between times, needs. */
export function clockFields(time: number): Intl.DateTimeFormatOptions {
  return {
    ...(time % DAY
      ? { hour: '2-digit', minute: '2-digit', hourCycle: 'h23' }
      : {}),
    ...(time % MINUTE ? { second: '2-digit' } : {}),
    ...(time % SECOND ? { fractionalSecondDigits: 3 } : {}),
  };
}

/** One time by itself: its day, and as much of the clock as is not zero. */
export function formatTime(time: number, locale: string): string {
  const day = { year: 'numeric', month: 'short', day: 'numeric' } as const;
  return dateFormat(locale, { ...day, ...clockFields(time) })(time);
}

/** Names each time no more finely than the times need: "2001", "Mar 2001", "Mar 5, 2001", and so on down to milliseconds. */
export function dateLabels(times: readonly number[], locale: string): string[] {
  const dates = times.map((time) => new Date(time));
  const clock: Intl.DateTimeFormatOptions = {};
  for (const time of times) Object.assign(clock, clockFields(time));
  const hasDays = clock.hour || dates.some((date) => date.getUTCDate() > 1);
  const hasMonths = hasDays || dates.some((date) => date.getUTCMonth());
  const format = dateFormat(locale, {
    year: 'numeric',
    month: hasMonths ? 'short' : undefined,
    day: hasDays ? 'numeric' : undefined,
    ...clock,
  });
  return times.map(format);
}

import { DAY } from '../input/cells/durations.js';

/** Names each time no more finely than the times need: "2001", "Mar 2001", "Mar 5, 2001", and so on down to milliseconds. */
export function dateLabels(times: readonly number[], locale: string): string[] {
  const dates = times.map((time) => new Date(time));
  const hasClock = times.some((time) => time % DAY);
  const hasFraction = times.some((time) => time % 1000);
  const hasSeconds = times.some((time) => time % 60_000);
  const hasDays = hasClock || dates.some((date) => date.getUTCDate() > 1);
  const hasMonths = hasDays || dates.some((date) => date.getUTCMonth());
  const shownIf = (needed: boolean): 'numeric' | undefined =>
    needed ? 'numeric' : undefined;
  const format = new Intl.DateTimeFormat(locale, {
    timeZone: 'UTC',
    year: 'numeric',
    month: hasMonths ? 'short' : undefined,
    day: shownIf(hasDays),
    hour: shownIf(hasClock),
    minute: shownIf(hasClock),
    second: shownIf(hasSeconds),
    fractionalSecondDigits: hasFraction ? 3 : undefined,
  });
  return dates.map((date) => format.format(date));
}

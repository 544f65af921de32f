import { DAY, HOUR, MINUTE, SECOND } from '../cells/durations.js';
import type { Grain } from '../types.js';

const CLOCK_STEPS: readonly (readonly [Grain, number])[] = [
  ['day', DAY],
  ['hour', HOUR],
  ['minute', MINUTE],
  ['second', SECOND],
  ['millisecond', 1],
];

export function isYear(value: number): boolean {
  return Number.isInteger(value) && value >= 1800 && value <= 2200;
}

/** Whether there is a value, and all that there are pass. */
export function everyValue(
  values: Float64Array,
  test: (value: number) => boolean,
): boolean {
  let seen = false;
  for (let row = 0; row < values.length; row++) {
    if (Number.isNaN(values[row])) continue;
    if (!test(values[row])) return false;
    seen = true;
  }
  return seen;
}

export function grainOfNumbers(
  values: Float64Array,
  isPeriod: boolean,
): Grain | undefined {
  const areYears =
    isPeriod && everyValue(values, (value) => value >= 1000 && value < 3000);
  return areYears
    ? 'year'
    : everyValue(values, Number.isInteger)
      ? 'whole'
      : undefined;
}

export function grainOfTimes(
  times: Float64Array,
  coarsest: 'year' | 'hour' = 'year',
): Grain {
  const [grain] = CLOCK_STEPS.slice(coarsest === 'hour' ? 1 : 0).find(
    ([, step]) => everyValue(times, (time) => time % step === 0),
  ) ?? ['microsecond'];
  return grain === 'day' ? grainOfDays(times) : grain;
}

/** One date is a day, whichever it is. */
function grainOfDays(times: Float64Array): Grain {
  const first = times.find((time) => !Number.isNaN(time))!;
  if (everyValue(times, (time) => time === first)) return 'day';
  const opens = (months: number): boolean =>
    everyValue(times, (time) => {
      const date = new Date(time);
      return date.getUTCDate() === 1 && date.getUTCMonth() % months === 0;
    });
  if (opens(1)) return opens(12) ? 'year' : opens(3) ? 'quarter' : 'month';
  const isWeekly = everyValue(
    times,
    (time) => (time - first) % (7 * DAY) === 0,
  );
  return isWeekly ? 'week' : 'day';
}

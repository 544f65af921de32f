import {
  clockFields,
  dateFormat,
  END_OF_TIME,
} from '../../format/date-format.js';
import { DAY, HOUR, MINUTE, SECOND } from '../../input/cells/durations.js';
import type { Grain } from '../../input/types.js';
import type { Range, Tick } from '../scale.js';
import { multiples, roundStep } from './number-ticks.js';

const MONTH = 30.44 * DAY;
const YEAR = 12 * MONTH;
const FIRST_MONDAY = 4 * DAY;

const STEPS: readonly [unit: number, counts: number[]][] = [
  [SECOND, [1, 2, 5, 15, 30]],
  [MINUTE, [1, 2, 5, 15, 30]],
  [HOUR, [1, 3, 6, 12]],
  [DAY, [1, 2, 7, 14]],
  [MONTH, [1, 2, 3, 6, 12]],
];

/** No ticks are closer than the values can be. */
const GRAIN_STEPS: Partial<Record<Grain, number>> = {
  year: YEAR,
  quarter: 3 * MONTH,
  month: MONTH,
  week: DAY,
  day: DAY,
};

/** About `count` round times, or those `fixed` milliseconds apart. A label names the year or the day where that changes. */
export function timeTicks(
  domain: Range,
  count: number,
  locale: string,
  { fixed, grain }: { readonly fixed?: number; readonly grain?: Grain } = {},
): Tick[] {
  const range: Range = [
    Math.max(domain[0], -END_OF_TIME),
    Math.min(domain[1], END_OF_TIME),
  ];
  const span = range[1] - range[0];
  const least = (grain && GRAIN_STEPS[grain]) ?? 0;
  const step =
    fixed ?? Math.max(stepNear(span / count), least < span ? least : 0);
  const times =
    step >= MONTH && !fixed
      ? monthStarts(range, Math.round(step / MONTH))
      : evenTimes(range, step);
  if (times.length < 2 && count < 12 && !fixed)
    return timeTicks(domain, count * 1.5, locale, { grain });

  const day = { month: 'short', day: 'numeric' } as const;
  const isClock = step % DAY > 0 && step < MONTH;
  const isMonths = step >= MONTH && !fixed;
  const usual = isClock
    ? clockFields(step)
    : isMonths
      ? step < YEAR
        ? { month: day.month }
        : { year: 'numeric' as const }
      : day;
  const larger = isClock ? day : ({ year: 'numeric' } as const);
  let last = '';
  return times.map((value) => {
    const period = dateFormat(locale, larger)(value);
    const fields = period === last ? usual : { ...usual, ...larger };
    last = period;
    return { value, label: dateFormat(locale, fields)(value) };
  });
}

/** About `count` spans of time that are round on a clock, in seconds. */
export function durationTicks([low, high]: Range, count: number): number[] {
  const wanted = ((high - low) / count) * SECOND;
  const step =
    wanted > DAY ? roundStep(wanted / HOUR) * HOUR : stepNear(wanted);
  return multiples(step / SECOND, [low, high]);
}

function stepNear(wanted: number): number {
  if (wanted < SECOND * 0.7) return Math.max(1, roundStep(wanted));
  if (wanted > YEAR) return roundStep(wanted / YEAR) * YEAR;
  const error = (step: number): number => Math.abs(Math.log(step / wanted));
  return STEPS.flatMap(([unit, counts]) =>
    counts.map((times) => times * unit),
  ).reduce((best, step) => (error(step) < error(best) ? step : best));
}

function evenTimes([low, high]: Range, step: number): number[] {
  const origin = step % (7 * DAY) ? 0 : FIRST_MONDAY;
  return multiples(step, [low - origin, high - origin]).map(
    (time) => time + origin,
  );
}

function monthStarts([low, high]: Range, months: number): number[] {
  const monthOf = (time: number): number =>
    new Date(time).getUTCFullYear() * 12 + new Date(time).getUTCMonth();
  return multiples(months, [monthOf(low), monthOf(high)])
    .map((month) => new Date(0).setUTCFullYear(0, month))
    .filter((time) => time >= low);
}

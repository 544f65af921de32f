import { DAY } from './durations.js';

export interface DayOrderVerdict {
  /** Which of the two readings. */
  readonly index: number;
  readonly isCertain: boolean;
}

/** Chooses between a column read day first and month first, by its rhythm. Undefined if that says nothing. */
export function byRhythm(
  readings: readonly Float64Array[],
): DayOrderVerdict | undefined {
  const days = readings.map(daysIn);
  const count = days[0].length;
  if (count < 3) return undefined;
  const only = (test: (days: number[]) => boolean): number => {
    const passes = days.map(test);
    return passes[0] === passes[1] ? -1 : passes.indexOf(true);
  };

  const firsts = only((all) => fallOn(1, all));
  // The first three months could be the first three days of January.
  if (firsts >= 0)
    return {
      index: firsts,
      isCertain: count >= 12 || !isEven(days[1 - firsts]),
    };
  const even = only(isEven);
  if (even >= 0) return { index: even, isCertain: count > 3 };
  const sorted = count > 4 ? only(isSorted) : -1;
  return sorted < 0 ? undefined : { index: sorted, isCertain: false };
}

/** Whether 24-03-01, 24-03-02 and so on are days of 2024, and not the same day in one year after another. */
export function readsYearFirst(
  usualTimes: Float64Array,
  yearFirstTimes: Float64Array,
  hasDashes: boolean,
): boolean {
  const [usual, yearFirst] = [usualTimes, yearFirstTimes].map(daysIn);
  if (yearFirst.length < 3 || !isSorted(yearFirst)) return false;
  if ([1, 30, 31].some((date) => fallOn(date, usual)) && isEven(usual))
    return false;
  const isInOrder = isSorted(usual);
  // 25/12/10 and 25/12/11 are more likely two Christmases.
  if (isInOrder && !hasDashes) return false;
  if (fallOn(1, yearFirst) && isEven(yearFirst) && !isInOrder) return true;
  // Days that are taken for years lie much further apart. A few may be in order by chance.
  const isLikely = isInOrder ? fallOn(1, yearFirst) : yearFirst.length >= 8;
  return spanOf(yearFirst) < spanOf(usual) * (isLikely ? 1.1 : 0.1);
}

function spanOf(days: readonly number[]): number {
  const sorted = days.toSorted((a, b) => a - b);
  return sorted.at(-1)! - sorted[0];
}

/** The distinct days, in order of appearance. */
function daysIn(times: Float64Array): number[] {
  return [
    ...new Set(
      times.filter(Number.isFinite).map((time) => Math.floor(time / DAY)),
    ),
  ];
}

function fallOn(date: number, days: readonly number[]): boolean {
  return days.every((day) => new Date(day * DAY).getUTCDate() === date);
}

/** Whether the steps are all the same number of days, or of months. */
function isEven(days: readonly number[]): boolean {
  const sorted = [...days].sort((a, b) => a - b);
  const dates = sorted.map((day) => new Date(day * DAY));
  const months = dates.map(
    (date) => date.getUTCFullYear() * 12 + date.getUTCMonth(),
  );
  const hasOneStep = (all: readonly number[]): boolean =>
    all.every((value, at) => value === all[0] + at * (all[1] - all[0]));
  const sharesDay = dates.every(
    (date) => date.getUTCDate() === dates[0].getUTCDate(),
  );
  return hasOneStep(sorted) || (sharesDay && hasOneStep(months));
}

function isSorted(days: readonly number[]): boolean {
  const way = Math.sign(days[1] - days[0]);
  return days.every((day, at) => !at || Math.sign(day - days[at - 1]) === way);
}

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
  const days = readings.map((times) => [
    ...new Set(
      times.filter(Number.isFinite).map((time) => Math.floor(time / DAY)),
    ),
  ]);
  const count = days[0].length;
  if (count < 3) return undefined;
  const only = (test: (days: number[]) => boolean): number => {
    const passes = days.map(test);
    return passes[0] === passes[1] ? -1 : passes.indexOf(true);
  };

  const firsts = only((all) =>
    all.every((day) => new Date(day * DAY).getUTCDate() === 1),
  );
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

import {
  cycleNames,
  placeInCycle,
  type Cycle,
} from '../../input/cells/calendar-names.js';
import { commonStep } from '../../stats/grain.js';

const LENGTHS = { month: 12, weekday: 7 };

/** Months or weekdays in calendar order, or its reverse, with those that they skip. Every third month skips none. */
export function withSkippedNames(
  labels: readonly string[],
  locale: string,
): readonly string[] {
  if (labels.length < 3) return labels;
  for (const cycle of ['month', 'weekday'] as const) {
    const length = LENGTHS[cycle];
    if (labels.length >= length) continue;
    const places = labels.map((label) => placeInCycle(cycle, label, locale));
    if (places.includes(-1)) continue;
    for (const direction of [1, -1]) {
      const counts = places.map(
        (place) => (direction * (place - places[0]) + length) % length,
      );
      if (!counts.every((count, at) => !at || count > counts[at - 1])) continue;
      const step = commonStep(counts);
      const names = namesLike(labels, places, cycle, locale);
      return Array.from(
        { length: counts[counts.length - 1] / step + 1 },
        (_, at) =>
          labels[counts.indexOf(at * step)] ??
          names[(places[0] + direction * at * step + length) % length],
      );
    }
  }
  return labels;
}

/** All the names, in the language, length and case that most of the labels have. */
function namesLike(
  labels: readonly string[],
  places: readonly number[],
  cycle: Cycle,
  locale: string,
): string[] {
  const spellings = [locale, 'en']
    .flatMap((language) => [
      cycleNames(cycle, 'short', language),
      cycleNames(cycle, 'long', language),
    ])
    .flatMap((names) => [
      names,
      names.map((name) => name.replace(/\.$/, '')),
      names.map((name) => name.slice(0, labels[0].length)),
    ])
    .flatMap((names) => [
      names,
      names.map((name) => name.toUpperCase()),
      names.map((name) => name.toLowerCase()),
      names.map((name) => name[0].toUpperCase() + name.slice(1)),
    ])
    .filter((names) => new Set(names).size === names.length);
  const matches = spellings.map(
    (names) => labels.filter((label, at) => label === names[places[at]]).length,
  );
  return spellings[matches.indexOf(Math.max(...matches))];
}

import type { LevelOrder } from '../types.js';

const CYCLES = [
  'january february march april may june july august september october november december',
  'monday tuesday wednesday thursday friday saturday sunday',
];

/** The order that these labels have of themselves, if any. They may be a column's levels, the names of columns, or an object's keys. */
export function orderOfLabels(
  labels: readonly string[],
  _locale?: string,
): LevelOrder | undefined {
  for (const cycle of CYCLES) {
    const placeOf = (label: string): number =>
      cycle
        .split(' ')
        .findIndex((name) => name.startsWith(label.toLowerCase()));
    if (labels.every((label) => label.length > 2 && placeOf(label) >= 0)) {
      const levels = [...labels].sort((a, b) => placeOf(a) - placeOf(b));
      return { kind: 'calendar', levels, apart: [] };
    }
  }
}

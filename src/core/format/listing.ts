import type { Say } from './words.js';

/** The first `most` items, and a count of the rest. `total` counts items that are not given too. */
export function listed(
  items: readonly string[],
  most: number,
  say: Say,
  total = items.length,
): string {
  const list = items.slice(0, most).join(', ');
  const count = total - Math.min(most, items.length);
  return count > 0 ? say('{list} and {count} more', { list, count }) : list;
}

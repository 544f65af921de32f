import type { LevelOrder } from '../types.js';
import { answerOrder } from './answer-scales.js';
import { bandOrder } from './bands.js';
import { calendarOrder } from './calendar-order.js';

const MOST_DAYS = 400;
const MOST_BANDS = 120;
const MOST_ANSWERS = 16;

/**
 * The order that these labels have of themselves, if any. They may be a column's levels, the names of columns, or an object's keys.
 * `repeat` says that they come from a column that has each several times.
 */
export function orderOfLabels(
  labels: readonly string[],
  locale?: string,
  repeat = false,
): LevelOrder | undefined {
  const { length } = labels;
  if (length < 2 || length > MOST_DAYS) return undefined;
  return (
    calendarOrder(labels, locale, repeat) ??
    (length <= MOST_ANSWERS ? answerOrder(labels) : undefined) ??
    (length <= MOST_BANDS ? bandOrder(labels) : undefined)
  );
}

/** Labels in their own order. If they are written from its other end, as "Strongly agree" first, they stay that way round. */
export function inOwnOrder(
  labels: readonly string[],
  order: LevelOrder | undefined,
): string[] {
  if (!order) return [...labels];
  const places = new Map(order.levels.map((level, place) => [level, place]));
  const placeOf = (label: string): number => places.get(label) ?? places.size;
  const isPart = (label: string): boolean =>
    placeOf(label) < places.size - order.apart.length;
  const parts = labels.filter(isPart);
  const descends =
    order.kind !== 'calendar' &&
    parts.every((label, at) => !at || placeOf(label) < placeOf(parts[at - 1]));
  if (!descends) parts.sort((a, b) => placeOf(a) - placeOf(b));
  return [...parts, ...labels.filter((label) => !isPart(label))];
}

/**
 * One order that agrees with each group's: a, c and a, b, c give a, b, c.
 * Where groups contradict each other, it is the order of first appearance.
 */
export function mergedOrder<Level>(
  groups: Iterable<readonly Level[]>,
): Level[] {
  const before = new Map<Level, Set<Level>>();
  for (const group of groups) {
    group.forEach((level, at) => {
      if (!before.has(level)) before.set(level, new Set());
      if (at && group[at - 1] !== level) before.get(level)!.add(group[at - 1]);
    });
  }
  const merged = new Set<Level>();
  const opened = new Set<Level>();
  const waiting = [...before.keys()].reverse();
  while (waiting.length) {
    const level = waiting[waiting.length - 1];
    const earlier = [...before.get(level)!].filter((one) => !merged.has(one));
    if (!earlier.length) merged.add(waiting.pop()!);
    else if (earlier.some((one) => opened.has(one))) return [...before.keys()];
    else {
      opened.add(level);
      for (const one of earlier.reverse()) waiting.push(one);
    }
  }
  return [...merged];
}

/** Labels that an author wrote out, as keys or as the names of columns, in their own order. Years stay as they were written. */
export function writtenInOrder(
  labels: readonly string[],
  locale?: string,
): string[] {
  const areNumbers = labels.every((label) => /^\d+$/.test(label));
  return inOwnOrder(
    labels,
    areNumbers ? undefined : orderOfLabels(labels, locale),
  );
}

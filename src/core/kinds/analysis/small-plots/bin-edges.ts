import { multiples } from '../../../charts/plot/axes/number-ticks.js';
import { timeTicks } from '../../../charts/plot/axes/time-ticks.js';
import type { Range } from '../../../charts/plot/kind.js';

/** Powers of ten on both sides of one bin about 0. */
export function signedPowers([min, max]: Range): number[] {
  const [below, above] = [-min, max].map((reach) =>
    Math.ceil(Math.log10(Math.max(1, reach))),
  );
  const powers = (most: number): number[] =>
    Array.from({ length: most + 1 }, (_, power) => +`1e${power}`);
  return [
    ...powers(below)
      .map((edge) => -edge)
      .reverse(),
    ...powers(above),
  ];
}

export function evenEdges([low, high]: Range, count: number): number[] {
  const [from, to] = low < high ? [low, high] : [low - 0.5, high + 0.5];
  return Array.from({ length: count + 1 }, (_, at) =>
    at === count ? to : from + (to / count - from / count) * at,
  );
}

export function roundEdges([low, high]: Range, step: number): number[] {
  const first = Math.floor(low / step + 1e-9) * step;
  const last = Math.max(first + step, Math.ceil(high / step - 1e-9) * step);
  const edges = Number.isFinite(last - first)
    ? multiples(step, [first, last])
    : [];
  return edges.length > 1 ? edges : evenEdges([low, high], 1);
}

/** Years, months, weeks, days or hours, so that like periods are compared. */
export function calendarEdges([low, high]: Range, wanted: number): number[] {
  const span = high - low || 1000;
  const times = timeTicks([low - span, high + span], 3 * wanted, 'en').map(
    ({ value }) => value,
  );
  const first = times.findLastIndex((time) => time <= low);
  const last = times.findIndex((time) => time > high);
  return first < 0 || last < 0
    ? evenEdges([low, high], 1)
    : times.slice(first, last + 1);
}

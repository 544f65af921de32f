import type { Range } from '../../charts/plot/kind.js';
import { multiples, roundStep } from '../../guides/ticks/number-ticks.js';
import { timeTicks } from '../../guides/ticks/time-ticks.js';
import { DAY } from '../../input/cells/durations.js';
import { commonStep, isWhole } from '../../stats/grain.js';
import { evenEdges } from '../../stats/histogram.js';
import type { Values } from '../../stats/moments.js';

/** The round width nearest to `wanted` that is a whole multiple of the values' grain. */
export function roundWidth(wanted: number, grain: number): number {
  const round = roundStep(wanted || 1);
  if (!grain || isWhole(round / grain)) return round;
  return +(grain * Math.max(1, roundStep(wanted / grain || 1))).toPrecision(12);
}

/** Multiples of a step around a range. A high end on an edge gets the bin that starts there. */
export function roundEdges([low, high]: Range, step: number): number[] {
  const first = Math.floor(low / step + 1e-9) * step;
  const last = (Math.floor(high / step + 1e-9) + 1) * step;
  const edges = Number.isFinite(last - first)
    ? multiples(step, [first, last])
    : [];
  return edges.length > 1 ? edges : [...evenEdges([low, high], 1)];
}

/** A whole number of bins to each power of ten. Narrow ones would fall between small whole numbers. */
export function logEdges(
  range: Range,
  wanted: number,
  isWholeNumbers: boolean,
): number[] {
  const [from, to] = range.map(Math.log10);
  const decades = (to - from) / wanted;
  const most = isWholeNumbers && from < 1 ? 3 : to - from < 1 ? 1000 : 10;
  const step =
    decades > 1
      ? Math.ceil(decades)
      : 1 / Math.min(most, Math.round(1 / decades));
  return roundEdges([from, to], step).map(
    (power) => +(10 ** power).toPrecision(12),
  );
}

/** Years, months, weeks, days or hours, so that like periods are compared. None is shorter than the step between `times`. */
export function calendarEdges(
  [low, high]: Range,
  wanted: number,
  times: Values,
): number[] {
  const distinct = Float64Array.from(new Set(times)).sort();
  const grain = distinct.length > 2 ? commonStep(distinct) : 0;
  // Months hold four weekly values or five.
  if (grain > DAY && grain < 28 * DAY && high - low < 200 * grain) {
    const width = roundWidth((high - low) / wanted, grain);
    const first = low - ((((low - distinct[0]) % grain) + grain) % grain);
    return roundEdges([0, high - first], width).map((edge) => first + edge);
  }
  const shortest = distinct
    .slice(1)
    .reduce((gap, time, at) => Math.min(gap, time - distinct[at]), high - low);
  const span = high - low || 1000;
  for (
    let count = Math.min(wanted, distinct.length);
    count >= 1;
    count /= 1.3
  ) {
    const ticks = timeTicks([low - span, high + span], 3 * count, 'en').map(
      ({ value }) => value,
    );
    const first = ticks.findLastIndex((time) => time <= low);
    const last = ticks.findIndex((time) => time > high);
    if (first >= 0 && last >= 0 && ticks[1] - ticks[0] >= 0.9 * shortest)
      return ticks.slice(first, last + 1);
  }
  return [...evenEdges([low, high], 1)];
}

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

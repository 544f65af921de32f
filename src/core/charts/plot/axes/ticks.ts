import { formatTime } from '../../../format/date-format.js';
import { inView, WARPS } from '../../../guides/scale.js';
import { decades, warpedTicks } from '../../../guides/ticks/decade-ticks.js';
import { linearTicks, multiples } from '../../../guides/ticks/number-ticks.js';
import { durationTicks, timeTicks } from '../../../guides/ticks/time-ticks.js';
import { DAY } from '../../../input/cells/durations.js';
import { isGiven } from '../../../keywords/options.js';
import type { LayoutContext } from '../../../layout/context.js';
import type { Range, Tick } from '../kind.js';
import { MAX_TICKS, refuseOver } from '../limits.js';
import type { Axis } from './axis.js';

/** About `count` major ticks, and never more categories than `most`. */
export function majorTicks(
  axis: Axis,
  count: number,
  most: number,
  { locale }: LayoutContext,
): Tick[] {
  const { plan, options, name } = axis;
  const range = inView(axis);
  const increment = options[`ticks_major_${name}_increment`];
  const isInside = ({ value }: Tick): boolean =>
    value >= range[0] && value <= range[1];
  if (plan.ticks)
    return plan.categories
      ? formatted(plan.ticks.filter(isInside), axis)
      : plan.ticks.filter(isInside);
  if (plan.categories) {
    const { categories } = plan;
    const shown: Range = [
      Math.max(0, range[0]),
      Math.min(categories.length - 1, range[1]),
    ];
    const stride = Math.max(
      1,
      Math.round(increment ?? 1),
      Math.ceil((shown[1] - shown[0]) / most),
    );
    return multiples(stride, shown).map((value) => ({
      value,
      label: axis.format(value),
    }));
  }

  const step = increment && increment * (plan.time ? DAY : 1);
  if (step)
    refuseOver(
      MAX_TICKS,
      (axis.limits[1] - axis.limits[0]) / step,
      `${name} ticks`,
      'Raise ticks_major_increment.',
    );
  // Zooming far out must not fail.
  const fixed =
    step && (range[1] - range[0]) / step <= MAX_TICKS ? step : undefined;
  // Over several years, half years are clutter.
  const isLong =
    axis.measure.type === 'time' && range[1] - range[0] > 3.5 * 365 * DAY;
  const grain = isLong ? 'year' : axis.measure.grain;
  const ticksAt = (about: number): Tick[] =>
    plan.time
      ? formatted(timeTicks(range, about, locale, { fixed, grain }), axis)
      : labelled(numberTicks(axis, range, about, fixed ?? axis.step), axis);
  // A format that is coarser than the ticks would write one text twice.
  for (let about = count; axis.given && !fixed && about > 1; about /= 1.4) {
    const ticks = ticksAt(about);
    const repeats = ticks.some(
      ({ label }, at) => label === ticks[at - 1]?.label,
    );
    if (!repeats) return ticks;
  }
  return ticksAt(count);
}

function numberTicks(
  axis: Axis,
  range: Range,
  count: number,
  step?: number,
): number[] {
  const { type } = axis;
  if (step)
    return multiples(step, range).filter(
      (value) => !Number.isNaN(WARPS[type].to(value)),
    );
  if (type !== 'linear') return warpedTicks(type, range, count);
  return axis.measure.type === 'duration'
    ? durationTicks(range, count)
    : linearTicks(range, count, axis.isWhole());
}

/** Ticks in the format that a keyword gives, if one does. */
export function formatted(ticks: readonly Tick[], { given }: Axis): Tick[] {
  return ticks.map(({ value, label }) => ({
    value,
    label: given?.(value) ?? label,
  }));
}

/** Even steps between the major ticks, or each digit of each decade. */
export function minorTicks(
  axis: Axis,
  major: readonly Tick[],
  { locale }: LayoutContext,
): Tick[] {
  const { plan, type } = axis;
  const [low, high] = inView(axis);
  const majors = major.map((tick) => tick.value);
  if (plan.ticks || majors.length < 2) return [];
  const between = axis.options[`ticks_minor_${axis.name}_number`];
  let values: number[] = [];
  if (
    type !== 'linear' &&
    !isGiven(axis.options, `ticks_minor_${axis.name}_number`) &&
    decades(type, [low, high], [1]).length > 1
  ) {
    const digits = [1, 2, 3, 4, 5, 6, 7, 8, 9];
    values = decades(type, [low, high], digits).filter(
      (value) => !majors.includes(value),
    );
  } else {
    const last = majors.length - 1;
    const ends = [
      2 * majors[0] - majors[1],
      ...majors,
      2 * majors[last] - majors[last - 1],
    ];
    for (let at = 1; at < ends.length; at++) {
      const step = (ends[at] - ends[at - 1]) / (between + 1);
      for (let part = 1; part <= between; part++)
        values.push(+(ends[at - 1] + part * step).toPrecision(13));
    }
  }
  values = values
    .filter((value) => value >= low && value <= high)
    .slice(0, MAX_TICKS);
  if (plan.categories || plan.time) {
    return values.map((value) => ({
      value,
      label: plan.time
        ? (axis.given?.(value) ?? formatTime(value, locale))
        : '',
    }));
  }
  return labelled(values, axis, false);
}

/** A figure is measured at several sizes, which mostly have the same ticks. */
const written = new WeakMap<Axis, Map<string, Tick[]>>();

function labelled(
  values: readonly number[],
  axis: Axis,
  even = axis.type === 'linear',
): Tick[] {
  if (!written.has(axis)) written.set(axis, new Map());
  const known = written.get(axis)!;
  const key = `${even} ${values}`;
  if (!known.has(key)) {
    const write = axis.tickWriter(values, even);
    known.set(
      key,
      values.map((value) => ({ value, label: write(value) })),
    );
  }
  return known.get(key)!;
}

import { DAY } from '../../../input/cells/durations.js';
import type { LayoutContext } from '../../../layout/context.js';
import type { Range, Tick } from '../kind.js';
import { MAX_TICKS, refuseOver } from '../limits.js';
import type { Axis } from './axes.js';
import { warpedTicks } from './decade-ticks.js';
import { linearTicks, multiples } from './number-ticks.js';
import { inView, WARPS } from './scale.js';
import { labelled } from './tick-texts.js';
import { timeTicks } from './time-ticks.js';

/** About `count` major ticks, and never more categories than `most`. */
export function majorTicks(
  axis: Axis,
  count: number,
  most: number,
  { locale }: LayoutContext,
): Tick[] {
  const { plan, options, name, type } = axis;
  const range = inView(axis);
  const increment = options[`ticks_major_${name}_increment`];
  const isInside = ({ value }: Tick): boolean =>
    value >= range[0] && value <= range[1];
  if (plan.ticks) return plan.ticks.filter(isInside);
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
  if (plan.time) return timeTicks(range, count, locale, fixed);
  const values = fixed
    ? multiples(fixed, range).filter(
        (value) => !Number.isNaN(WARPS[type].to(value)),
      )
    : type === 'linear'
      ? linearTicks(range, count, plan.whole || axis.years)
      : warpedTicks(type, range, count);
  return labelled(values, axis, locale);
}

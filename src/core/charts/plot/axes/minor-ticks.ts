import { formatTime } from '../../../format/date-format.js';
import { isGiven } from '../../../keywords/options.js';
import type { LayoutContext } from '../../../layout/context.js';
import type { Tick } from '../kind.js';
import { MAX_TICKS } from '../limits.js';
import type { Axis } from './axes.js';
import { decades } from './decade-ticks.js';
import { inView } from './scale.js';
import { labelled } from './tick-texts.js';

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
      label: plan.time ? formatTime(value, locale) : '',
    }));
  }
  return labelled(values, axis, locale, false);
}

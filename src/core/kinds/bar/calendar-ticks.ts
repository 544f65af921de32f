import type { Tick } from '../../charts/plot/kind.js';
import { dateTicks } from '../samples/sequence.js';
import type { BarPanel } from './amounts.js';

const MOST_NAMED_DATES = 12;
const TICK_COUNT = 4;

/** Without `round_ticks`, a long run of dates has a few fixed ticks, if each of those has a bar. Zoomed bars are named one by one. */
export function calendarTicks(
  { options, context, table, x }: BarPanel,
  times: readonly number[] = [],
): Tick[] | undefined {
  const isThinned =
    table.typeOf(x[0]) === 'time' &&
    times.length > MOST_NAMED_DATES &&
    times.every((time, at) => !at || time > times[at - 1]) &&
    !options.round_ticks &&
    !options.bar_horizontal &&
    !options.ticks_major_x_increment &&
    !options.ticks?.length &&
    !Object.keys(context.view.domains ?? {}).length;
  if (!isThinned) return undefined;
  const ticks = dateTicks(times, TICK_COUNT, [0, times.length], context.locale);
  return ticks.every(({ value }) => Number.isInteger(value))
    ? ticks
    : undefined;
}

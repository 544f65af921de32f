import type { Tick } from '../../charts/plot/kind.js';
import { timeTicks } from '../../guides/ticks/time-ticks.js';
import { parseDate } from '../../input/cells/dates.js';
import type { LayoutContext } from '../../layout/context.js';

const MOST_NAMED_DATES = 12;
const TICK_COUNT = 4;

/** For a long run of dates, ticks at round ones. Undefined unless each of those has a bar, and while zoomed, when bars are named one by one. */
export function calendarTicks(
  dates: readonly string[],
  { locale, view }: LayoutContext,
): Tick[] | undefined {
  const isZoomed = Object.keys(view.domains ?? {}).length > 0;
  if (dates.length <= MOST_NAMED_DATES || isZoomed) return undefined;
  const times = dates.map((date) => parseDate(date));
  if (!times.every((time, at) => !at || time > times[at - 1])) return undefined;
  const range = [times[0], times[times.length - 1]] as const;
  const ticks = timeTicks(range, TICK_COUNT, locale).map(
    ({ value, label }) => ({
      value: times.indexOf(value),
      label,
    }),
  );
  return ticks.every(({ value }) => value >= 0) ? ticks : undefined;
}

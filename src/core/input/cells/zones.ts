// A time column holds what a clock shows. This file decides whose clock.
import { ChartError } from '../../chart-error.js';
import { quoted } from '../../suggest.js';
import { everyValue } from '../meaning/grain.js';
import { DAY, MINUTE } from './durations.js';
import { offsetOf } from './calendar.js';

/** How far a zone's clock is ahead of UTC at an instant. */
type OffsetAt = (instant: number) => number;

export interface Zoning {
  /** The zone to name beside the times, if they are not simply as written. */
  readonly zone?: string;
  /** What to show for a clock time that was written with this offset. */
  show(clock: number, offset: number): number;
}

const localOffset: OffsetAt = (instant) =>
  -new Date(instant).getTimezoneOffset() * MINUTE;
const IN_UTC: Zoning = { zone: 'UTC', show: (clock, offset) => clock - offset };
export const AS_WRITTEN: Zoning = { show: (clock) => clock };
const zonings = new Map<string, Zoning>();

/** The keyword `time_zone`. */
export function zoningIn(zone: string): Zoning {
  if (/^utc$/i.test(zone)) return IN_UTC;
  if (/^local$/i.test(zone)) return shifted(localOffset);
  if (!zonings.has(zone))
    zonings.set(zone, { ...shifted(offsetsIn(zone)), zone });
  return zonings.get(zone)!;
}

function shifted(offsetAt: OffsetAt): Zoning {
  return { show: (clock, offset) => clock - offset + offsetAt(clock - offset) };
}

/** The first row whose clock has been put back, so that it and the row before are shown out of order or as one time. -1 if none. */
export function firstRepeatedTime(
  shown: Float64Array,
  instantAt: (row: number) => number,
): number {
  return shown.findIndex((time, row) => {
    const step = row && instantAt(row) - instantAt(row - 1);
    return !!step && step * (time - shown[row - 1]) <= 0;
  });
}

/** For bare instants: `Date` objects, epoch numbers, Arrow's timestamps. Midnights are days, and need no zone. */
export function zoningOfInstants(
  instants: Float64Array,
  mayBeLocal: boolean,
): Zoning {
  if (everyValue(instants, (time) => time % DAY === 0)) return AS_WRITTEN;
  const sinceMidnight = (time: number): number => {
    const date = new Date(time);
    return (
      date.getHours() +
      date.getMinutes() +
      date.getSeconds() +
      date.getMilliseconds()
    );
  };
  if (!mayBeLocal || !everyValue(instants, (time) => !sinceMidnight(time)))
    return IN_UTC;
  // Offsets before standard time have seconds, which getTimezoneOffset may drop.
  return {
    show: (clock, offset) =>
      Math.round((clock - offset + localOffset(clock - offset)) / DAY) * DAY,
  };
}

/** For times written with offsets, which are NaN where there is none. */
export function zoningOfOffsets(
  clocks: Float64Array,
  offsets: Float64Array,
): Zoning {
  const first = offsets.find((offset) => !Number.isNaN(offset));
  if (everyValue(offsets, (offset) => offset === first))
    return first ? AS_WRITTEN : zoningOfInstants(clocks, false);
  const instants = clocks.map((clock, row) => clock - (offsets[row] || 0));
  const rows = [...clocks.keys()]
    .filter((row) => !Number.isNaN(clocks[row]))
    .sort((a, b) => instants[a] - instants[b]);
  const keepsOrder = rows.every((row, at) => {
    const before = rows[at - 1] ?? row;
    return (
      Math.sign(clocks[row] - clocks[before]) ===
      Math.sign(instants[row] - instants[before])
    );
  });
  return keepsOrder ? AS_WRITTEN : IN_UTC;
}

function offsetsIn(timeZone: string): OffsetAt {
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat('en', {
      timeZone,
      timeZoneName: 'longOffset',
    });
  } catch {
    throw new ChartError(
      'bad-keyword',
      `time_zone is ${quoted(timeZone)}. Use a name such as "Europe/Paris", or "local" or "UTC".`,
    );
  }
  const exact: OffsetAt = (instant) =>
    Math.abs(instant) < 8e15
      ? (offsetOf(
          /[+-]\d\d:\d\d/.exec(format.format(instant).replace('−', '-'))?.[0] ??
            '',
        ) ?? 0)
      : 0;
  // Asking is slow, and clocks change on few days.
  const atMidnight = new Map<number, number>();
  function onDay(day: number): number {
    if (!atMidnight.has(day)) atMidnight.set(day, exact(day * DAY));
    return atMidnight.get(day)!;
  }
  return (instant) => {
    const day = Math.floor(instant / DAY);
    return onDay(day) === onDay(day + 1) ? onDay(day) : exact(instant);
  };
}

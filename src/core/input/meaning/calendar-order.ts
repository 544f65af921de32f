// The order of months, weekdays, quarters and other labels that name a time.
import { placeInCycle } from '../cells/calendar-names.js';
import { parseDate } from '../cells/dates.js';
import { isSurelyDuration, secondsOf } from '../cells/duration-cells.js';
import type { LevelOrder } from '../types.js';

interface Calendar {
  /** Negative or NaN if the label is none of its own. */
  placeOf(label: string, locale?: string): number;
  /** For one that comes round again: the number of its places. */
  readonly length?: number;
  /** Where a year or a week often starts, besides the first place. */
  readonly starts?: readonly number[];
}

const SEASONS = ['spring', 'summer', 'autumn', 'winter'];
const PARTS_OF_DAY = ['morning', 'noon', 'afternoon', 'evening', 'night'];

const CALENDARS: readonly Calendar[] = [
  {
    placeOf: (label, locale) => placeInCycle('month', label, locale),
    length: 12,
    starts: [3, 6, 8, 9],
  },
  {
    placeOf: (label, locale) => placeInCycle('weekday', label, locale),
    length: 7,
    starts: [6],
  },
  { placeOf: quarterOf, length: 4 },
  {
    placeOf: (label) =>
      SEASONS.indexOf(label.toLowerCase().replace('fall', 'autumn')),
    length: 4,
    starts: [3],
  },
  { placeOf: (label) => PARTS_OF_DAY.indexOf(label.toLowerCase()) },
  { placeOf: dayInYear, length: 12 * 31 },
  {
    placeOf: (label) =>
      +(
        /^(?:w|wk|week|kw|day|month|year|fy) ?(\d{1,4})$/i.exec(label)?.[1] ??
        NaN
      ),
  },
  {
    placeOf: (label) =>
      +(
        /^(?:fy ?)?([12]\d{3})(?:s|[-/–]\d\d(?:\d\d)?)?$/i.exec(label)?.[1] ??
        NaN
      ),
  },
  { placeOf: (label, locale) => parseDate(label, locale) - Date.UTC(100, 0) },
  {
    placeOf: (label) =>
      isSurelyDuration(label) ? secondsOf(label, false) : NaN,
  },
];

/** `repeat` says that the labels come from a column that has each several times, so that their own order says little. */
export function calendarOrder(
  labels: readonly string[],
  locale: string | undefined,
  repeat: boolean,
): LevelOrder | undefined {
  for (const calendar of CALENDARS) {
    const placeOf = (label: string): number => calendar.placeOf(label, locale);
    if (!labels.slice(0, 3).some((label) => placeOf(label) >= 0)) continue;
    const places = new Map(labels.map((label) => [label, placeOf(label)]));
    const own = labels.filter((label) => places.get(label)! >= 0);
    if (own.length < 2 || own.length * 4 < labels.length * 3) continue;
    const apart = labels.filter((label) => !(places.get(label)! >= 0));
    const start = startOf(
      own.map((label) => places.get(label)!),
      calendar,
      repeat,
    );
    const rankOf = (label: string): number =>
      places.get(label)! + (places.get(label)! < start ? calendar.length! : 0);
    own.sort((a, b) => rankOf(a) - rankOf(b));
    return { kind: 'calendar', levels: [...own, ...apart], apart };
  }
}

/** Labels that run on from December into January, as a fiscal year's do, keep their start. */
function startOf(
  places: readonly number[],
  { length, starts }: Calendar,
  repeat: boolean,
): number {
  if (!length) return 0;
  const steps = places
    .slice(1)
    .map((place, at) => (place - places[at] + length) % length);
  const isOneTurn = steps.reduce((a, b) => a + b, 0) < length;
  const runsOn =
    isOneTurn && steps.every((step) => step <= Math.ceil(length / 11));
  const isWhole = places.length === length;
  return runsOn && (!repeat || !isWhole || starts?.includes(places[0]))
    ? places[0]
    : 0;
}

function quarterOf(label: string): number {
  const match =
    /^(?:q|qtr ?|quarter )([1-4])$|^([1-4])(?:q|(?:st|nd|rd|th) (?:quarter|qtr))$/i.exec(
      label,
    );
  return match ? +(match[1] ?? match[2]) - 1 : NaN;
}

/** "Jan 5" and "5 Jan". */
function dayInYear(label: string, locale?: string): number {
  if (!/\d/.test(label)) return NaN;
  const match =
    /^(?:([^\d\s.-]+)\.?[- ](\d\d?)|(\d\d?)\.?[- ]([^\d\s.-]+)\.?)$/.exec(
      label,
    );
  const month = match
    ? placeInCycle('month', match[1] ?? match[4], locale)
    : -1;
  return month < 0 ? NaN : month * 31 + +(match![2] ?? match![3]) - 1;
}

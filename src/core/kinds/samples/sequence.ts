// Categories that are dates or numbers, as under bars and along a heatmap.
import { linearTicks } from '../../guides/ticks/number-ticks.js';
import { timeTicks } from '../../guides/ticks/time-ticks.js';
import type { AxisPlan, Panel, Range, Tick } from '../../charts/plot/kind.js';
import { dateLabels } from '../../format/date-format.js';
import { measureFormat } from '../../format/measure.js';
import { formatNumber } from '../../format/number-format.js';
import { DAY, HOUR, MINUTE, SECOND } from '../../input/cells/durations.js';
import { isoText } from '../../input/cells/iso-text.js';
import { valuesByCode } from '../../input/columns/column.js';
import { commonStep } from '../../stats/grain.js';
import { quoted } from '../../suggest.js';
import type { sequenceKeywords } from './keywords.js';
import { withSkippedNames } from './skipped-names.js';

type SequencePanel = Panel<typeof sequenceKeywords>;

const MONTH = 30.436875 * DAY;
const UNITS = [MONTH, 7 * DAY, DAY, HOUR, MINUTE, SECOND, 1];
/** How far from a whole number of units a date may lie, as the ends of months do. */
const LEEWAY = 0.15;
/** Empty places may take an axis up to this many places, or four for each that is filled. */
const MOST_PLACES = 1500;
/** Fewer numbers than this are names, unless they are periods. */
const FEWEST_IN_RUN = 10;

/** A bar among empty places widens to at most one part in this many of the axis. */
const SPARSE_PLACES = 20;
/** So few places each keep their name, which may wrap. */
const MOST_NAMED = 6;

/** The places along an axis. */
export interface Sequence {
  readonly labels: readonly string[];
  /** The date or number at each place, if the labels are those. It is NaN for "Other". */
  readonly values?: readonly number[];
  /** How many places a bar may cover, where the filled ones lie far apart. */
  readonly room?: number;
}

/** A column's labels, with a place for each period between them that has no row. Call it inside `remember`. */
export function sequenceOf(
  panels: readonly SequencePanel[],
  column: string,
  labels: readonly string[],
  mayFill = true,
): Sequence {
  const [{ table, options, context }] = panels;
  const type = table.typeOf(column);
  if (type === 'text') {
    const keepsGaps = mayFill && options.keep_gaps && !options.ticks?.length;
    return {
      labels: keepsGaps ? withSkippedNames(labels, context.locale) : labels,
    };
  }
  const values = valuesOfLabels(panels, column, labels);
  if (!values) return { labels };
  const closed = { labels, values };
  if (
    !mayFill ||
    labels.length < 3 ||
    !directionOf(values) ||
    !options.keep_gaps
  )
    return closed;

  const isPeriod = type === 'time' || table.meaning(column).role === 'period';
  const unit = type === 'time' ? unitOf(values) : 1;
  const counts = values.map((value) => Math.round((value - values[0]) / unit));
  const step = commonStep(counts) * directionOf(values);
  const length = counts[counts.length - 1] / step + 1;
  if (type !== 'time' && !values.every(Number.isInteger)) return closed;
  const isRun = labels.length >= FEWEST_IN_RUN && length <= 2 * labels.length;
  if (length === labels.length || !(isPeriod || isRun)) return closed;
  if (length > Math.max(MOST_PLACES, 4 * labels.length)) {
    context.warn(
      `The values of ${quoted(column)} are drawn evenly, though the gaps between them are uneven. Use kind="line" or kind="scatter" to show the gaps.`,
    );
    return closed;
  }

  const gaps = counts.slice(1).map((count, at) => (count - counts[at]) / step);
  const given = new Map(counts.map((count, at) => [count / step + 0, at]));
  const places = Array.from({ length }, (_, place): [string, number] => {
    const at = given.get(place);
    if (at !== undefined) return [labels[at], values[at]];
    const value =
      unit === MONTH
        ? monthsLater(values[0], place * step)
        : values[0] + place * step * unit;
    return [type === 'time' ? isoText(value) : `${value}`, value];
  });
  return {
    labels: places.map(([label]) => label),
    values: places.map(([, value]) => value),
    room: Math.max(1, Math.min(length / SPARSE_PLACES, ...gaps)),
  };
}

/** Undefined if a label is in no row, as one of `x_range` may be. */
export function valuesOfLabels(
  panels: readonly Panel[],
  column: string,
  labels: readonly string[],
): number[] | undefined {
  const found = new Map<string, number>();
  const tables = panels.map(({ table }) => table);
  for (const table of [...tables, undefined]) {
    if (labels.every((label) => found.has(label))) break;
    const source = table ?? panels[0].unfiltered;
    const values = source.find(column) && source.peek(column);
    if (!values) return undefined;
    const own = source.categories(column);
    const byCode = valuesByCode(own, values);
    own.labels.forEach((label, code) => found.set(label, byCode[code]));
  }
  const values = labels.map((label) => found.get(label) ?? NaN);
  return values.every(Number.isFinite) ? values : undefined;
}

/** 1 if the values rise all the way, -1 if they fall, and otherwise 0. */
function directionOf(values: readonly number[]): number {
  const sign = Math.sign(values[1] - values[0]);
  const holds = values.every(
    (value, at) => !at || Math.sign(value - values[at - 1]) === sign,
  );
  return holds ? sign : 0;
}

/** The longest unit that the times are whole numbers of apart. */
function unitOf(times: readonly number[]): number {
  const fits = (unit: number): boolean => {
    const leeway = unit === 7 * DAY ? LEEWAY / 7 : LEEWAY;
    return times.every((time, at) => {
      const count = (time - times[0]) / unit;
      const isApart = !at || Math.abs(time - times[at - 1]) > unit / 2;
      return isApart && Math.abs(count - Math.round(count)) < leeway;
    });
  };
  return UNITS.find(fits) ?? 1;
}

/** The same day of the month, or the last day of a shorter one. */
function monthsLater(time: number, months: number): number {
  const date = new Date(time);
  const day = date.getUTCDate();
  date.setUTCMonth(date.getUTCMonth() + months + 1, 0);
  return date.setUTCDate(Math.min(day, date.getUTCDate()));
}

/** The axis for a sequence: dates at their own grain, and round ticks where there is no room to name each place. */
export function sequenceAxis(
  {
    table,
    options,
    context,
  }: Panel<Pick<typeof sequenceKeywords, 'round_ticks'>>,
  column: string,
  { labels, values }: Sequence,
): AxisPlan {
  if (!values) return { categories: labels };
  const { locale } = context;
  const isTime = table.typeOf(column) === 'time';
  const { type, grain } = table.meaning(column);
  const isQuarters =
    grain === 'quarter' && (options.round_ticks || /\p{L}/u.test(labels[0]));
  const dates =
    isTime &&
    (isQuarters
      ? values.map((time) => measureFormat({ type, grain }, locale)(time))
      : dateLabels(values.filter(Number.isFinite), locale));
  const isEven =
    isTime ||
    (type === 'number' &&
      values.every((value, at) => {
        const even = values[0] + at * (values[1] - values[0]);
        return Math.abs(value - even) < Math.abs(values[1] - values[0]) / 100;
      }));
  const isRun = isEven && values.length > MOST_NAMED && directionOf(values);
  const write = (value: number): string =>
    grain === 'year' ? `${value}` : formatNumber(value, locale);
  const roundTicks = (count: number, inView: Range): Tick[] =>
    isTime
      ? dateTicks(values, count, inView, locale).map(({ value, label }) => ({
          value,
          label: isQuarters && dates && /\D/.test(label) ? dates[value] : label,
        }))
      : numberTicks(values, count, inView).map((place) => ({
          value: place,
          label: write(values[place]),
        }));
  return {
    categories: labels,
    ...(dates && { format: (at) => dates[at] || labels[at] }),
    // Clock times are named as they were written, so an empty place has no name.
    ...(type === 'duration' && {
      format: (at) => (labels[at] === `${values[at]}` ? '' : labels[at]),
    }),
    ...(isRun && options.round_ticks && { roundTicks }),
  };
}

/** The first and the last place in view, and the range of their values. */
function visible(
  values: readonly number[],
  [from, to]: Range,
): { first: number; last: number; range: Range } {
  const last = Math.max(0, Math.min(values.length - 1, Math.floor(to)));
  const first = Math.min(last, Math.max(0, Math.ceil(from)));
  const ends = [values[first], values[last]];
  return { first, last, range: [Math.min(...ends), Math.max(...ends)] };
}

/** The places of round values; failing those, evenly spaced places. */
function numberTicks(
  values: readonly number[],
  count: number,
  inView: Range,
): number[] {
  const { first, last, range } = visible(values, inView);
  const placeOf = (value: number): number =>
    (value - values[0]) / (values[1] - values[0]);
  const round = linearTicks(range, count)
    .map(placeOf)
    .filter((place) => Math.abs(place - Math.round(place)) < 1e-6)
    .map(Math.round);
  if (round.length > 1) return round.sort((a, b) => a - b);
  const stride = Math.max(1, Math.ceil((last - first) / count));
  return Array.from(
    { length: Math.floor((last - first) / stride) + 1 },
    (_, at) => first + at * stride,
  );
}

/** Round dates, each under the period that starts there, or between two places. */
export function dateTicks(
  times: readonly number[],
  count: number,
  inView: Range,
  locale: string,
): Tick[] {
  const { first, last, range } = visible(times, inView);
  const rising = times[0] < times[1] ? times : times.toReversed();
  const most = Math.max(1, (last - first) / 2);
  const ticks = timeTicks(range, Math.min(count, most), locale).flatMap(
    ({ value, label }) => {
      const next = rising.findIndex((time) => time >= value);
      if (next < 0) return [];
      const gap = next ? rising[next] - rising[next - 1] : Infinity;
      const place =
        gap >= 28 * DAY ? next : next - (rising[next] - value) / gap;
      return {
        value: rising === times ? place : times.length - 1 - place,
        label,
      };
    },
  );
  return ticks.sort((a, b) => a.value - b.value);
}

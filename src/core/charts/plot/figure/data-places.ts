import { ChartError, type Warn } from '../../../chart-error.js';
import { parseDate } from '../../../input/cells/dates.js';
import { readValue } from '../../../keywords/options.js';
import { didYouMean, quoted } from '../../../suggest.js';
import { position } from '../keywords/axis-keywords.js';
import type { AxisPlan, Panel, Tick } from '../kind.js';

const NAMES_LISTED = 12;

/** The value on an axis that a keyword gives as a number, a date or a name. A name that the axis lacks is an error, or with `warn` NaN. */
export function placeOn(
  axis: AxisPlan = {},
  raw: unknown,
  panel: Panel,
  what: string,
  warn?: Warn,
): number | undefined {
  if (raw === undefined || raw === null) return undefined;
  const named = namedPlace(axis, raw);
  if (named !== undefined) return named;
  const written = textOf(raw);
  const { categories, time } = axis;
  if (!categories && !axis.names) {
    if (time && !Number.isNaN(startOfYear(written)))
      return startOfYear(written);
    const value = Number.isNaN(+written) ? asCell(written, axis, panel) : NaN;
    return Number.isNaN(value)
      ? readValue(panel.options, position, raw, what)
      : value;
  }

  const value = valueOf(written);
  const labels = categories ?? namesOn(axis).map(({ label }) => label);
  const isPosition = value >= -0.5 && value <= labels.length + 0.5;
  const place =
    amongCategories(categories ?? [], value) ??
    amongCategories(categories ?? [], startOfYear(written)) ??
    (isPosition ? value : undefined);
  if (place !== undefined) return place;
  const message = `${what} is ${quoted(raw)}, which is not on the axis.${didYouMean(written, labels)} Use one of ${labels.slice(0, NAMES_LISTED).map(quoted).join(', ')}.`;
  if (!warn) throw new ChartError('bad-keyword', message);
  warn(message);
  return NaN;
}

export function isNameOn(axis: AxisPlan | undefined, raw: unknown): boolean {
  return namedPlace(axis ?? {}, raw) !== undefined;
}

/** A category goes by its text in the data, and by that on its tick. */
function namesOn({
  categories,
  format,
  names,
  ticks = [],
}: AxisPlan): readonly Tick[] {
  if (!categories) return names ?? ticks;
  return [
    ...categories.map((label, value) => ({ value, label })),
    ...(format
      ? categories.map((_, value) => ({ value, label: format(value) }))
      : []),
  ];
}

function namedPlace(axis: AxisPlan, raw: unknown): number | undefined {
  if (raw === undefined || raw === null) return undefined;
  const names = namesOn(axis);
  const written = textOf(raw);
  const found =
    names.find(({ label }) => label === written) ??
    names.find(({ label }) => label.toLowerCase() === written.toLowerCase());
  return found?.value;
}

/** A date or a duration, read as the cells of the plotted column are. */
function asCell(
  written: string,
  { time }: AxisPlan,
  { table, x, y }: Panel,
): number {
  const wanted = time ? 'time' : 'duration';
  const meanings = [...x, ...y].map((column) => table.meaning(column));
  return meanings.find(({ type }) => type === wanted)?.parse?.(written) ?? NaN;
}

/** A Date is its milliseconds, and any other object no place at all. */
function textOf(raw: unknown): string {
  if (raw instanceof Date) return `${+raw}`;
  return typeof raw === 'object' ? quoted(raw) : String(raw).trim();
}

function startOfYear(text: string): number {
  return /^\d{4}$/.test(text) ? Date.UTC(+text, 0) : NaN;
}

function valueOf(label: string): number {
  return Number.isNaN(+label) ? parseDate(label) : +label;
}

/** Where a value lies among categories that are rising numbers or dates. */
function amongCategories(
  categories: readonly string[],
  value: number,
): number | undefined {
  const values = categories.map(valueOf);
  const isRising = values.every((one, at) => !at || one > values[at - 1]);
  const after = values.findIndex((one) => one >= value);
  if (!isRising || after < 0) return undefined;
  if (values[after] === value) return after;
  const gap = values[after] - values[after - 1];
  return after ? after - (values[after] - value) / gap : undefined;
}

import { ChartError } from '../../../chart-error.js';
import { parseDate } from '../../../input/cells/dates.js';
import { readValue } from '../../../keywords/options.js';
import { didYouMean, quoted } from '../../../suggest.js';
import { position } from '../keywords/axis-keywords.js';
import type { AxisPlan, Panel } from '../kind.js';

/** The value on an axis that a keyword gives as a number, a date or a name. `what` names the keyword in errors. */
export function placeOn(
  axis: AxisPlan = {},
  raw: unknown,
  { options }: Pick<Panel, 'options'>,
  what: string,
): number | undefined {
  if (raw === undefined || raw === null) return undefined;
  const { categories, time, ticks = [] } = axis;
  const names = categories
    ? categories.flatMap((label, value) => [
        { value, label },
        { value, label: axis.format?.(value) ?? label },
      ])
    : (axis.names ?? ticks);
  const written = String(raw).trim();
  const named =
    names.find(({ label }) => label === written) ??
    names.find(({ label }) => label.toLowerCase() === written.toLowerCase());
  if (named) return named.value;

  const isYear = time && /^\d{4}$/.test(written);
  const read = (): number | undefined =>
    isYear ? Date.UTC(+written, 0) : readValue(options, position, raw, what);
  if (!categories && !axis.names) return read();
  const isValue = raw instanceof Date || !Number.isNaN(valueOf(written));
  if (isValue) {
    const value = read() ?? NaN;
    return amongCategories(categories ?? [], value) ?? value;
  }
  const labels = names.map(({ label }) => label);
  throw new ChartError(
    'bad-keyword',
    `${what} is ${quoted(raw)}, which is not on the axis.${didYouMean(written, labels)} Use one of ${[...new Set(labels)].slice(0, 12).map(quoted).join(', ')}.`,
  );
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

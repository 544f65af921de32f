import { formatDuration, type Measure } from './measure.js';
import { formatNumber, shortNumber } from './number-format.js';
import { withUnit } from './unit.js';

/** A part or a total, with its column's unit, or as a span of time. `short` gives three digits or so, and 12M. */
export function amountText(
  value: number,
  quantity: Measure | undefined,
  locale: string,
  { short = false } = {},
): string {
  if (quantity?.type === 'duration') return formatDuration(value, locale);
  const number = (short ? shortNumber : formatNumber)(value, locale);
  return withUnit(number, quantity?.unit, locale);
}

/** An amount as a template's field, which shows as `amountText` unless the template gives a format. */
export function amountField(
  value: number,
  quantity: Measure | undefined,
  locale: string,
): { value: number; text: string } {
  return { value, text: amountText(value, quantity, locale) };
}

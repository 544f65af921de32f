import type { Unit } from '../input/types.js';
import { formatNumber } from './number-format.js';

/** A written number with its column's unit: `−$5`, `12%`, `3 kg`. */
export function withUnit(number: string, unit: Unit | undefined): string {
  if (!unit) return number;
  const { text, leads } = unit;
  if (!leads) return /^[%‰°]/.test(text) ? number + text : `${number} ${text}`;
  const gap = /\p{L}$/u.test(text) ? ' ' : '';
  return number.replace(/^[-−+]?/, (sign) => sign + text + gap);
}

/** An amount as a template's field: with its unit, unless the template gives a format. */
export function amountField(
  value: number,
  unit: Unit | undefined,
  locale: string,
): { value: number; text: string } {
  return { value, text: withUnit(formatNumber(value, locale), unit) };
}

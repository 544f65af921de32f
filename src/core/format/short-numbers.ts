import { formatNumber, numberFormat } from './number-format.js';

/** Three significant digits, but never fewer than the whole part has. */
export function roughNumber(value: number, locale: string): string {
  const rounded =
    Math.abs(value) >= 100 ? Math.round(value) : +value.toPrecision(3);
  return formatNumber(rounded, locale);
}

/** As `roughNumber`, with large values shortened: 1.2M. */
export function shortNumber(value: number, locale: string): string {
  const size = Math.abs(value);
  if (size < 1e5 || size >= 1e15) return roughNumber(value, locale);
  return numberFormat(locale, {
    notation: 'compact',
    maximumSignificantDigits: 3,
  }).format(value);
}

import { CURRENCY } from './affixes.js';

export type DecimalMark = '.' | ',';

const LONGEST_NUMBER = 400;
const UNIT = new RegExp(`${CURRENCY.source}|%$|^%`, 'u');
const FULL_WIDTH = /[！-～]/g;
const WITH_POINT =
  /^(\d*|[1-9]\d{0,2}(,\d\d)*([,\s'’]\d{3})+)(\.\d*)?(e[+-]?\d+)?$/i;
const WITH_COMMA = /^(\d*|[1-9]\d{0,2}([.\s'’]\d{3})+)(,\d+)?(e[+-]?\d+)?$/i;

/**
 * One number as people write it, or NaN. With no column to settle it, a point is decimal
 * and `1,234` is a thousand and more; `1,5` can only be one and a half.
 */
export function parseNumber(text: string): number {
  const trimmed = text.trim();
  const value = readNumber(trimmed, '.');
  return Number.isNaN(value) ? readNumber(trimmed, ',') : value;
}

export function isNumber(text: string): boolean {
  return !Number.isNaN(parseNumber(text));
}

/** Trimmed text as a number with this decimal mark, or NaN. */
export function readNumber(text: string, decimal: DecimalMark): number {
  if (text.length > LONGEST_NUMBER) return NaN;
  const bare = plainSigns(text).replace(UNIT, '').trim();
  const negative = /^\((.*)\)$|^-(.*)|(.*\d)-$/.exec(bare);
  const signless = negative
    ? (negative[1] ?? negative[2] ?? negative[3])
    : bare.replace(/^\+/, '');
  const digits = signless.replace(/%$/, '').trim();
  const sign = negative ? -1 : 1;
  if (/^(inf|infinity|∞)$/i.test(digits)) return sign * Infinity;
  return sign * readDigits(digits, decimal);
}

/** Full-width digits and typographic minus signs as ASCII. */
export function plainSigns(text: string): string {
  if (!/[！-～−–]/.test(text)) return text;
  return text
    .replace(FULL_WIDTH, (mark) => mark.normalize('NFKC'))
    .replace(/[−–]/g, '-');
}

/** Digits with their grouping and decimal marks, and nothing around them. */
export function readDigits(digits: string, decimal: DecimalMark): number {
  if (!(decimal === '.' ? WITH_POINT : WITH_COMMA).test(digits)) return NaN;
  return parseFloat(
    decimal === '.'
      ? digits.replace(/[,\s'’]/g, '')
      : digits.replace(/[.\s'’]/g, '').replace(',', '.'),
  );
}

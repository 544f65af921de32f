export type DecimalMark = '.' | ',';

const LONGEST_NUMBER = 400;
const MISSING =
  /^(|n\.?\/?a\.?|nan|nat|null|none|nil|missing|[-–—−.?…]{1,3}|\\N|<na>|#(n\/a|div\/0!|value!|num!|ref!))$/i;
const UNIT =
  /(?:US|[RACS]|NZ|HK)?\p{Sc}|%$|^%|\b(?:USD|EUR|GBP|CHF|JPY|kr\.?|zł|Kč)(?![a-z])/u;
const FULL_WIDTH = /[！-～]/g;
const WITH_POINT =
  /^(\d*|[1-9]\d{0,2}(,\d\d)*([,\s'’]\d{3})+)(\.\d*)?(e[+-]?\d+)?$/i;
const WITH_COMMA = /^(\d*|[1-9]\d{0,2}([.\s'’]\d{3})+)(,\d+)?(e[+-]?\d+)?$/i;

/** Whether trimmed text stands for no value among numbers or dates. */
export function isMissingWord(text: string): boolean {
  return MISSING.test(text);
}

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
  const bare = text
    .replace(FULL_WIDTH, (mark) => mark.normalize('NFKC'))
    .replace(/[−–]/g, '-')
    .replace(UNIT, '')
    .trim();
  const negative = /^\((.*)\)$|^-(.*)|(.*[.,]\d+)-$/.exec(bare);
  const signless = negative
    ? (negative[1] ?? negative[2] ?? negative[3])
    : bare.replace(/^\+/, '');
  const digits = signless.replace(/%$/, '').trim();
  const sign = negative ? -1 : 1;
  if (/^(inf|infinity|∞)$/i.test(digits)) return sign * Infinity;
  if (!(decimal === '.' ? WITH_POINT : WITH_COMMA).test(digits)) return NaN;
  const plain =
    decimal === '.'
      ? digits.replace(/[,\s'’]/g, '')
      : digits.replace(/[.\s'’]/g, '').replace(',', '.');
  return sign * parseFloat(plain);
}

const POWERS_OF_TEN = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14,
  1e15,
];

/**
 * A span such as `-12.5` read from character codes, with no string made. NaN for anything
 * else, codes such as `007` included. Up to 15 digits, one division rounds exactly.
 */
export function plainNumber(text: string, start: number, end: number): number {
  const first = text.charCodeAt(start) === 45 ? start + 1 : start;
  let whole = 0;
  let point = -1;
  for (let at = first; at < end; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit >= 0 && digit <= 9) whole = whole * 10 + digit;
    else if (digit === -2 && point < 0 && at > first) point = at;
    else return NaN;
  }
  if (end <= first) return NaN;
  if (point < 0 && end - first > 15) return NaN;
  if (point < 0 && end - first > 1 && text.charCodeAt(first) === 48) return NaN;
  if (end - first > 16) return +text.slice(start, end);
  const size = point < 0 ? whole : whole / POWERS_OF_TEN[end - point - 1];
  return first > start ? -size : size;
}

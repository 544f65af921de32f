// Python's format specification: [[fill]align][sign][z][#][0][width][grouping][.precision][type].
import { numberFormat } from './number-format.js';

const SPEC =
  /^(?:(?<fill>[^])?(?<align>[<>=^]))?(?<sign>[-+ ])?(?<z>z)?(?<alternate>#)?(?<zero>0)?(?<width>\d{1,3})?(?<grouping>[,_])?(?:\.(?<precision>\d{1,2}))?(?<type>[bcdeEfFgGnosxX%])?$/u;

type Parts = Partial<
  Record<
    | 'fill'
    | 'align'
    | 'sign'
    | 'z'
    | 'alternate'
    | 'zero'
    | 'width'
    | 'grouping'
    | 'precision'
    | 'type',
    string
  >
>;

const RADIXES: Partial<Record<string, number>> = { b: 2, o: 8, x: 16, X: 16 };

export function isFormatSpec(spec: string): boolean {
  return SPEC.test(spec);
}

/** Writes a value as Python's `format` does, with the separators and digits of a language. `spec` must pass `isFormatSpec`. */
export function formatBySpec(
  value: number | string,
  spec: string,
  locale: string,
): string {
  const parts: Parts = SPEC.exec(spec)?.groups ?? {};
  const { precision, type = '' } = parts;
  if (typeof value === 'number' && type !== 's')
    return numberBySpec(value, parts, locale);
  // A number's precision is not meant to cut the text that stands in its place.
  const length = precision && /^s?$/.test(type) ? +precision : undefined;
  return padded('', [...`${value}`].slice(0, length).join(''), parts, '<');
}

function numberBySpec(value: number, parts: Parts, locale: string): string {
  const { type = '', alternate, zero, width = 0 } = parts;
  const digits = digitsOf(Math.abs(value), parts);
  const isZero = /^[0.]+(e|$)/.test(digits);
  const isNegative =
    (value < 0 || Object.is(value, -0)) && !(isZero && (parts.z || !value));
  const sign = isNegative ? '-' : (parts.sign?.replace('-', '') ?? '');
  const prefix = sign + (alternate && RADIXES[type] ? `0${type}` : '');
  const align = parts.align ?? (zero ? '=' : '>');
  const written = (some: string): string => {
    const text = localized(some, parts, locale);
    return /[EFGX]/.test(type) ? text.toUpperCase() : text;
  };

  // Zeros that pad a number are grouped along with its digits.
  const padsWithZeros =
    align === '=' && (parts.fill ?? zero) === '0' && Number.isFinite(value);
  let all = digits;
  while (padsWithZeros && prefix.length + written(all).length < +width)
    all = `0${all}`;
  return padded(prefix, written(all), parts, align);
}

/** The digits of a size, with a point and no separators. */
function digitsOf(
  size: number,
  { type = '', precision, alternate }: Parts,
): string {
  if (!Number.isFinite(size)) return size > 0 ? 'inf' : 'nan';
  const radix = RADIXES[type];
  if (radix) return BigInt(Math.round(size)).toString(radix);
  if (type === 'c')
    return String.fromCodePoint(Math.min(Math.round(size), 0x10ffff));
  const isWhole = Number.isSafeInteger(size) && !precision && /^n?$/.test(type);
  if (type === 'd' || isWhole) return fixed(Math.round(size), 0);

  const places = Number(precision ?? 6);
  const digits = /[fF%]/.test(type)
    ? fixed(type === '%' ? size * 100 : size, places)
    : /[eE]/.test(type)
      ? scientific(size, places)
      : type || precision
        ? general(size, Math.max(1, places), Boolean(alternate), !type)
        : shortest(size);
  return alternate && !digits.includes('.')
    ? digits.replace(/e|$/, '.$&')
    : digits;
}

/** Whether all that is cut from these exact digits is a 5 after an even digit, which Python rounds down and JavaScript up. */
function tiesToEven(kept: string, cut: string): boolean {
  return /[02468]\.?$/.test(kept) && /^50*$/.test(cut);
}

function fixed(size: number, places: number): string {
  if (size >= 1e21)
    return `${BigInt(size)}${places ? '.' : ''}${'0'.repeat(places)}`;
  const exact = size.toFixed(100);
  const end = exact.length - 100 + places;
  return tiesToEven(exact.slice(0, end), exact.slice(end))
    ? exact.slice(0, end).replace(/\.$/, '')
    : size.toFixed(places);
}

function scientific(size: number, places: number): string {
  const [exact, power] = size.toExponential(100).split('e');
  const kept = exact.slice(0, places + 2);
  const written = tiesToEven(kept, exact.slice(places + 2))
    ? `${kept.replace(/\.$/, '')}e${power}`
    : size.toExponential(places);
  return written.replace(/(?<=[-+])\d$/, '0$&');
}

/** So many significant digits. With no type at all, Python turns to an exponent one place sooner and keeps a decimal. */
function general(
  size: number,
  significant: number,
  keepsZeros: boolean,
  isUntyped: boolean,
): string {
  const withExponent = scientific(size, significant - 1);
  const power = Number(withExponent.split('e')[1]);
  const isFixed = power >= -4 && power < significant - Number(isUntyped);
  const digits = isFixed ? fixed(size, significant - 1 - power) : withExponent;
  if (keepsZeros) return digits;
  const trimmed = digits.replace(/(?:\.0+|(\.\d*?)0+)(?=e|$)/, '$1');
  return isUntyped && !/[.e]/.test(trimmed) ? `${trimmed}.0` : trimmed;
}

/** As `str`, but without the float noise that summing leaves. */
function shortest(size: number): string {
  return general(size, 15, false, false);
}

function localized(
  digits: string,
  { type = '', grouping }: Parts,
  locale: string,
): string {
  const separator = type === 'n' ? ',' : (grouping ?? '');
  if (type === 'c') return digits;
  if (RADIXES[type]) return digits.replace(/\B(?=(....)+$)/g, separator);
  const [, whole, decimals, exponent] = /^(\d*)(\.\d*)?(.*)$/.exec(digits)!;
  const places = (decimals?.length ?? 1) - 1;
  const suitsIntl = whole && whole.length + places <= 15 && separator !== '_';
  if (!suitsIntl || /^en(-US|-GB)?$/.test(locale)) {
    const grouped = whole.replace(/\B(?=(...)+$)/g, separator);
    return grouped + (decimals ?? '') + exponent + (type === '%' ? '%' : '');
  }
  const size = Number(whole + (decimals ?? '') + (type === '%' ? 'e-2' : ''));
  const { format } = numberFormat(locale, {
    style: type === '%' ? 'percent' : 'decimal',
    useGrouping: Boolean(separator),
    minimumIntegerDigits: whole.length,
    minimumFractionDigits: places,
    maximumFractionDigits: places,
  });
  return format(size) + exponent;
}

function padded(
  prefix: string,
  text: string,
  parts: Parts,
  usualAlign: string,
): string {
  const { fill = parts.zero ?? ' ', align = usualAlign, width = 0 } = parts;
  const room = Math.max(0, +width - [...prefix, ...text].length);
  if (align === '=') return prefix + fill.repeat(room) + text;
  const before = align === '>' ? room : align === '^' ? room >> 1 : 0;
  return fill.repeat(before) + prefix + text + fill.repeat(room - before);
}

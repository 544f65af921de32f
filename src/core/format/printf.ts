import { formatBySpec } from './format-spec.js';

const CONVERSION =
  /%%|%(?:\(\w+\))?([-+ #0]*)(\d{0,3})(?:\.(\d{0,2}))?[hlL]?([diuoxXeEfFgGcsr])/g;

/** Whether a text has a place for a value, such as `%d` or `%.1e`. */
export function isPrintf(format: string): boolean {
  // The space flag would make one of "50% done".
  return [...format.matchAll(CONVERSION)].some(
    ([conversion]) => !/^%(%| [a-z])$/i.test(conversion),
  );
}

/** Writes a value as Python's `%` operator does, at each place that the format has for one. */
export function printf(format: string, value: number, locale: string): string {
  return format.replace(
    CONVERSION,
    (_, flags: string, width: string, precision?: string, type?: string) => {
      if (!type) return '%';
      const has = (flag: string): string => (flags.includes(flag) ? flag : '');
      const align = has('-') ? '<' : has('0') ? '' : '>';
      const places = precision === undefined ? '' : `.${Number(precision)}`;
      if (/[sr]/.test(type)) {
        const text = formatBySpec(value, '', locale);
        return formatBySpec(text, (align || '>') + width + places, locale);
      }
      const signs = (has('+') || has(' ')) + has('#');
      const start = align + signs + (align ? '' : '0') + width;
      if (/[efg]/i.test(type))
        return formatBySpec(value, start + places + type, locale);

      const wholeType = type.replace(/[iu]/, 'd');
      const whole = Math.trunc(value);
      if (!places) return formatBySpec(whole, start + wholeType, locale);
      // For a whole number, the precision is the least number of digits.
      const signLength = whole < 0 || has('+') || has(' ') ? 1 : 0;
      const least = Math.max(
        Number(precision) + signLength,
        align ? 0 : +width,
      );
      const text = formatBySpec(whole, `${signs}0${least}${wholeType}`, locale);
      return formatBySpec(text, (align || '>') + width, locale);
    },
  );
}

const formats = new Map<string, Intl.NumberFormat>();

/** Making a formatter is slow, so each is kept. */
export function numberFormat(
  locale: string,
  settings: Intl.NumberFormatOptions,
): Intl.NumberFormat {
  const key = locale + JSON.stringify(settings);
  let format = formats.get(key);
  if (!format) {
    formats.set(key, (format = new Intl.NumberFormat(locale, settings)));
  }
  return format;
}

/** A value for people: grouped digits, no float noise, and an exponent only at the extremes. */
export function formatNumber(value: number, locale: string): string {
  const size = Math.abs(value);
  const isExtreme = size >= 1e15 || (size > 0 && size < 1e-5);
  const settings: Intl.NumberFormatOptions = isExtreme
    ? { notation: 'scientific', maximumSignificantDigits: 4 }
    : size >= 1000
      ? { maximumFractionDigits: 2 }
      : { maximumSignificantDigits: 6 };
  return numberFormat(locale, settings)
    .format(value + 0)
    .replace('E', 'e');
}

/** A share from 0 to 1, with up to `decimals` places. Only none reads as 0%, and only all as 100%. */
export function formatShare(
  share: number,
  locale: string,
  decimals = 1,
): string {
  const format = numberFormat(locale, {
    style: 'percent',
    maximumFractionDigits: decimals,
  });
  const least = 10 ** -(decimals + 2);
  if (share > 0 && share < least / 2) return `<${format.format(least)}`;
  const isNearlyAll = share >= 1 - least / 2 && share < 1 - 1e-12;
  return isNearlyAll ? `>${format.format(1 - least)}` : format.format(share);
}

const EVERYDAY_SETTINGS = new Set([
  'style',
  'notation',
  'useGrouping',
  'minimumFractionDigits',
  'maximumFractionDigits',
  'maximumSignificantDigits',
]);

const formats = new Map<string, Intl.NumberFormat>();

/** Making a formatter is slow, and the page's first takes longer than a whole chart. So each is made late, and kept. */
export function numberFormat(
  locale: string,
  settings: Intl.NumberFormatOptions,
): { format(value: number): string } {
  const isPlain = isEnglish(locale) && areEveryday(settings);
  // British English has other letters, which differ between browsers.
  const isShort =
    isEnglish(locale) && locale !== 'en-GB' && areCompact(settings);
  function format(value: number): string {
    const plain = isShort
      ? shortInEnglish(value, settings)
      : isPlain && inEnglish(value, settings);
    if (plain) return plain;
    const key = locale + JSON.stringify(settings);
    if (!formats.has(key))
      formats.set(key, new Intl.NumberFormat(locale, settings));
    return formats
      .get(key)!
      .format(value)
      .replace(/E(?=[-−]?\d)/, 'e');
  }
  return { format };
}

function isEnglish(locale: string): boolean {
  return locale === 'en' || locale === 'en-US' || locale === 'en-GB';
}

/** Whether `inEnglish` knows all of the settings. */
function areEveryday(settings: Intl.NumberFormatOptions): boolean {
  const { style = 'percent', notation = 'standard' } = settings;
  return (
    style === 'percent' &&
    notation === 'standard' &&
    Object.keys(settings).every((name) => EVERYDAY_SETTINGS.has(name))
  );
}

function areCompact({
  notation,
  maximumSignificantDigits,
  ...others
}: Intl.NumberFormatOptions): boolean {
  return (
    notation === 'compact' &&
    !!maximumSignificantDigits &&
    !Object.keys(others).length
  );
}

/** As `inEnglish`, in compact notation: 1.2M. Undefined too for what rounds up to the next letter. */
function shortInEnglish(
  value: number,
  settings: Intl.NumberFormatOptions,
): string | undefined {
  const power = Math.max(0, Math.floor(Math.log10(Math.abs(value)) / 3));
  const letter = ['', 'K', 'M', 'B', 'T'][power];
  const digits = inEnglish(value / 1000 ** power, settings);
  return letter === undefined || !digits || digits.includes(',')
    ? undefined
    : digits + letter;
}

/** What Intl writes for an everyday number. Undefined for any other, and near a tie, where binary and decimal round differently. */
function inEnglish(
  value: number,
  {
    style,
    useGrouping = true,
    minimumFractionDigits: least = 0,
    maximumFractionDigits: most = NaN,
    maximumSignificantDigits: significant,
  }: Intl.NumberFormatOptions,
): string | undefined {
  const size = Math.abs(style ? value * 100 : value);
  const places = significant
    ? significant - 1 - Math.floor(Math.log10(size || 1))
    : most;
  const scaled = size * 10 ** places;
  const isEveryday =
    places >= least &&
    places < 20 &&
    scaled < 1e12 &&
    Math.abs((scaled % 1) - 0.5) > 0.001;
  if (!isEveryday) return undefined;
  const [whole, decimals = ''] = size.toFixed(places).split('.');
  const kept = decimals.replace(/0+$/, '').padEnd(significant ? 0 : least, '0');
  return [
    1 / value < 0 ? '-' : '',
    useGrouping && whole.length > 3
      ? whole.replace(/\B(?=(...)+$)/g, ',')
      : whole,
    kept && `.${kept}`,
    style && '%',
  ].join('');
}

/** A text with its Latin digits in those of the locale, for what is put together by hand: an exponent, a clock. */
export function withLocalDigits(text: string, locale: string): string {
  if (isEnglish(locale)) return text;
  const { format } = numberFormat(locale, { maximumFractionDigits: 0 });
  return format(1) === '1'
    ? text
    : text.replace(/\d/g, (digit) => format(+digit));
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
  return numberFormat(locale, settings).format(value + 0);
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

/** With one decimal place or more, up to `places`, and no separators, as in an equation. */
export function roundedNumber(
  value: number,
  places: number,
  locale: string,
): string {
  return numberFormat(locale, {
    useGrouping: false,
    minimumFractionDigits: 1,
    maximumFractionDigits: places,
  }).format(+value.toFixed(places) + 0);
}

import { formatBySpec } from './format-spec.js';
import { SHORT_FROM } from './measure.js';
import { numberFormat } from './number-format.js';

/** Whether ticks this large, this small or this close together take an exponent. */
export function needsExponent(
  ticks: readonly number[],
  [small, large]: readonly number[],
): boolean {
  const span = ticks[ticks.length - 1] - ticks[0];
  return [span, ...ticks].some(
    (value) => value && (Math.abs(value) <= small || Math.abs(value) >= large),
  );
}

/** Writes ticks in a locale. On an even axis, all have the same number of decimals. */
export function tickFormat(
  ticks: readonly number[],
  locale: string,
  { exponent, even, years }: Record<'exponent' | 'even' | 'years', boolean>,
): (value: number) => string {
  const places = (value: number): number => {
    const [digits, power] = Math.abs(value).toExponential().split('e');
    return Math.max(
      0,
      Math.min(20, Math.max(0, digits.length - 2) - (exponent ? 0 : +power)),
    );
  };
  const shared = even ? Math.max(0, ...ticks.map(places)) : 0;
  return (value) => {
    if (exponent && !value) return '0';
    const digits = Math.max(shared, places(value));
    if (exponent) return formatBySpec(value, `.${digits}e`, locale);
    return numberFormat(locale, {
      useGrouping: !years,
      minimumFractionDigits: digits,
      maximumFractionDigits: digits,
    }).format(value + 0);
  };
}

/** Writes large ticks as 12M. Undefined where that would take as many digits as the plain number. */
export function shortTickFormat(
  ticks: readonly number[],
  locale: string,
): ((value: number) => string) | undefined {
  const largest = Math.max(...ticks.map(Math.abs));
  const isRound = ticks.every((tick) => +tick.toPrecision(4) === tick);
  if (largest < SHORT_FROM || largest >= 1e15 || !isRound) return undefined;
  const settings = {
    notation: 'compact',
    maximumSignificantDigits: 4,
  } as const;
  const { format } = numberFormat(locale, settings);
  return (value) => format(value + 0);
}

import { numberFormat } from '../../../format/number-format.js';
import type { Range } from '../kind.js';

/** Whether values read as years, which take no separator. */
export function isYears(
  column: string,
  [min, max]: Range,
  byNameOnly = false,
): boolean {
  if (!Number.isInteger(min) || !Number.isInteger(max)) return false;
  const isNamed = /year|\byr\b|jahr|année|año/i.test(column);
  return isNamed
    ? min >= 1000 && max < 3000
    : !byNameOnly && min >= 1800 && max <= 2100;
}

/** The 1, 2 or 5 times a power of ten that is nearest to a step. */
export function roundStep(step: number): number {
  const power = Math.floor(Math.log10(step));
  const leading = step / 10 ** power;
  return Number(
    `${leading > 7.1 ? 10 : leading > 3.2 ? 5 : leading > 1.42 ? 2 : 1}e${power}`,
  );
}

/** The multiples of a step in a range, free of float noise. */
export function multiples(step: number, [low, high]: Range): number[] {
  const [digits, power] = step.toExponential().split('e');
  const first = Math.ceil(low / step - 1e-9);
  const count = Math.floor(high / step + 1e-9) - first + 1;
  const values = Array.from({ length: count }, (_, index) => {
    const times = (first + index) * +digits;
    return +`${Number.isInteger(times) ? BigInt(times) : +times.toPrecision(15)}e${power}`;
  });
  return [...new Set(values)];
}

/** About `count` round values, and at least two where the range has them. */
export function linearTicks(
  range: Range,
  count: number,
  whole = false,
): number[] {
  for (let wanted = count; ; wanted *= 1.5) {
    const step = roundStep((range[1] - range[0]) / wanted);
    if (!(step > 0)) return [];
    const ticks = multiples(whole ? Math.max(1, step) : step, range);
    if (ticks.length > 1 || wanted > 8) return ticks;
  }
}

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
    const { format } = numberFormat(locale, {
      useGrouping: !years,
      minimumFractionDigits: digits,
      maximumFractionDigits: digits,
    });
    if (!exponent) return format(value + 0);
    const [leading, power] = value.toExponential().split('e');
    return `${format(+leading)}e${power[0]}${power.slice(1).padStart(2, '0')}`;
  };
}

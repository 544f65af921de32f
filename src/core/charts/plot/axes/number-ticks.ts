import { numberFormat } from '../../../layout/number-format.js';
import type { Range } from '../kind.js';
import { WARPS, type ScaleType } from './scale.js';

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

/** Some leading digits times every `stride`-th power of ten, as far as a scale has them in range. */
export function decades(
  type: ScaleType,
  [low, high]: Range,
  leading: readonly number[],
  stride = 1,
): number[] {
  const isLogit = type === 'logit';
  const least = type === 'symlog' ? 1 : isLogit ? Math.min(low, 1 - high) : low;
  const most = isLogit ? 0.49 : Math.max(-low, high);
  const values = type === 'log' ? [] : [isLogit ? 0.5 : 0];
  const start = Math.floor(Math.log10(least) / stride) * stride;
  for (let power = start; power <= Math.log10(most) + 1e-9; power += stride) {
    for (const digit of leading) {
      const value = +`${digit}e${power}`;
      if (isLogit && value >= 0.5) continue;
      // With decades skipped, 1 would crowd 0.
      if (type === 'symlog' && stride > 1 && !power) continue;
      values.push(value, isLogit ? +(1 - value).toPrecision(15) : -value);
    }
  }
  return values
    .filter((value) => value >= low && value <= high)
    .sort((a, b) => a - b);
}

/** About `count` ticks for a scale that is not linear. */
export function warpedTicks(
  type: ScaleType,
  range: Range,
  count: number,
): number[] {
  const powers = decades(type, range, [1]);
  if (powers.length > count * 1.4)
    return decades(type, range, [1], Math.ceil(powers.length / count / 1.4));
  const finer = [
    [1, 2, 5],
    [1, 3],
  ].map((leading) => decades(type, range, leading));
  const ticks = finer.find((values) => values.length <= count * 1.5) ?? powers;
  const isNarrow = finer[0].length < 4 || ticks.length < 2;
  return isNarrow
    ? linearTicks(range, count).filter(
        (value) => !Number.isNaN(WARPS[type].to(value)),
      )
    : ticks;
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
    const written = numberFormat(locale, {
      notation: exponent ? 'scientific' : 'standard',
      useGrouping: !years,
      minimumFractionDigits: digits,
      maximumFractionDigits: digits,
    }).format(value + 0);
    return written.replace(
      /E([-−]?)(\d+)/,
      (_, minus: string, power: string) =>
        `e${minus ? '-' : '+'}${power.padStart(2, '0')}`,
    );
  };
}

import type { Range } from '../scale.js';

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

/** The round steps of some powers of ten, from one that is at least `least`. */
export function roundSteps(least: number): number[] {
  const power = Math.floor(Math.log10(least));
  return [0, 1, 2]
    .flatMap((more) =>
      [1, 2, 2.5, 5].map((leading) => +`${leading}e${power + more}`),
    )
    .filter((step) => step >= least * (1 - 1e-9));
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

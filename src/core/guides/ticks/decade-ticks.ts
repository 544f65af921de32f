import { WARPS, type Range, type ScaleType } from '../scale.js';
import { linearTicks } from './number-ticks.js';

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

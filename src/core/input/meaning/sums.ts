// How far one number is the sum of some others, for telling a total from an accident.

/** Rounded shares seldom add up exactly. */
const ROUNDING = 0.011;

/** Whether something that is called a total is near enough to the sum. */
export function isRoughSum(total: number, sum: number): boolean {
  return Math.abs(total - sum) <= Math.abs(total) * ROUNDING + 1e-9;
}

/** The greatest step that all values are multiples of: 5 for 50, 25 and 15. */
export function stepOf(values: Float64Array): number {
  const SCALE = 1e6;
  let step = 0;
  for (const value of values) {
    let next = Number.isFinite(value) ? Math.round(Math.abs(value) * SCALE) : 0;
    while (next) [step, next] = [next, step % next];
  }
  return (step || 1) / SCALE;
}

/**
 * The number of digits in which a total and the sum of its parts agree: each makes an accident ten times less likely.
 * NaN if they differ by more than rounding the parts to `step` explains.
 */
export function agreeingDigits(
  total: number,
  sum: number,
  step: number,
  parts: number,
): number {
  const gap = Math.abs(total - sum);
  const size = Math.abs(total);
  if (gap > Math.min((parts * step) / 2, size / 2000) + size * 1e-9) return NaN;
  return Math.log10(Math.max(1, size / Math.max(step, gap * 4)));
}

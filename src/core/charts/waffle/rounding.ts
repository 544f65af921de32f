export type RoundingRule = 'exact' | 'nearest' | 'floor' | 'ceil' | 'none';

export function sumOf(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0);
}

/** Without float noise, so that 0.07 of 100 blocks is 7 under every rule. */
export function denoised(value: number): number {
  return Number(value.toPrecision(13));
}

/** Turns amounts, measured in blocks, into the blocks to draw. */
export function roundBlocks(
  amounts: readonly number[],
  rule: RoundingRule,
): number[] {
  const clean = amounts.map(denoised);
  if (rule === 'none') return clean;
  if (rule === 'floor' || rule === 'ceil') return clean.map(Math[rule]);
  const nearest = clean.map(nearestEven);
  const whole = Math.round(denoised(sumOf(amounts)));
  return rule === 'nearest' || sumOf(nearest) === whole
    ? nearest
    : byLargestRemainder(clean, whole);
}

function nearestEven(value: number): number {
  return value % 1 === 0.5 ? 2 * Math.round(value / 2) : Math.round(value);
}

/** Of equal remainders, the earlier category gets the block. */
function byLargestRemainder(
  amounts: readonly number[],
  whole: number,
): number[] {
  const blocks = amounts.map(Math.floor);
  const remainders = amounts.map((amount) => Math.round((amount % 1) * 1e7));
  const order = [...blocks.keys()].sort(
    (a, b) => remainders[b] - remainders[a],
  );
  for (const at of order.slice(0, whole - sumOf(blocks))) blocks[at]++;
  return blocks;
}

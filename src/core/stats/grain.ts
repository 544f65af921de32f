import type { Values } from './moments.js';

const MOST_DECIMALS = 6;
/** With fewer different values, a common step between them is chance. */
const FEWEST_FOR_STEP = 5;

/** The step that all the values are apart by: 1 for counts, 5 for census years, 0.1 for ratings. It is 0 for continuous values. */
export function grainOf(values: Values): number {
  for (let decimals = 0; decimals <= MOST_DECIMALS; decimals++) {
    const scale = 10 ** decimals;
    if (!values.every((value) => isWhole(value * scale))) continue;
    const wholes = [...new Set(values.map((v) => Math.round(v * scale)))];

    return (wholes.length < FEWEST_FOR_STEP ? 1 : commonStep(wholes)) / scale;
  }
  return 0;
}

/** Whether a number is whole, but for float noise. */
export function isWhole(value: number): boolean {
  return Math.abs(value - Math.round(value)) <= Math.abs(value) * 1e-14;
}

/** The greatest step that whole numbers are all apart by; 1 if they are equal. */
export function commonStep(wholes: Values): number {
  let step = 0;
  for (const value of wholes) {
    for (let rest = Math.abs(value - wholes[0]); rest > 0 && rest < Infinity;)
      [step, rest] = [rest, step % rest];
    if (step === 1) break;
  }
  return step || 1;
}

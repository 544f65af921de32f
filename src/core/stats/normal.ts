const ROOT_TWO_PI = 2.5066282746310002;

export function normalDensity(z: number): number {
  return Math.exp(-0.5 * z * z) / ROOT_TWO_PI;
}

/** Φ, with its relative accuracy kept far into the lower tail. */
export function normalCdf(z: number): number {
  const tail = normalDensity(z) && normalDensity(z) * millsRatio(Math.abs(z));
  return z > 0 ? 1 - tail : tail;
}

/** Φ⁻¹, by Newton's method on the logarithm of the tail. */
export function normalQuantile(p: number): number {
  if (p === 0.5) return 0;
  const logTail = Math.log(Math.min(p, 1 - p));
  let z = Math.sqrt(-2 * logTail);
  for (let round = 0; round < 8 && z < Infinity; round++) {
    const ratio = millsRatio(z);
    z += ratio * (Math.log(ratio / ROOT_TWO_PI) - 0.5 * z * z - logTail);
  }
  return p < 0.5 ? -z : z;
}

/** The upper tail over the density: a power series near zero, a continued fraction beyond. */
function millsRatio(z: number): number {
  let inner = 0;
  if (z < 2) {
    for (let k = 61; k > 1; k -= 2) inner = ((1 + inner) * z * z) / k;
    return 0.5 / normalDensity(z) - z * (1 + inner);
  }
  for (let k = 120; k > 0; k--) inner = k / (z + inner);
  return 1 / (z + inner);
}

const MOST_TERMS = 10_000;
const STIRLING_FROM = 20;

/**
 * The regularised incomplete beta function at `x = part / (part + rest)`.
 * Taking the two shares apart keeps the digits of both x and 1 - x.
 */
function betaCdf(part: number, rest: number, a: number, b: number): number {
  const logX = -Math.log1p(rest / part);
  const logY = -Math.log1p(part / rest);
  const front = Math.exp(a * logX + b * logY - logBeta(a, b));
  const x = Math.exp(logX);
  if (Number.isNaN(front)) return NaN;
  return x < (a + 1) / (a + b + 2)
    ? (front * betaFraction(x, a, b)) / a
    : 1 - (front * betaFraction(Math.exp(logY), b, a)) / b;
}

/** Stirling's series, arranged so that the huge terms of the three gammas cancel on paper. */
export function logBeta(a: number, b: number): number {
  let shifted = 1;
  for (; a < STIRLING_FROM; a++) shifted *= (a + b) / a;
  for (; b < STIRLING_FROM; b++) shifted *= (a + b) / b;
  return (
    Math.log(shifted * Math.sqrt(2 * Math.PI * (1 / a + 1 / b))) -
    a * Math.log1p(b / a) -
    b * Math.log1p(a / b) +
    stirlingRest(a) +
    stirlingRest(b) -
    stirlingRest(a + b)
  );
}

function stirlingRest(x: number): number {
  const w = 1 / (x * x);
  return (1 / 12 - w * (1 / 360 - w * (1 / 1260 - w / 1680))) / x;
}

/** The function's continued fraction, evaluated from the front by Lentz's method. */
function betaFraction(x: number, a: number, b: number): number {
  let upper = 1;
  let lower = 0;
  let value = 1;
  for (let term = 1; term < MOST_TERMS; term++) {
    const m = term >> 1;
    const weight = term % 2 ? -(a + m) * (a + b + m) : m * (b - m);
    const numerator = (weight * x) / ((a + term - 1) * (a + term));
    lower = 1 / (1 + numerator * lower || 1e-300);
    upper = 1 + numerator / upper || 1e-300;
    value *= upper * lower;
    if (term % 2 && Math.abs(upper * lower - 1) < 1e-15) break;
  }
  return 1 / value;
}

/** The chance that an F-distributed value exceeds `f`. */
export function fTail(f: number, between: number, within: number): number {
  return betaCdf(within, between * Math.max(0, f), within / 2, between / 2);
}

/** Numbers in which NaN marks a missing value. They are only ever read. */
export type Values = Float64Array | readonly number[];

/** The values that are not missing, in a new array. */
export function present(values: Values): Float64Array {
  const kept = new Float64Array(values.length);
  let length = 0;
  for (let i = 0; i < values.length; i++) {
    if (!Number.isNaN(values[i])) kept[length++] = values[i];
  }
  return kept.subarray(0, length);
}

export function count(values: Values): number {
  if (!values.includes(NaN)) return values.length;
  let total = 0;
  for (let i = 0; i < values.length; i++) {
    if (!Number.isNaN(values[i])) total++;
  }
  return total;
}

/** The least and the greatest value, or two NaNs if there is none. */
export function extent(values: Values): [number, number] {
  let min = Infinity;
  let max = -Infinity;
  for (let i = 0; i < values.length; i++) {
    if (values[i] < min) min = values[i];
    if (values[i] > max) max = values[i];
  }
  return min <= max ? [min, max] : [NaN, NaN];
}

/** Carries what each addition rounds away (Knuth's two-sum), so a million terms lose no digits. With `rows`, only those count. */
export function sumAt(values: Values, rows?: Int32Array): number {
  let total = 0;
  let roundedAway = 0;
  const { length } = rows ?? values;
  for (let i = 0; i < length; i++) {
    const value = values[rows ? rows[i] : i];
    if (Number.isNaN(value)) continue;
    const next = total + value;
    const added = next - total;
    roundedAway += total - (next - added) + (value - added);
    total = next;
  }
  return Number.isFinite(total) ? total + roundedAway : total;
}

export function sum(values: Values): number {
  return sumAt(values);
}

export function mean(values: Values): number {
  return sum(values) / count(values);
}

/** The squared deviations over `n - lost`: 1 for a sample, 0 for a population. */
export function variance(values: Values, lost = 1): number {
  const centre = mean(values);
  let n = 0;
  let squares = 0;
  // Far from zero the mean itself is rounded; the offsets' sum measures by how much.
  let drift = 0;
  for (let i = 0; i < values.length; i++) {
    if (Number.isNaN(values[i])) continue;
    const offset = values[i] - centre;
    squares += offset * offset;
    drift += offset;
    n++;
  }
  if (n <= lost) return NaN;
  return Math.max(0, squares - (drift / n) * drift) / (n - lost);
}

export function deviation(values: Values, lost = 1): number {
  return Math.sqrt(variance(values, lost));
}

import { extent, type Values } from './moments.js';

export function valuesAt(
  values: Float64Array,
  rows: ArrayLike<number>,
): Float64Array {
  const taken = new Float64Array(rows.length);
  for (let at = 0; at < rows.length; at++) taken[at] = values[rows[at]];
  return taken;
}

/** Makes infinite values missing. The array is copied only if it has any. */
export function withoutInfinities(values: Float64Array): Float64Array {
  if (!extent(values).some(isInfinite)) return values;
  return values.map((value) => (isInfinite(value) ? NaN : value));
}

function isInfinite(value: number): boolean {
  return Math.abs(value) === Infinity;
}

/** The arrays end to end. A typed array alone is not copied. */
export function pooled(parts: readonly Values[]): Float64Array {
  if (parts.length === 1 && parts[0] instanceof Float64Array) return parts[0];
  const all = new Float64Array(
    parts.reduce((total, { length }) => total + length, 0),
  );
  let end = 0;
  for (const part of parts) {
    all.set(part, end);
    end += part.length;
  }
  return all;
}

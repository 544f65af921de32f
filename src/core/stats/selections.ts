import type { Values } from './moments.js';

/** The values in some rows, without those that are missing. */
export function presentAt(
  values: Float64Array,
  rows: Int32Array,
): Float64Array {
  const taken = new Float64Array(rows.length);
  let length = 0;
  for (let at = 0; at < rows.length; at++) {
    const value = values[rows[at]];
    if (value === value) taken[length++] = value;
  }
  return taken.subarray(0, length);
}

/** Makes infinite values missing. The array is copied only if it has any. */
export function withoutInfinities(values: Float64Array): Float64Array {
  if (!values.includes(Infinity) && !values.includes(-Infinity)) return values;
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

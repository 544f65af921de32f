/** Each value as the shortest decimal that is the same 32-bit float: 0.1, not 0.10000000149011612. */
export function shortestDecimals(stored: Float32Array): Float64Array {
  const values = new Float64Array(stored);
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if (Number.isFinite(value) && value !== 0) values[row] = shortest(value);
  }
  return values;
}

/** Those that a 64-bit float holds exactly. */
const POWERS_OF_TEN = Array.from({ length: 23 }, (_, power) => +`1e${power}`);

function shortest(value: number): number {
  const magnitude = Math.floor(Math.log10(Math.abs(value)));
  // Six digits always survive 32 bits, and nine always tell two floats apart.
  for (let digits = 6; digits < 10; digits++) {
    const scale = POWERS_OF_TEN[digits - 1 - magnitude];
    const decimal = scale
      ? Math.round(value * scale) / scale
      : +value.toPrecision(digits);
    if (Math.fround(decimal) === value) return decimal;
  }
  return value;
}

/** The rows of a block. */
export const BLOCK = 64;

/**
 * The least and the greatest of each block of values, one pair after the other. The least is NaN if any is missing.
 * With them, a search or a painter passes over most blocks of a long line without reading them.
 */
export function blockBounds(values: Float64Array): Float64Array {
  const bounds = new Float64Array(2 * Math.ceil(values.length / BLOCK));
  for (let at = 0; at < bounds.length; at += 2) bound(values, bounds, at);
  return bounds;
}

/** Engines make a loop fast sooner in a small function that is called often. */
function bound(values: Float64Array, bounds: Float64Array, at: number): void {
  let row = at * (BLOCK >> 1);
  const end = Math.min(values.length, row + BLOCK);
  let least = values[row];
  let most = least;
  for (; row < end; row++) {
    const value = values[row];
    if (value > most) most = value;
    else if (value < least) least = value;
    else if (value !== value) least = value;
  }
  bounds[at] = least;
  bounds[at + 1] = most;
}

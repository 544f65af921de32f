/** Standard normal values by Box and Muller's transform; the same seed gives the same run. */
export function seededNormal(seed = 1): () => number {
  let state = seed | 0;
  // A counter, scrambled by multiplying and folding, strictly between 0 and 1.
  const uniform = (): number => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return (((bits ^ (bits >>> 16)) >>> 0) + 0.5) / 2 ** 32;
  };
  return () =>
    Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
}

/** `length` values from `start` to `end`, rounded as NumPy's `linspace` rounds them. */
export function evenSteps(
  start: number,
  end: number,
  length: number,
): Float64Array {
  const step = (end - start) / (length - 1);
  return Float64Array.from({ length }, (_, i) =>
    i === length - 1 ? end : i * step + start,
  );
}

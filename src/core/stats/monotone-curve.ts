/**
 * Cubic pieces through some points that never leave the range of their two ends (Fritsch and Butland's slopes).
 * The result gives the value at a share of the way from one knot to the next. Knots rise or fall, and may repeat.
 */
export function monotoneCurve(
  knots: readonly number[],
  values: readonly number[],
): (piece: number, share: number) => number {
  const widthOf = (piece: number): number => knots[piece + 1] - knots[piece];
  const secantOf = (piece: number): number =>
    (values[piece + 1] - values[piece]) / widthOf(piece);
  const slopes = knots.map((_, at) => {
    const [before, after] = [secantOf(at - 1), secantOf(at)];
    if (!Number.isFinite(before)) return Number.isFinite(after) ? after : 0;
    if (!Number.isFinite(after)) return before;
    if (before * after <= 0) return 0;
    const first = 2 * widthOf(at) + widthOf(at - 1);
    const second = widthOf(at) + 2 * widthOf(at - 1);
    return (first + second) / (first / before + second / after);
  });
  return (piece, share) => {
    const rest = 1 - share;
    const bend = slopes[piece] * rest - slopes[piece + 1] * share;
    return (
      values[piece] +
      (values[piece + 1] - values[piece]) * share * share * (3 - 2 * share) +
      widthOf(piece) * share * rest * bend
    );
  };
}

import type { Curve, Overlay, Points } from './curves.js';

/** A curve's complete points, gathered by their key, in the order of the keys. */
export function gathered(
  { x, y }: Points,
  keys: ArrayLike<number> = x,
): { x: number[]; y: number[] }[] {
  const groups = new Map<number, { x: number[]; y: number[] }>();
  for (let row = 0; row < x.length; row++) {
    if (Number.isNaN(x[row] + y[row] + keys[row])) continue;
    let group = groups.get(keys[row]);
    if (!group) groups.set(keys[row], (group = { x: [], y: [] }));
    group.x.push(x[row]);
    group.y.push(y[row]);
  }
  return [...groups].sort(([a], [b]) => a - b).map(([, group]) => group);
}

/** What an overlay asks to have in view, on the y axis of each curve. */
export function inView(
  curves: readonly Curve[],
  valuesOf: (index: number) => readonly number[],
): Overlay['include'] {
  const on = (axis: string): number[] =>
    curves.flatMap((curve, index) =>
      curve.yAxis === axis ? valuesOf(index) : [],
    );
  return { y: on('y'), y2: on('y2') };
}

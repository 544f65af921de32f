import type { PanelPlan } from '../../charts/plot/kind.js';
import type { Curve, Points } from './curves.js';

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

/** What a layer asks to have in view, on the y axis of each curve. */
export function inView(
  curves: readonly Curve[],
  valuesOf: (index: number) => readonly number[],
): Pick<PanelPlan, 'y' | 'y2'> {
  const axes = [...new Set(curves.map((curve) => curve.yAxis))];
  return Object.fromEntries(
    axes.map((axis) => {
      const include = curves.flatMap((curve, index) =>
        curve.yAxis === axis ? valuesOf(index) : [],
      );
      return [axis, { include }];
    }),
  );
}

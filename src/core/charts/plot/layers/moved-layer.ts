import type { AxisName, AxisPlan, Scale } from '../kind.js';
import type { PanelLayer, PanelPart } from './panel-layer.js';

/** Where a layer's categories lie on the panel's axis. */
export interface Move {
  readonly places: readonly number[];
  /** The room of one category there. */
  readonly step: number;
  /** What the layer asked of the axis. */
  readonly plan: AxisPlan;
}

/** A layer that goes on counting its categories from 0, while they are drawn elsewhere. */
export function movedLayer(
  layer: PanelLayer,
  axis: AxisName,
  move: Move,
): PanelLayer {
  const { plan } = layer;
  return {
    ...layer,
    plan: {
      ...plan,
      data: plan.data?.map((plotted) => {
        const values = plotted[axis];
        if (!values) return plotted;
        const moved = Float64Array.from(values, (at) => placeOf(at, move));
        return { ...plotted, [axis]: moved };
      }),
    },
    view(area) {
      const moved = { ...area, [axis]: movedScale(area[axis], move) };
      return layer.view?.(moved) ?? moved;
    },
  };
}

function placeOf(value: number, { places, step }: Move): number {
  const at = Math.max(0, Math.min(places.length - 1, Math.round(value)));
  return places[at] + (value - at) * step;
}

function movedScale(scale: Scale, move: Move): Scale {
  const { places, step, plan } = move;
  const valueOf = (place: number): number => {
    const nearest = places.reduce(
      (best, other, at) =>
        Math.abs(other - place) < Math.abs(places[best] - place) ? at : best,
      0,
    );
    return nearest + (place - places[nearest]) / step;
  };
  return {
    domain: [valueOf(scale.domain[0]), valueOf(scale.domain[1])],
    limits: [-0.5, places.length - 0.5],
    at: (value) => scale.at(placeOf(value, move)),
    invert: (pixel) => valueOf(scale.invert(pixel)),
    coordinates: (values) =>
      scale.coordinates(values.map((value) => placeOf(value, move))),
    format(value) {
      const at = Math.round(value);
      return plan.format?.(at) ?? plan.categories?.[at] ?? '';
    },
  };
}

/** The numbers, or the times, that a part's categories stand for. Undefined if they are only names. */
export function valuesOfCategories(
  categories: readonly string[],
  { plot, facet }: PanelPart,
  isTime: boolean,
): number[] | undefined {
  const { table } = plot.split;
  const [column] = facet.x;
  if (!column || table.typeOf(column) !== (isTime ? 'time' : 'number'))
    return undefined;
  const { labels, codes } = table.categories(column);
  const { values } = table.numbers(column);
  const byLabel = new Map<string, number>();
  for (let row = 0; byLabel.size < labels.length && row < codes.length; row++)
    if (codes[row] >= 0) byLabel.set(labels[codes[row]], values[row]);

  const known = categories.flatMap((label, at) =>
    byLabel.has(label) ? [[at, byLabel.get(label) as number]] : [],
  );
  // A category with no row, such as a month that is missing, lies evenly between its neighbours.
  let next = 0;
  const places = categories.map((_, at) => {
    while (known[next]?.[0] < at) next++;
    if (known[next]?.[0] === at) return known[next][1];
    const [[from, low] = [], [to, high] = []] = [known[next - 1], known[next]];
    return low + ((high - low) * (at - from)) / (to - from);
  });
  return places.length && places.every(Number.isFinite) ? places : undefined;
}

import type { Panel, PlotArea } from '../../charts/plot/kind.js';
import { markerLayer } from '../../charts/plot/series-marks.js';
import type { PointsLayer } from '../../scene/scene.js';
import { markerScales, type Curve } from './curves.js';

/** Bubbles of several series are drawn in at most this many bands of size. */
const MOST_TIERS = 200;
const MOST_LAYERS = 600;

/** A curve's markers, row for row. */
export function markersOf(
  curve: Curve,
  { options }: Panel,
  area: PlotArea,
): PointsLayer | undefined {
  const [x, y] = markerScales(curve, area);
  return markerLayer(
    options,
    curve.series,
    x.coordinates(curve.markerX),
    y.coordinates(curve.y),
    curve.byRow ? area.rowColors(curve.series.table) : undefined,
  );
}

/** Markers of several sizes, with the large ones under the small, whatever their series. */
export function largestFirst(
  layers: readonly PointsLayer[],
  panel: Panel,
): PointsLayer[] {
  const tiers = panel.remember(
    'bubbles',
    () => tiersOf(layers.map(({ sizes }) => sizes ?? [])),
    layers.map(({ sizes }) => sizes),
  );
  return tiers.map(({ layer, rows }) => someRows(layers[layer], rows));
}

function tiersOf(
  sizes: readonly ArrayLike<number>[],
): { layer: number; rows: Int32Array }[] {
  const sorted = sizes.map((own) =>
    Int32Array.from(own, (_, row) => row).sort((a, b) => own[b] - own[a]),
  );
  if (sizes.length === 1) return [{ layer: 0, rows: sorted[0] }];
  const all = Float64Array.from(sizes.flatMap((own) => Array.from(own)))
    .sort()
    .reverse();
  const count = Math.min(
    MOST_TIERS,
    Math.ceil(MOST_LAYERS / (all.length > MOST_LAYERS ? sizes.length * 10 : 1)),
  );
  const taken = sizes.map(() => 0);
  return Array.from({ length: count }, (_, tier) => tier).flatMap((tier) => {
    // The bands are narrowest among the largest, which hide the most.
    const least = all[Math.ceil(all.length * ((tier + 1) / count) ** 2) - 1];
    return sorted.flatMap((rows, layer) => {
      const from = taken[layer];
      while (sizes[layer][rows[taken[layer]]] >= least) taken[layer]++;
      const own = rows.subarray(from, taken[layer]);
      return own.length ? { layer, rows: own } : [];
    });
  });
}

function someRows(layer: PointsLayer, rows: Int32Array): PointsLayer {
  const taken = (values: ArrayLike<number>): Float64Array => {
    const own = new Float64Array(rows.length);
    for (let at = 0; at < rows.length; at++) own[at] = values[rows[at]];
    return own;
  };
  const { x, y, sizes, colors } = layer;
  return {
    ...layer,
    x: { ...x, values: taken(x.values), bounds: undefined },
    y: { ...y, values: taken(y.values), bounds: undefined },
    sizes: sizes && taken(sizes),
    colors: colors && { ...colors, codes: taken(colors.codes) },
  };
}

import type { Panel, PlotArea } from '../../charts/plot/kind.js';
import { rowsBehind } from '../../input/columns/rows-behind.js';
import { contains, grown } from '../../scene/boxes.js';
import { nearestPoint } from '../../scene/nearest-point.js';
import type { Point, PointsLayer, Targets } from '../../scene/scene.js';
import { shapePath } from '../../scene/symbols.js';
import { categoriesOf } from './curve-data.js';
import { markerScales, type Curve, type Plans } from './curves.js';
import { pointTooltip } from './point-tooltip.js';

/** How near the pointer must be to a point. */
const REACH = 30;
const RING = 13;
/** The size of a line's points, where a selection shows them. */
const SMALL_DOT = 4;
/** Never quite a hit, so that a legend over the points wins. */
export const NEARLY = 0.01;

/** A layer's curves where they are drawn. */
export interface Setting {
  readonly panel: Panel;
  readonly area: PlotArea;
  readonly axes: Plans;
  readonly curves: readonly Curve[];
}

/** A curve's points, each built when the reader reaches it. `drawn` is where they stand, if not at their own values. */
export function pointTargets(
  curve: Curve,
  setting: Setting,
  markers?: PointsLayer,
  drawn = { x: curve.markerX, y: curve.y },
): Targets {
  const { area, axes } = setting;
  const { series } = curve;
  const [across, up] = markerScales(curve, area);
  const inView = grown(area.box, 0.01);
  const named = categoriesOf(curve, axes);
  const dots = (): PointsLayer =>
    markers ?? {
      type: 'points',
      key: series.key,
      x: across.coordinates(drawn.x),
      y: up.coordinates(drawn.y),
      symbol: 'o',
      size: SMALL_DOT,
      fill: series.color,
    };
  return {
    count: curve.x.length,
    find(point) {
      if (!contains(grown(area.box, 4), point)) return undefined;
      const found = nearestPoint(dots(), point, REACH, area.box);
      return found && { ...found, distance: found.distance + NEARLY };
    },
    get(row) {
      const [x, y] = [curve.x[row], curve.y[row]];
      const point: Point = {
        x: across.at(drawn.x[row]),
        y: up.at(drawn.y[row]),
      };
      if (!contains(inView, point)) return undefined;
      const ring = Math.max(RING, (markers?.sizes?.[row] ?? 0) + 3);
      const outline = shapePath(0.5, ring, point.x, point.y);
      return {
        box: grown({ ...point, width: 0, height: 0 }, ring / 2),
        outline,
        overlay: [
          { type: 'path', d: outline, stroke: area.ink, strokeWidth: 1.5 },
        ],
        mark: {
          type: 'point',
          series: series.label,
          x,
          y,
          color: series.color,
          ...(named && { category: named.labels[curve[named.side][row]] }),
        },
        tooltip: pointTooltip(curve, row, setting),
        rows: () =>
          rowsBehind(
            series.table,
            curve.rowsOf?.(row) ?? (curve.byRow ? [row] : undefined),
          ),
      };
    },
    ...(curve.byRow && {
      points: () => ({
        layer: dots(),
        rows: rowsBehind(series.table),
        clip: area.box,
      }),
    }),
  };
}

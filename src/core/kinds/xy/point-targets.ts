import { otherCells } from '../../charts/plot/data/tooltips.js';
import type { Panel, PlotArea } from '../../charts/plot/kind.js';
import { contains, grown } from '../../scene/boxes.js';
import { nearestPoint } from '../../scene/nearest-point.js';
import type { Targets } from '../../scene/scene.js';
import { shapePath } from '../../scene/symbols.js';
import type { Curve } from './curves.js';

/** How near the pointer must be to a point. */
const REACH = 30;
const RING = 13;

/** A curve's points, each built when the reader reaches it. */
export function pointTargets(
  curve: Curve,
  panel: Panel,
  area: PlotArea,
): Targets {
  const { series, markerX } = curve;
  const [across, up] = [area[curve.xAxis], area[curve.yAxis]];
  const inView = grown(area.box, 0.01);
  return {
    count: curve.x.length,
    find(point) {
      if (!contains(grown(area.box, 4), point)) return undefined;
      const layer = {
        x: across.coordinates(markerX),
        y: up.coordinates(curve.y),
      };
      const found = nearestPoint(layer, point, REACH, area.box);
      // Never quite a hit, so that a legend over the points wins.
      return found && { ...found, distance: found.distance + 0.01 };
    },
    get(row) {
      const [x, y] = [curve.x[row], curve.y[row]];
      const point = { x: across.at(markerX[row]), y: up.at(y) };
      if (!contains(inView, point)) return undefined;
      const asked = curve.byRow ? panel.tooltip(series.table, row) : undefined;
      const others =
        curve.byRow && !asked
          ? otherCells(
              series.table,
              row,
              [series.x, series.y, ...panel.legend],
              panel.options,
              panel.context.locale,
            )
          : [];
      const outline = shapePath(0.5, RING, point.x, point.y);
      return {
        box: grown({ ...point, width: 0, height: 0 }, RING / 2),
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
        },
        tooltip: {
          title: series.label,
          color: series.color,
          ...(asked ?? {
            rows: [
              [curve.xLabel, across.format(x)],
              [curve.yLabel, up.format(y)],
              ...others,
            ],
          }),
        },
      };
    },
  };
}

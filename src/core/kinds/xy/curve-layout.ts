import { joinedTables } from '../../charts/plot/figure/data-table.js';
import type {
  AxisPlan,
  Panel,
  PanelPlan,
  PlotArea,
} from '../../charts/plot/kind.js';
import {
  linePaintOfSeries,
  markerLayer,
  seriesSwatch,
} from '../../charts/plot/series-marks.js';
import { isoText } from '../../input/cells/iso-text.js';
import type { DataTable, Mark, SceneNode } from '../../scene/scene.js';
import {
  axisPlans,
  curvesOf,
  type Curve,
  type CurveSettings,
  type Plans,
  type Points,
} from './curves.js';
import { pointTargets } from './point-targets.js';

/** Lines and markers for each series, with hover, marks and a data table. */
export function layoutCurves(
  panel: Panel,
  settings: CurveSettings = {},
): PanelPlan {
  const { options } = panel;
  const axes = axisPlans(panel, settings);
  const curves = curvesOf(panel, axes, settings);
  const overlays = settings.overlays?.(curves) ?? [];
  const isReplaced = overlays.some((overlay) => overlay.replacesLines);
  for (const name of ['y', 'y2'] as const) {
    const include = overlays.flatMap(
      (overlay) => overlay.include?.[name] ?? [],
    );
    if (axes[name]) axes[name] = { ...axes[name], include };
  }

  return {
    ...axes,
    data: curves.map((curve) => ({
      [curve.xAxis]: curve.x,
      [curve.yAxis]: curve.y,
    })),
    warnsOfMissing: true,
    entries: overlays.flatMap((overlay) => overlay.entries ?? []),
    swatch: (series, box) =>
      seriesSwatch(options, series, box, { line: options.lines || isReplaced }),
    draw(area) {
      const painted = overlays.map((overlay) => overlay.draw(area));
      const overlaid = (behind: boolean): SceneNode[] =>
        painted.flatMap(
          (one, index) =>
            (!overlays[index].behind !== behind && one.nodes) || [],
        );
      const nodes = curves.flatMap((curve) =>
        curveNodes(curve, panel, area, options.lines && !isReplaced),
      );
      const isUnseen = isReplaced && options.markers === false;
      return {
        nodes: [...overlaid(true), ...nodes, ...overlaid(false)],
        targets: [
          ...(isUnseen
            ? []
            : curves.map((curve) => pointTargets(curve, panel, area))),
          ...painted.flatMap((one) => one.targets ?? []),
        ],
        marks: () => [
          ...curves.map(seriesMark),
          ...painted.flatMap((one) => one.marks?.() ?? []),
        ],
        table: () =>
          joinedTables(
            curves.map((curve) => curveTable(curve, axes)),
            panel.legend.map(panel.labelOf).join(' | ') || 'Series',
            curves.map((curve) => curve.series.label),
          ),
      };
    },
  };
}

function curveNodes(
  curve: Curve,
  { options, context }: Panel,
  area: PlotArea,
  joined: boolean,
): SceneNode[] {
  const { series } = curve;
  const across = area[curve.xAxis];
  const y = area[curve.yAxis].coordinates(curve.y);
  const paint = linePaintOfSeries(options, series);
  const colors = curve.byRow ? area.rowColors(series.table) : undefined;
  if (colors && !options.markers)
    context.warn('color_by and color_data colour markers, which are off.');
  const markers = markerLayer(
    options,
    series,
    across.coordinates(curve.markerX),
    y,
    colors,
  );
  const nodes: SceneNode[] = [];
  if (joined && paint.stroke)
    nodes.push({
      type: 'line',
      key: series.key,
      part: 'lines',
      x: across.coordinates(curve.x),
      y,
      ...paint,
    });
  if (markers) nodes.push(markers);
  return nodes;
}

function seriesMark({ x, y, series }: Points & Pick<Curve, 'series'>): Mark {
  return {
    type: 'series',
    series: series.label,
    x: Array.from(x),
    y: Array.from(y),
    color: series.color,
  };
}

function curveTable(curve: Curve, axes: Plans): DataTable {
  const cellOf = (
    value: number,
    plan: AxisPlan = {},
  ): string | number | null =>
    Number.isNaN(value)
      ? null
      : (plan.categories?.[value] ?? (plan.time ? isoText(value) : value));
  return {
    columns: [curve.xLabel, curve.yLabel],
    length: curve.x.length,
    row: (index) => [
      cellOf(curve.x[index], axes[curve.xAxis]),
      cellOf(curve.y[index], axes[curve.yAxis]),
    ],
  };
}

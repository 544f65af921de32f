import { sizeKeys } from '../../charts/plot/figure/size-scale.js';
import type {
  Panel,
  PanelPlan,
  PlotArea,
  Plotted,
} from '../../charts/plot/kind.js';
import {
  linePaintOfSeries,
  seriesSwatch,
} from '../../charts/plot/series-marks.js';
import type { PointsLayer, SceneNode } from '../../scene/scene.js';
import { curvesTable, seriesMark } from './curve-data.js';
import type { Curve, Plans } from './curves.js';
import { endOf, lineReadings, lineTargets } from './line-targets.js';
import { alwaysHasMarkers, areSpacedOut } from './looks.js';
import { largestFirst, markersOf } from './markers.js';
import { lineCoordinates, type CurveShape } from './outline.js';
import { pointTargets } from './point-targets.js';

export interface DrawnCurves {
  readonly axes: Plans;
  readonly curves: readonly Curve[];
  /** The shape of the lines that join the points; undefined for none. */
  readonly shape?: CurveShape;
  /** Whether another layer draws a line for each series. */
  readonly isReplaced?: boolean;
  /** Whether the y axis need not hold the points, which are not drawn. */
  readonly setsNoRange?: boolean;
}

/** Lines and markers for each series, with hover, marks and a data table. */
export function curveLayer(panel: Panel, drawn: DrawnCurves): PanelPlan {
  const { options, context } = panel;
  const { axes, curves, shape, isReplaced } = drawn;
  const hasMarkers = alwaysHasMarkers(panel, Boolean(shape));
  const isNamed = shape && !panel.groups.length;
  return {
    ...axes,
    data: drawn.setsNoRange
      ? panel.remember(
          'unseen',
          () => curves.flatMap(unseenData),
          curves.map(({ y }) => y),
        )
      : curves.map((curve) => ({
          [curve.xAxis]: curve.x,
          [curve.yAxis]: curve.y,
        })),
    warnsOfMissing: true,
    footnotes: hasMarkers ? sizeKeys(panel) : [],
    swatch: (series, box) =>
      seriesSwatch(options, series, box, {
        line: Boolean(shape) || isReplaced,
        marker: hasMarkers,
      }),
    ...(isNamed && isAlongX(curves) && { endOf: endOf(curves, panel) }),
    draw(area) {
      const showsMarkers =
        hasMarkers ||
        (options.markers === 'auto' && areSpacedOut(curves, area));
      const markers = curves.map((curve) =>
        showsMarkers ? markersOf(curve, panel, area) : undefined,
      );
      const isColored = ({ byRow, series }: Curve): boolean =>
        byRow && area.rowColors(series.table) !== undefined;
      if (!showsMarkers && curves.some(isColored))
        context.warn('color_by and color_data colour markers, which are off.');
      const isUnseen = !shape && !showsMarkers;
      const targetsOf = shape ? lineTargets : pointTargets;
      return {
        nodes: curveNodes(drawn, markers, panel, area),
        isFine: true,
        targets: isUnseen
          ? []
          : curves.map((curve, at) =>
              targetsOf(curve, { ...drawn, panel, area }, markers[at]),
            ),
        readings: shape && lineReadings(curves, area),
        marks: () => curves.map((curve) => seriesMark(curve, axes)),
        table: () => curvesTable(curves, axes, panel),
      };
    },
  };
}

/** A curve's x, and of its y only the missing values, which the figure counts. */
function unseenData({ x, y, xAxis, yAxis }: Curve): Plotted[] {
  const missing = y.filter(
    (value, row) => Number.isNaN(value) && !Number.isNaN(x[row]),
  );
  return [{ [xAxis]: x }, { [yAxis]: missing }];
}

function isAlongX(curves: readonly Curve[]): boolean {
  return curves.every(({ along, byRow }) => along === 'x' && byRow);
}

function curveNodes(
  { curves, shape }: DrawnCurves,
  markers: readonly (PointsLayer | undefined)[],
  panel: Panel,
  area: PlotArea,
): SceneNode[] {
  const lineOf = (curve: Curve): SceneNode[] => {
    const { series } = curve;
    const paint = linePaintOfSeries(panel.options, series);
    if (!shape || !paint.stroke) return [];
    const coordinates = lineCoordinates(curve, area, shape);
    return [
      {
        type: 'line',
        key: series.key,
        part: 'lines',
        ...coordinates,
        ...paint,
      },
    ];
  };
  const drawn = markers.filter((layer) => layer !== undefined);
  const isBubbles = drawn[0]?.sizes && curves[0].series.sizeScale?.();
  return isBubbles
    ? [...curves.flatMap(lineOf), ...largestFirst(drawn, panel)]
    : curves.flatMap((curve, at) => [
        ...lineOf(curve),
        ...(markers[at] ? [markers[at]] : []),
      ]);
}

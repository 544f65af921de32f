// Reading lines: the point nearest along the axis, every series' value there, and where each ends.
import type {
  LineEnd,
  Panel,
  PanelPlan,
  PlotArea,
  Reading,
} from '../../charts/plot/kind.js';
import { linePaintOfSeries } from '../../charts/plot/series-marks.js';
import { contains, grown } from '../../scene/boxes.js';
import type { Point, PointsLayer, Slice, Targets } from '../../scene/scene.js';
import { isSequence, type Curve } from './curves.js';
import { orderOf, presentRow, rowFrom } from './order.js';
import {
  acrossOf,
  rowsInView,
  scalesOf,
  type CurveShape,
  type OutlinePoints,
} from './outline.js';
import { NEARLY, pointTargets, type Setting } from './point-targets.js';
import { valueText } from './point-tooltip.js';

/** A line is read this far past its ends, in pixels. */
const OVERRUN = 30;

/** Where a curve is drawn if that is not at its own values, and where its fill starts. */
export interface CurvePlaces {
  readonly tops: Float64Array;
  readonly bases: Float64Array;
}

/** The rows before and after a pixel of the axis, in a track that is in order. Either may be past the end. */
function rowsAround(
  track: OutlinePoints,
  pixel: number,
  area: PlotArea,
): [number, number] {
  const places = track[track.along];
  const value = scalesOf(track, area)[0].invert(pixel);
  const after = rowFrom(places, value, orderOf(places).direction);
  return [presentRow(places, after - 1, -1), after];
}

/** The points of a line. Anywhere over or under it, the pointer finds the one nearest along the axis. */
export function lineTargets(
  curve: Curve,
  setting: Setting & { readonly shape?: CurveShape },
  markers?: PointsLayer,
  stand?: CurvePlaces,
): Targets {
  const { area, panel, curves, shape } = setting;
  const { along } = curve;
  const other = acrossOf(curve);
  const drawn = {
    x: curve.markerX,
    y: curve.y,
    ...(stand && { [other]: stand.tops }),
  };
  const points = pointTargets(curve, setting, markers, drawn);
  const places = curve[along];
  const isSliced =
    panel.options.tooltip_mode === 'auto' && (curve.byRow || curve.rowsOf);
  if (!isSliced && !stand) return points;

  const [alongScale, acrossScale] = scalesOf(curve, area);
  const hasSeveral = curves.some(
    ({ series }) => series.key !== curve.series.key,
  );
  const pixelOf = (row: number): Point =>
    ({
      [along]: alongScale.at(places[row]),
      [other]: acrossScale.at(drawn[other][row]),
    }) as Record<'x' | 'y', number>;
  const isShown = (row: number): boolean =>
    contains(grown(area.box, 0.01), pixelOf(row));
  return {
    ...points,
    find(point) {
      if (!orderOf(places).direction) return points.find(point);
      if (!contains(grown(area.box, 4), point)) return undefined;
      const [before, after] = rowsAround(curve, point[along], area);
      const [from, to] = [pixelOf(before), pixelOf(after)];
      const span = to[along] - from[along];
      // Where rows crowd, a spike is reached from its side too.
      const spike = Math.abs(span) < 2 && !stand && points.find(point);
      if (spike) return spike;

      const share = (point[along] - from[along]) / span;
      const index = (share > 0.5 ? [after, before] : [before, after]).find(
        isShown,
      );
      if (index === undefined) return undefined;
      const nearest = pixelOf(index);
      const direct = Math.hypot(nearest.x - point.x, nearest.y - point.y);
      const between = (values: Float64Array): number => {
        const [start, end] = [before, after].map((row) =>
          acrossScale.at(values[row]),
        );
        return start + (end - start) * (shape === 'step' ? 0 : share);
      };
      const height = between(drawn[other]);
      if (Number.isNaN(height)) {
        const isNear = Math.abs(nearest[along] - point[along]) <= OVERRUN;
        const beside =
          Math.abs(nearest[other] - point[other]) +
          Math.abs(nearest[along] - point[along]) / 100;
        return isNear ? { index, distance: beside + NEARLY } : undefined;
      }
      const gap = Math.abs(height - point[other]);
      const isInside =
        stand &&
        (height - point[other]) * (between(stand.bases) - point[other]) <= 0;
      return {
        index,
        distance: (isInside ? gap / 1000 : Math.min(gap, direct)) + NEARLY,
      };
    },
    get(row) {
      const target = points.get(row);
      if (!target || !isSliced || !orderOf(places).direction) return target;
      const place = alongScale.format(places[row]);
      const label = along === 'x' ? curve.xLabel : curve.yLabel;
      const speaks = isSequence(curve.series.table, curve.series[along]);
      return {
        ...target,
        slice: {
          axis: along,
          pixel: alongScale.at(places[row]),
          title: speaks ? place : `${label} ${place}`,
          id: curve,
        },
        highlight: hasSeveral && !stand ? [curve.series.key] : undefined,
      };
    },
  };
}

/** The point of a curve that lies on a slice, if it has one. */
export function rowOn(
  curve: Curve,
  slice: Slice,
  area: PlotArea,
): number | undefined {
  const places = curve[curve.along];
  if (slice.axis !== curve.along || !orderOf(places).direction)
    return undefined;
  const [scale] = scalesOf(curve, area);
  const distance = (row: number): number =>
    Math.abs(scale.at(places[row]) - slice.pixel);
  const [row] = rowsAround(curve, slice.pixel, area)
    .filter((one) => distance(one) <= 0.75)
    .sort((a, b) => distance(a) - distance(b));
  return Number.isNaN(curve[acrossOf(curve)][row] ?? NaN) ? undefined : row;
}

export function readingOf(
  curve: Curve,
  row: number,
  area: PlotArea,
  stand?: CurvePlaces,
): Reading {
  const { series, group, xAxis, yAxis } = curve;
  const other = acrossOf(curve);
  const drawn = {
    x: curve.x[row],
    y: curve.y[row],
    ...(stand && { [other]: stand.tops[row] }),
  };
  return {
    id: curve,
    series: [series.label ?? [], group].flat().join(' | ') || undefined,
    measure: other === 'y' ? curve.yLabel : curve.xLabel,
    value: valueText(curve, row, other, area),
    color: series.color,
    point: { x: area[xAxis].at(drawn.x), y: area[yAxis].at(drawn.y) },
    isOnLine: true,
  };
}

export function lineReadings(
  curves: readonly Curve[],
  area: PlotArea,
): (slice: Slice) => Reading[] {
  return (slice) =>
    curves.flatMap((curve) => {
      const row = rowOn(curve, slice, area);
      return row === undefined ? [] : readingOf(curve, row, area);
    });
}

/** The rightmost point in view of a line along x, or where the line leaves the plot area. */
export function rightEnd(
  track: OutlinePoints,
  area: PlotArea,
): Point | undefined {
  const [across, up] = scalesOf(track, area);
  const { direction } = orderOf(track.x);
  const pointOf = (row: number): Point => ({
    x: across.at(track.x[row]),
    y: up.at(track.y[row]),
  });
  const isDrawn = ({ x, y }: Point): boolean => Number.isFinite(x + y);
  const [from, to] = rowsInView(track, area, 1);
  const by =
    (direction || 1) * (across.domain[1] - across.domain[0]) > 0 ? -1 : 1;
  const edge = area.box.x + area.box.width;
  let outside: Point | undefined;
  for (let row = by < 0 ? to - 1 : from; row >= from && row < to; row += by) {
    const point = pointOf(row);
    if (isDrawn(point) && point.x <= edge + 0.01) {
      if (!outside) return point.x < area.box.x ? undefined : point;
      const share = (edge - point.x) / (outside.x - point.x);
      return { x: edge, y: point.y + (outside.y - point.y) * share };
    }
    outside = isDrawn(point) ? point : undefined;
  }
  return undefined;
}

export function endOf(
  curves: readonly Curve[],
  { options }: Panel,
): PanelPlan['endOf'] {
  const firstCurves = new Map(
    curves.toReversed().map((one) => [one.series.key, one]),
  );
  return (series, area): LineEnd | undefined => {
    const curve = firstCurves.get(series.key);
    const end = curve && rightEnd(curve, area);
    const color = end && linePaintOfSeries(options, curve.series).stroke;
    return end && { ...end, color: color ?? series.color };
  };
}

import type { Panel, PlotArea } from '../../charts/plot/kind.js';
import { isGiven, sourceOf, withDefaults } from '../../keywords/options.js';
import { revised } from '../../keywords/revised.js';
import { isLight } from '../../scene/color.js';
import type { Curve } from './curves.js';
import { rowsInView } from './outline.js';

/** The least distance between the points of a line that has markers without being asked to. */
const MARKER_SPACING = 12;

// prettier-ignore
const EDGE_LOOKS = ['marker_edge_color', 'marker_edge_alpha'] as const;
// prettier-ignore
const MARKER_LOOKS = [...EDGE_LOOKS, 'marker_size', 'marker_fill', 'marker_fill_color', 'marker_fill_alpha', 'marker_edge_width', 'marker_cycle', 'marker_jitter', 'color_data'] as const;

/** A panel whose defaults suit what it draws: thinner lines and smaller, fainter dots for more points. A series has one for each row, unless `points` says otherwise. */
export function withLooks<Own>(
  panel: Panel<Own>,
  isJoined: boolean,
  points?: number,
): Panel<Own> {
  const { options, context } = panel as Panel;
  const series = [...panel.series, ...panel.hiddenSeries];
  const counts = series.map(({ table }) => points ?? table.length);
  const across = Math.min(3, panel.sharing('y').length);
  const perPixel = isJoined
    ? (Math.max(...counts) * across) / context.width
    : 0;
  const rows = counts.reduce((sum, count) => sum + count, 0);
  const lineCount = panel.groups.length ? Infinity : series.length;
  const isBubbles = series[0].sizeScale?.() !== undefined;
  const isSolid = (isJoined && !isBubbles) || rows <= series.length;
  const hasEdge =
    (isGiven(options, 'marker_fill') && !options.marker_fill) ||
    EDGE_LOOKS.some((name) => isGiven(options, name));

  const alpha = rows > 2000 ? 0.4 : rows > 50 ? 0.6 : 0.75;
  // A dark ground dims what is see-through.
  const onGround = (opacity: number): number =>
    isLight(context.ground) ? opacity : Math.min(0.9, opacity + 0.25);
  const looks = {
    lines_width: perPixel > 4 ? 1 : perPixel > 0.6 || lineCount > 8 ? 1.5 : 2,
    marker_size: rows > 20_000 ? 3 : rows > 2000 ? 4 : isJoined ? 6 : 7,
    marker_fill: true,
    marker_fill_alpha: isSolid ? 1 : onGround(alpha),
    marker_edge_width: hasEdge ? undefined : 0,
    ...(isBubbles && {
      marker_fill_alpha: onGround(0.5),
      marker_edge_width: 1,
    }),
    ...(options.color_by && !isSolid && { marker_fill_alpha: onGround(0.8) }),
  };
  const defaults = Object.entries(looks).map(([name, value]) => [
    name,
    revised(value, undefined),
  ]);
  return {
    ...panel,
    options: withDefaults(panel.options, Object.fromEntries(defaults)),
  };
}

/** Whether there are markers however close the points lie: they are asked for, styled, or show a column. */
export function alwaysHasMarkers(panel: Panel, isJoined: boolean): boolean {
  const { options } = panel;
  if (options.markers !== 'auto') return Boolean(options.markers);
  const colorsRows = options.color_by && !panel.legend.length;
  return (
    !isJoined ||
    Boolean(options.size_by ?? colorsRows) ||
    MARKER_LOOKS.some((name) => sourceOf(options, name) === 'given')
  );
}

/** Whether the points in view lie far enough apart for each to have a marker. */
export function areSpacedOut(
  curves: readonly Curve[],
  area: PlotArea,
): boolean {
  return curves.every((curve) => {
    const { x, y, along, xAxis, yAxis } = curve;
    const [from, to] = rowsInView(curve, area);
    const length = area.box[along === 'x' ? 'width' : 'height'];
    if (to - from > length / MARKER_SPACING + 2) return false;
    const points = Array.from({ length: to - from }, (_, at) => ({
      x: area[xAxis].at(x[from + at]),
      y: area[yAxis].at(y[from + at]),
    }));
    const gaps = points.slice(1).map((point, at) => ({
      along: Math.abs(point[along] - points[at][along]),
      direct: Math.hypot(point.x - points[at].x, point.y - points[at].y),
    }));
    const close = gaps.filter((gap) => gap.along < MARKER_SPACING);
    return (
      close.length * 2 <= gaps.length &&
      !close.some((gap) => gap.direct < MARKER_SPACING)
    );
  });
}

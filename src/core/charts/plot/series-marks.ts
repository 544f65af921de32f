import type { LegendEntry } from '../../guides/legend.js';
import { withKeywordInError } from '../../keywords/options.js';
import { linePaint } from '../../layout/styles.js';
import { withAlpha } from '../../scene/color.js';
import type {
  Box,
  Coordinates,
  Paint,
  PathNode,
  PointsLayer,
  SceneNode,
} from '../../scene/scene.js';
import type { FigureOptions } from './keywords/figure-keywords.js';
import type { Series } from './kind.js';

type Marker = Paint & Pick<PointsLayer, 'symbol' | 'size'>;

const USUAL_MARKER_SIZE = 7;

/** A series' item of a list of styles. */
function itemFor<Item>(
  items: readonly Item[] | undefined,
  { index }: Series,
): Item | undefined {
  return items?.[index % items.length];
}

function markerOf(options: FigureOptions, series: Series): Marker | undefined {
  if (options.markers === false || /^none$/i.test(series.marker))
    return undefined;
  const { marker_size, marker_edge_width: strokeWidth } = options;
  const fill =
    itemFor(options.marker_fill_color, series) ??
    (options.marker_fill || !strokeWidth ? series.color : undefined);
  const stroke = itemFor(options.marker_edge_color, series) ?? series.color;
  return {
    symbol: series.marker,
    size:
      (typeof marker_size === 'string'
        ? undefined
        : itemFor(marker_size, series)) ?? USUAL_MARKER_SIZE,
    fill: fill && withAlpha(fill, options.marker_fill_alpha),
    stroke: strokeWidth
      ? withAlpha(stroke, options.marker_edge_alpha)
      : undefined,
    strokeWidth,
  };
}

/** A series' markers, by the `marker_*` keywords. A column of sizes is read from `series.table`, row for row. */
export function markerLayer(
  options: FigureOptions,
  series: Series,
  x: Coordinates,
  y: Coordinates,
  colors?: PointsLayer['colors'],
): PointsLayer | undefined {
  const marker = markerOf(options, series);
  if (!marker) return undefined;
  const scale = series.sizeScale?.();
  const column = scale?.column ?? options.marker_size;
  const values =
    typeof column === 'string'
      ? withKeywordInError('marker_size', () => series.table.numbers(column))
          .values
      : undefined;
  const sizes =
    values?.length === x.values.length
      ? (scale?.diameters(values) ??
        values.map((size) => (Number.isNaN(size) ? marker.size : size)))
      : undefined;
  return {
    type: 'points',
    key: series.key,
    part: 'markers',
    x,
    y,
    ...marker,
    sizes,
    colors,
  };
}

/** A series' line, by the `lines_*` keywords. */
export function linePaintOfSeries(
  options: FigureOptions,
  series: Series,
): Paint {
  const color = withAlpha(
    itemFor(options.lines_color, series) ?? series.color,
    itemFor(options.lines_alpha, series) ?? 1,
  );
  const paint = linePaint(
    color,
    itemFor(options.lines_style, series) ?? '-',
    itemFor(options.lines_width, series) ?? 1,
  );
  return { ...paint, round: !paint.dash };
}

export function lineSwatch(box: Box, paint: Paint): PathNode[] {
  const d = `M${box.x} ${Math.floor(box.y + box.height / 2) + 0.5}h${box.width}`;
  return paint.stroke ? [{ type: 'path', d, ...paint, round: false }] : [];
}

export function markerSwatch(
  box: Box,
  marker: Marker,
  count: number,
): PointsLayer[] {
  const places = Float64Array.from(
    { length: count },
    (_, index) => (index + 0.5) / count,
  );
  return [
    {
      type: 'points',
      x: { values: places, scale: box.width, offset: box.x },
      y: {
        values: places,
        scale: 0,
        offset: Math.floor(box.y + box.height / 2) + 0.5,
      },
      ...marker,
    },
  ];
}

/** A series' line and marker in the legend. */
export function seriesSwatch(
  options: FigureOptions,
  series: Series,
  box: Box,
  { line, marker: hasMarker = true }: { line?: boolean; marker?: boolean } = {},
): SceneNode[] {
  const marker = hasMarker ? markerOf(options, series) : undefined;
  const paint = linePaintOfSeries(options, series);
  // A thin line alone is too faint to tell its colour.
  const nodes = line
    ? lineSwatch(
        box,
        marker
          ? paint
          : { ...paint, strokeWidth: Math.max(2, paint.strokeWidth ?? 0) },
      )
    : [];
  if (!marker) return nodes;
  const [fill, stroke] = [marker.fill, marker.stroke].map(
    (color) =>
      color &&
      withAlpha(
        color.slice(0, 7),
        color.endsWith('00') && color.length > 7
          ? 0
          : options.legend_marker_alpha,
      ),
  );
  const size =
    options.legend_marker_size ?? Math.min(marker.size, box.height + 4);
  return [
    ...nodes,
    ...markerSwatch(
      box,
      { ...marker, fill, stroke, size },
      options.legend_points,
    ),
  ];
}

/** A legend entry for a line that is no series. */
export function lineEntry(
  label: string,
  key: string,
  paint: Paint,
): LegendEntry {
  return { label, key, swatch: (box) => lineSwatch(box, paint) };
}

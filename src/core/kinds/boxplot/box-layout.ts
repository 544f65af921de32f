import type {
  AxisName,
  AxisPlan,
  PanelPlan,
  PlotArea,
  Series,
  Source,
  SubPlot,
} from '../../charts/plot/kind.js';
import { pixelOf } from '../../charts/plot/rectangles.js';
import { markerLayer, seriesSwatch } from '../../charts/plot/series-marks.js';
import {
  groupedByStyle,
  isGiven,
  withDefaults,
} from '../../keywords/options.js';
import { revised } from '../../keywords/revised.js';
import { linePaintOf } from '../../layout/styles.js';
import { withAlpha } from '../../scene/color.js';
import type { PointsLayer, SceneNode } from '../../scene/scene.js';
import { scaleOfColumn } from '../samples/value-axis.js';
import { overlaysOf } from './averages.js';
import { boxMark, boxTable, boxTargets, pointTargets } from './box-reading.js';
import { boxShapes, rangeLines } from './box-shapes.js';
import {
  pointPlaces,
  showsAllPoints,
  summarizeBoxes,
  type Boxes,
} from './boxes.js';
import { layoutGroupLabels, roomySlot } from './group-labels.js';
import { givesAny, type boxKeywords } from './keywords.js';
import { pathOf, penOf, type Pen } from './pen.js';
import { groupTicks, sidewaysDefaults, upright } from './sideways.js';
import { labelsOf, slotsOf, spansOf, type BoxPanel } from './slots.js';
import { seriesByBox } from './points-by-box.js';
import { violinShapes, violinSide } from './violins.js';

export const ignores = /^z$|^lines/;

/** The room of a box on its side, where `ax_size` leaves it to the kind. */
const SIDEWAYS_SLOT = 40;

/** The jitter's standard deviation without `box_spread`, in slots. */
const USUAL_SPREAD = 0.03;

/** Takes x for groups, as other libraries do. */
export function compose({
  options,
  context,
}: Source<typeof boxKeywords>): SubPlot {
  const { x, groups } = options;
  if (x?.length && groups?.length)
    context.warn(
      'x is ignored, since a box plot has its groups along that axis.',
    );
  const isSideways = Boolean(options.box_horizontal) !== options.swap;
  const columns = groups?.length ? groups : x;
  return {
    keywords: {
      x: '',
      groups: columns,
      swap: false,
      box_horizontal: isSideways,
    },
    defaults: isSideways
      ? sidewaysDefaults(options)
      : { ticks_major_x: revised(false, undefined) },
  };
}

/** Boxes that lie over those of another layer take the colour of their entry in the legend. */
function withLayerColor(panel: BoxPanel): BoxPanel {
  const isAlone =
    panel.sharingInLayers('x').length === panel.sharing('x').length;
  if (isAlone || panel.series.length !== 1) return panel;
  const [{ color }] = panel.series;
  const colors = {
    box_fill_color: color,
    box_edge_color: color,
    violin_fill_color: color,
    violin_edge_color: color,
  };
  return { ...panel, options: withDefaults(panel.options, colors) };
}

export function layout(given: BoxPanel): PanelPlan {
  const panel = withLayerColor(given);
  const { options } = panel;
  const slots = slotsOf(panel);
  const labels = slots.map((slot) => labelsOf(panel, slot));
  const summary = panel.remember('boxes', () => summarizeBoxes(panel, slots), [
    JSON.stringify(slots),
  ]);
  const { all, boxes } = summary;
  const isSideways = options.box_horizontal;
  const [along, across] = isSideways
    ? (['y', 'x'] as const)
    : (['x', 'y'] as const);
  const axisOf = (column: number): AxisName =>
    options.twin_x && column ? 'y2' : across;
  const overlays = overlaysOf(panel, slots, boxes);
  const sides =
    options.violin_on &&
    panel.remember(
      'violins',
      () =>
        boxes.map((box) => {
          const { warp } = scaleOfColumn(
            panel,
            axisOf(box.column),
            panel.y[box.column],
          );
          return violinSide(box, warp);
        }),
      [boxes],
    );

  const valueAxis = (columns: readonly number[]): AxisPlan => ({
    label: columns.map((column) => panel.labelOf(panel.y[column])).join(' & '),
    columns: columns.map((column) => panel.y[column]),
    time: panel.table.typeOf(panel.y[columns[0]]) === 'time',
    include: columns.flatMap((column) =>
      overlays.flatMap(({ reach }) => reach?.(column) ?? []),
    ),
  });
  const [leastSlot = 0] = options.box_group_label_size ?? [];
  const hasTicks =
    isSideways ||
    (options.box_names === 'auto' &&
      labels[0]?.length === 1 &&
      !['box_group_label', 'box_group_title'].some((part) =>
        givesAny(options, part),
      ));
  const labelRows = hasTicks ? [] : labels;

  return {
    [along]: {
      domain: [0.5, Math.max(1, slots.length) + 0.5],
      ...(hasTicks
        ? groupTicks(panel, labels)
        : { ticks: [], label: '', names: groupTicks(panel, labels).ticks }),
    },
    ...(options.twin_x
      ? { y: valueAxis([0]), y2: valueAxis([1]) }
      : { [across]: valueAxis([...panel.y.keys()]) }),
    warnsOfMissing: true,
    data: all.map(({ column, values }) => ({
      [axisOf(column)]: values,
    })),
    entries: overlays.flatMap(({ entry }) => entry ?? []),
    swatch: (series, box) =>
      seriesSwatch(options, series, box, { line: false }),
    byRow: isSideways
      ? {
          count: slots.length,
          height:
            Math.max(24, Math.min(56, 360 / slots.length)) *
            panel.context.textScale,
        }
      : undefined,
    size(offered, room) {
      if (options.ax_size !== 'auto') return offered;
      if (isSideways)
        return {
          ...offered,
          height: Math.min(room.height, SIDEWAYS_SLOT * slots.length),
        };
      const wanted =
        slots.length * Math.max(leastSlot, roomySlot(panel, labels));
      return {
        ...offered,
        width: Math.min(room.width, Math.ceil(Math.max(120, wanted))),
      };
    },
    margins({ width }, { isRightmost }) {
      const { height, titleWidth } = layoutGroupLabels(
        panel,
        labelRows,
        width,
        isRightmost,
      );
      return { bottom: height, right: titleWidth };
    },
    draw(drawn) {
      const area = upright(drawn, options);
      const pen = penOf(area, options);
      const groupLabels = layoutGroupLabels(
        panel,
        labelRows,
        area.box.width,
        area.isRightmost,
      );
      const places = [...boxes.keys()];
      const shapes = groupedByStyle(options, places, (at) => at).map(
        ([own, ats]) => {
          const some = ats.map((at) => boxes[at]);
          return sides
            ? violinShapes(
                some,
                ats.map((at) => sides[at]),
                pen,
                own,
                area,
              )
            : boxShapes(some, pen, own, area.ink);
        },
      );
      const layers = pointLayers(panel, summary, area, pen);
      return {
        nodes: [
          ...dividers(panel, labels, area),
          ...rangeLines(boxes, pen, options, area.ink),
          ...shapes.flatMap(({ under }) => under),
          ...layers.map(({ layer }) => layer),
          ...shapes.flatMap(({ over }) => over),
          ...overlays.flatMap(({ draw }) => draw(pen)),
        ],
        over: groupLabels.draw(area),
        targets: [
          boxTargets(panel, summary, area, pen, groupLabels.height),
          ...layers.map(({ series, layer }) =>
            pointTargets(panel, series, layer, area),
          ),
        ],
        marks: () => [
          ...boxes.map((box) => boxMark(panel, box)),
          ...overlays.flatMap(({ marks }) => marks()),
        ],
        table: () => boxTable(panel, boxes),
      };
    },
  };
}

function pointLayers(
  panel: BoxPanel,
  { points, all }: Boxes,
  area: PlotArea,
  pen: Pen,
): { series: Series; layer: PointsLayer }[] {
  const { options } = panel;
  if (!options.markers) return [];
  const spread =
    options.box_spread === undefined
      ? USUAL_SPREAD
      : 2 * pen.half * options.box_spread;
  const jitter = options.marker_jitter ? spread : 0;
  const places = panel.remember(
    'point places',
    () => {
      const hiding = showsAllPoints(panel) ? undefined : all;
      // Outliers alone stay in line with their whiskers.
      const own = hiding && !isGiven(options, 'marker_jitter') ? 0 : jitter;
      return points.map((one, at) =>
        pointPlaces(one, own, panel.series[at].index + 1, hiding),
      );
    },
    [points, jitter],
  );
  return panel.series.flatMap((given, at) => {
    const whole = withBoxColor(panel, given);
    const y = (whole.secondary ? area.y2 : area.y).coordinates(points[at].y);
    const parts =
      panel.series.length === 1 && whole.label === undefined
        ? seriesByBox(options, whole, points[at], places[at])
        : [{ series: whole, places: places[at] }];
    return parts.flatMap(({ series, places: own }) => {
      const x = area.x.coordinates(own);
      const layer = markerLayer(
        options,
        series,
        options.box_horizontal ? y : x,
        options.box_horizontal ? x : y,
        area.rowColors(series.table),
      );
      return layer ? [{ series, layer }] : [];
    });
  });
}

/** Points with no legend take the boxes' colour, so that the median stands out from them. */
function withBoxColor({ options, context }: BoxPanel, series: Series): Series {
  const isChosen = (['colors', 'cmap', 'palette'] as const).some((name) =>
    isGiven(options, name),
  );
  if (
    isChosen ||
    series.label !== undefined ||
    options.twin_x ||
    context.theme === 'classic'
  )
    return series;
  return {
    ...series,
    color: withAlpha(options.box_edge_color ?? series.color, 0.7),
  };
}

/** Lines where the outermost of several levels of labels changes. */
function dividers(
  { options }: BoxPanel,
  labels: readonly (readonly string[])[],
  area: PlotArea,
): SceneNode[] {
  if (!options.box_divider_on || !(labels[0]?.length > 1)) return [];
  const { x, y, width, height } = area.box;
  const paths = spansOf(labels, 0)
    .slice(1)
    .map(({ first }) => pixelOf(area.x, first + 0.5))
    .map((at) =>
      options.box_horizontal ? `M${x} ${at}h${width}` : `M${at} ${y}v${height}`,
    );
  return pathOf(
    'box-divider',
    paths,
    linePaintOf(options, 'box_divider', area.ink),
  );
}

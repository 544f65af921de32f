import {
  cellLabel,
  otherCells,
  rowNameColumn,
} from '../../charts/plot/data/tooltips.js';
import type { Panel, PlotArea } from '../../charts/plot/kind.js';
import { formatNumber } from '../../format/number-format.js';
import { rowsOnPixel } from '../../scene/nearest-point.js';
import type { Tooltip } from '../../scene/scene.js';
import { markerAt, markerScales, type Curve } from './curves.js';
import { orderOf } from './order.js';

const MOST_NAMES = 4;

interface Setting {
  readonly panel: Panel;
  readonly area: PlotArea;
  readonly curves: readonly Curve[];
  /** Set for lines, whose neighbouring points are no pile. */
  readonly shape?: unknown;
}

/** The row's name and the drawn columns, and a count of the points at the same place. */
export function pointTooltip(
  curve: Curve,
  row: number,
  setting: Setting,
): Tooltip {
  const { panel, area } = setting;
  const { options, context } = panel;
  const { series, byRow } = curve;
  const { table } = series;
  const cell = (name: string): [string, string] => [
    panel.labelOf(name),
    cellLabel(table, name, row, context.locale),
  ];
  const colorBy = options.color_by && table.find(options.color_by);
  const shown = [series.x, series.y, ...panel.legend];
  const drawn = byRow
    ? [series.sizeScale?.()?.column, colorBy, ...panel.groups].filter(
        (name): name is string => !!name && !shown.includes(name),
      )
    : [];
  const isWholeRow = options.tooltip_mode === 'row';
  const naming =
    byRow && !isWholeRow
      ? rowNameColumn(panel.table, [...shown, ...drawn])
      : undefined;
  const nameOf = ([one, at]: [Curve, number]): string =>
    naming ? cellLabel(one.series.table, naming, at, context.locale) : '';

  const pile = pointsAt(curve, row, setting);
  const names = [...new Set(pile.points.map(nameOf))].filter(Boolean);
  const name =
    names.join(', ') +
    (names.length > 1 && pile.count > pile.points.length ? ', …' : '');
  const seriesName = panel.legend.length && series.label;
  const own: Tooltip = (byRow && panel.tooltip(table, row)) || {
    title: name || series.label,
    rows: [
      ...(name && seriesName
        ? [[panel.legend.map(panel.labelOf).join(' | '), seriesName] as const]
        : []),
      [curve.xLabel, valueText(curve, row, 'x', area)],
      [curve.yLabel, valueText(curve, row, 'y', area)],
      ...(byRow && isWholeRow
        ? otherCells(table, row, shown, options, context.locale)
        : [...new Set(drawn)].map(cell).filter(([, text]) => text)),
    ],
  };
  return {
    title: name || series.label,
    color: series.color,
    ...own,
    ...(pile.count > 1 && {
      rows: [
        ...(own.rows ?? []),
        [context.say('Points here'), formatNumber(pile.count, context.locale)],
      ],
    }),
  };
}

/** A point's x or y, and its interval if it has one. */
export function valueText(
  curve: Curve,
  row: number,
  side: 'x' | 'y',
  area: PlotArea,
): string {
  const { format } = area[side === 'x' ? curve.xAxis : curve.yAxis];
  const value = curve[side][row];
  if (curve.textOf && side !== curve.along) return curve.textOf(row);
  const interval = curve.intervals[side];
  if (!interval) return format(value);
  const [low, high] = [interval.low, interval.high].map(
    (name) => curve.series.table.numbers(name).values[row],
  );
  return Number.isNaN(low + high)
    ? format(value)
    : `${format(value)} (${format(low)} – ${format(high)})`;
}

/** How many points lie on a point's pixel, and the first few of them, itself first. */
function pointsAt(
  curve: Curve,
  row: number,
  { curves, area, shape }: Setting,
): { count: number; points: [Curve, number][] } {
  const points: [Curve, number][] = [[curve, row]];
  let count = 1;
  const add = (other: Curve, at: number): void => {
    if (other === curve && at === row) return;
    if (count++ < MOST_NAMES) points.push([other, at]);
  };
  if (shape && orderOf(curve[curve.along]).direction) {
    const places = curve[curve.along];
    let first = row;
    while (places[first - 1] === places[row]) first--;
    for (let at = first; places[at] === places[row]; at++)
      if (curve.x[at] === curve.x[row] && curve.y[at] === curve.y[row])
        add(curve, at);
    return { count, points };
  }

  const pixels = markerAt(curve, row, area);
  for (const other of curves) {
    const [across, up] = markerScales(other, area);
    const [x, y] = [across.coordinates(other.markerX), up.coordinates(other.y)];
    for (const at of rowsOnPixel(x, y, pixels)) add(other, at);
  }
  return { count, points };
}

import { columnsOn } from '../../charts/plot/data/columns.js';
import {
  intervalColumns,
  type IntervalColumns,
} from '../../charts/plot/data/interval-columns.js';
import type {
  AxisPlan,
  Panel,
  PlotArea,
  Scale,
  Series,
} from '../../charts/plot/kind.js';
import { MAX_CURVES, refuseOver } from '../../charts/plot/limits.js';
import { groupRows, takeRows } from '../../input/columns/table.js';
import type { Table } from '../../input/types.js';
import { warnOfLeftOut } from '../../left-out.js';
import type { Point } from '../../scene/scene.js';
import { seededNormal } from '../../stats/jitter.js';
import { quoted } from '../../suggest.js';
import { forget, orderOf, sortedRows } from './order.js';

export interface Points {
  readonly x: Float64Array;
  readonly y: Float64Array;
}

/** The points of one series and one value of `groups`. Its `series.table` holds just its rows, in the order of its points. */
export interface Curve extends Points {
  readonly series: Series;
  /** Its values of the `groups` columns. */
  readonly group: readonly string[];
  readonly xAxis: 'x' | 'x2';
  readonly yAxis: 'y' | 'y2';
  /** The axis that a line through it runs along. */
  readonly along: 'x' | 'y';
  /** Where its markers go: `x`, or that with jitter. */
  readonly markerX: Float64Array;
  /** Whether no line runs through or among its points, so that they may stand on their series' bars. */
  readonly isLoose?: boolean;
  /** Whether each point is a row of the table. */
  readonly byRow: boolean;
  /** The rows of the table that a point sums up, if it is no row itself. */
  rowsOf?(point: number): ArrayLike<number>;
  /** Writes a point's value, where its axis shows something else. */
  textOf?(point: number): string;
  readonly xLabel: string;
  readonly yLabel: string;
  /** The columns of its bands or error bars, by the axis that they lie along. */
  readonly intervals: Partial<Record<'x' | 'y', IntervalColumns>>;
}

export interface CurveSettings {
  /** Makes a curve of the values of each series' x column alone. */
  reshape?(values: Float64Array): Points;
  readonly yLabel?: string;
  /** For `trans_x="nq"` and the like: the quantiles as x, against sigma. */
  quantileCurve?(values: Float64Array): Points;
  /** When the rows are put in the order of the axis: only if it is one of dates or names, or whatever it is. */
  readonly sorts?: 'sequences' | 'always';
  readonly isLoose?: boolean;
}

const JITTER = 0.03;
const XY_AXES = ['x', 'y', 'x2', 'y2'] as const;
export type Plans = Partial<Record<(typeof XY_AXES)[number], AxisPlan>>;

export function axisPlans(
  panel: Panel,
  { reshape, yLabel }: CurveSettings = {},
): Plans {
  const { options, table } = panel;
  if (reshape) return { x: {}, y: { label: yLabel, columns: [] } };
  const plans: Plans = {};
  for (const axis of XY_AXES) {
    const names = columnsOn(axis, { ...panel, z: [] }, options);
    if (!names.length) continue;
    const types = names.map((name) => table.typeOf(name));
    plans[axis] = types.includes('text')
      ? {
          categories: [
            ...new Set(names.flatMap((name) => panel.categories(axis, name))),
          ],
          reversed: axis[0] === 'y',
        }
      : { time: types.every((type) => type === 'time') };
  }
  for (const axis of XY_AXES) {
    if (plans[axis] && options[`trans_${axis}`] === 'nq')
      plans[axis[0] === 'x' ? 'y' : 'x'] = {
        label: panel.context.say('Sigma'),
        columns: [],
      };
  }
  return plans;
}

function axesOf(
  { secondary }: Series,
  { options }: Panel,
): Pick<Curve, 'xAxis' | 'yAxis'> {
  return {
    xAxis: secondary && options.twin_y ? 'x2' : 'x',
    yAxis: secondary && options.twin_x ? 'y2' : 'y',
  };
}

/** The scales of a curve's markers. */
export function markerScales(
  { series, xAxis, yAxis, isLoose }: Curve,
  area: PlotArea,
): [x: Scale, y: Scale] {
  const own = (isLoose && area.onBarsOf?.(series)) || area;
  return [own[xAxis], own[yAxis]];
}

export function markerAt(curve: Curve, row: number, area: PlotArea): Point {
  const [x, y] = markerScales(curve, area);
  return { x: x.at(curve.markerX[row]), y: y.at(curve.y[row]) };
}

/** Whether a column is of dates, years, clock times or names: a line along it must not double back. */
export function isSequence(table: Table, column = ''): boolean {
  if (table.typeOf(column) !== 'number') return true;
  return table.meaning(column).role === 'period';
}

export function curvesOf(
  panel: Panel,
  axes: Plans,
  settings: CurveSettings,
): Curve[] {
  const { options, groups } = panel;
  const categories = XY_AXES.flatMap(
    (axis) => axes[axis]?.categories?.join() ?? [],
  );
  const found = panel.remember(
    'curves',
    () => {
      const random = seededNormal();
      return groupedRows(panel, panel.series, true).map((tables, index) =>
        tables.map(({ table, group }) => {
          const series = { ...panel.series[index], table };
          const points = orderedPoints(series, panel, axes, settings);
          const markerX = options.marker_jitter
            ? points.x.map((x) => x + JITTER * random())
            : points.x;
          return { ...points, markerX, group };
        }),
      );
    },
    [...categories, groups.join(), settings.sorts],
  );

  return panel.series.flatMap((series, index) => {
    const { xAxis, yAxis } = axesOf(series, panel);
    const xLabel = axes[xAxis]?.label ?? panel.labelOf(series.x ?? '');
    const yLabel = axes[yAxis]?.label ?? panel.labelOf(series.y ?? '');
    const intervals = found[index][0]?.byRow
      ? intervalColumns(panel, series)
      : {};
    return found[index].map(({ table, ...points }) => ({
      ...points,
      series: { ...series, table },
      xAxis,
      yAxis,
      xLabel,
      yLabel,
      intervals,
      isLoose: settings.isLoose,
    }));
  });
}

type OrderedPoints = Points & Pick<Curve, 'along' | 'byRow'> & { table: Table };

function orderedPoints(
  series: Series,
  panel: Panel,
  axes: Plans,
  { reshape, quantileCurve, sorts }: CurveSettings,
): OrderedPoints {
  const { options, context } = panel;
  const { table } = series;
  const { xAxis, yAxis } = axesOf(series, panel);
  const derived = { table, along: 'x', byRow: false } as const;
  const ofX =
    reshape ?? (options[`trans_${xAxis}`] === 'nq' ? quantileCurve : undefined);
  if (ofX) return { ...ofX(table.numbers(series.x ?? '').values), ...derived };
  if (quantileCurve && options[`trans_${yAxis}`] === 'nq') {
    const { x, y } = quantileCurve(table.numbers(series.y ?? '').values);
    return { x: y, y: x, ...derived };
  }

  const pointsOf = (rows: Table): Points => ({
    x: positions(rows, series.x ?? '', axes[xAxis]?.categories),
    y: positions(rows, series.y ?? '', axes[yAxis]?.categories),
  });
  const points = pointsOf(table);
  [points.x, points.y].forEach(forget);
  if (!sorts) return { ...points, table, along: 'x', byRow: true };

  const [own, other] = options.swap
    ? (['y', 'x'] as const)
    : (['x', 'y'] as const);
  const runsAlongOther =
    sorts === 'sequences' &&
    !orderOf(points[own]).direction &&
    !isSequence(table, series[own]) &&
    isSequence(table, series[other]);
  const along = runsAlongOther ? other : own;
  const isKept =
    orderOf(points[along]).direction === 1 ||
    (sorts === 'sequences' && !isSequence(table, series[along]));
  if (isKept) return { ...points, table, along, byRow: true };

  const sorted = takeRows(table, sortedRows(points[along]));
  const result = pointsOf(sorted);
  const isScattered = !orderOf(points[along]).direction;
  if (sorts === 'sequences' && isScattered && hasManyTies(result[along])) {
    context.warn(
      `A line joins several rows for each ${quoted(series[along])}. Tell them apart with legend or groups, or use stat="mean".`,
    );
  }
  return { ...result, table: sorted, along, byRow: true };
}

/** A logger may repeat a time now and then. */
export function hasManyTies(sorted: Float64Array): boolean {
  return orderOf(sorted).ties * 10 > sorted.length;
}

/** For each series, the rows of each of its lines. */
export function groupedRows(
  { groups, context }: Panel,
  series: readonly Series[],
  warns = false,
): { table: Table; group: readonly string[] }[][] {
  if (!groups.length) return series.map(({ table }) => [{ table, group: [] }]);
  const found = series.map(({ table }) =>
    groupRows(table, groups, { sort: false }),
  );
  if (warns) {
    refuseOver(
      MAX_CURVES,
      found.flat().length,
      'lines',
      'Give groups a column with fewer values.',
    );
  }
  return series.map(({ table }, index) => {
    const lost = found[index].reduce(
      (left, { rows }) => left - rows.length,
      table.length,
    );
    warnOfLeftOut(
      context.warn,
      warns ? lost : 0,
      `of a series with no value of ${groups.join(' or ')}`,
    );
    return found[index].map(({ rows, labels }) => ({
      table: takeRows(table, rows),
      group: labels,
    }));
  });
}

/** A column's own values, or each row's place among the categories. */
export function positions(
  table: Table,
  name: string,
  categories?: readonly string[],
): Float64Array {
  if (!categories) return table.numbers(name).values;
  const { labels, codes } = table.categories(name);
  const places = new Map(categories.map((label, index) => [label, index]));
  const placeOfCode = labels.map((label) => places.get(label));
  return Float64Array.from(codes, (code) => placeOfCode[code] ?? NaN);
}

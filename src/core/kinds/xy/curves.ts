import { columnsOn } from '../../charts/plot/data/columns.js';
import type {
  AxisPlan,
  Painted,
  Panel,
  PlotArea,
  Series,
} from '../../charts/plot/kind.js';
import { MAX_CURVES, refuseOver } from '../../charts/plot/limits.js';
import type { LegendEntry } from '../../guides/legend.js';
import { groupRows, takeRows } from '../../input/columns/table.js';
import type { Table } from '../../input/types.js';
import { warnOfLeftOut } from '../../left-out.js';
import { seededNormal } from '../../stats/jitter.js';

export interface Points {
  readonly x: Float64Array;
  readonly y: Float64Array;
}

/** The points of one series and one value of `groups`. Its `series.table` holds just its rows. */
export interface Curve extends Points {
  readonly series: Series;
  readonly xAxis: 'x' | 'x2';
  readonly yAxis: 'y' | 'y2';
  /** Where its markers go: `x`, or that with jitter. */
  readonly markerX: Float64Array;
  /** Whether each point is a row of the table. */
  readonly byRow: boolean;
  readonly xLabel: string;
  readonly yLabel: string;
}

/** Something drawn from the curves: a fit, a band, a reference line. */
export interface Overlay {
  readonly entries?: readonly LegendEntry[];
  /** Values to keep in view. */
  readonly include?: Partial<Record<'y' | 'y2', readonly number[]>>;
  readonly behind?: boolean;
  /** Takes the place of the lines that join the points. */
  readonly replacesLines?: boolean;
  draw(area: PlotArea): Painted;
}

export interface CurveSettings {
  /** Makes a curve of the values of each series' x column alone. */
  reshape?(values: Float64Array): Points;
  readonly yLabel?: string;
  /** For `trans_x="nq"` and the like: the quantiles as x, against sigma. */
  quantileCurve?(values: Float64Array): Points;
  overlays?(curves: readonly Curve[]): readonly Overlay[];
}

const JITTER = 0.03;
const XY_AXES = ['x', 'y', 'x2', 'y2'] as const;
export type Plans = Partial<Record<(typeof XY_AXES)[number], AxisPlan>>;

export function axisPlans(
  panel: Panel,
  { reshape, yLabel }: CurveSettings,
): Plans {
  const { options, table } = panel;
  if (reshape) return { x: {}, y: { label: yLabel } };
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
      plans[axis[0] === 'x' ? 'y' : 'x'] = { label: 'Sigma' };
  }
  return plans;
}

export function curvesOf(
  panel: Panel,
  axes: Plans,
  { reshape, quantileCurve }: CurveSettings,
): Curve[] {
  const { options, groups } = panel;
  const axesOf = ({ secondary }: Series): Pick<Curve, 'xAxis' | 'yAxis'> => ({
    xAxis: secondary && options.twin_y ? 'x2' : 'x',
    yAxis: secondary && options.twin_x ? 'y2' : 'y',
  });
  const pointsOf = (
    table: Table,
    series: Series,
  ): Points & { byRow: boolean } => {
    const { xAxis, yAxis } = axesOf(series);
    const valuesOn = (axis: keyof Plans, name = ''): Float64Array =>
      positions(table, name, axes[axis]?.categories);
    const ofX =
      reshape ??
      (options[`trans_${xAxis}`] === 'nq' ? quantileCurve : undefined);
    if (ofX)
      return { ...ofX(table.numbers(series.x ?? '').values), byRow: false };
    if (quantileCurve && options[`trans_${yAxis}`] === 'nq') {
      const { x, y } = quantileCurve(table.numbers(series.y ?? '').values);
      return { x: y, y: x, byRow: false };
    }
    return {
      x: valuesOn(xAxis, series.x),
      y: valuesOn(yAxis, series.y),
      byRow: true,
    };
  };

  const categories = XY_AXES.flatMap(
    (axis) => axes[axis]?.categories?.join() ?? [],
  );
  const found = panel.remember(
    'curves',
    () => {
      const random = seededNormal();
      const tables = tablesOf(panel);
      return panel.series.map((series, index) =>
        tables[index].map((table) => {
          const points = pointsOf(table, series);
          const markerX = options.marker_jitter
            ? points.x.map((x) => x + JITTER * random())
            : points.x;
          return { ...points, markerX, table };
        }),
      );
    },
    [...categories, groups.join()],
  );

  return panel.series.flatMap((series, index) => {
    const { xAxis, yAxis } = axesOf(series);
    const xLabel = axes[xAxis]?.label ?? panel.labelOf(series.x ?? '');
    const yLabel = axes[yAxis]?.label ?? panel.labelOf(series.y ?? '');
    return found[index].map(({ table, ...points }) => ({
      ...points,
      series: { ...series, table },
      xAxis,
      yAxis,
      xLabel,
      yLabel,
    }));
  });
}

/** For each series, the rows of each of its lines. */
function tablesOf({ series, groups, context }: Panel): Table[][] {
  if (!groups.length) return series.map(({ table }) => [table]);
  const found = series.map(({ table }) =>
    groupRows(table, groups, { sort: false }),
  );
  refuseOver(
    MAX_CURVES,
    found.flat().length,
    'lines',
    'Give groups a column with fewer values.',
  );
  return series.map(({ table }, index) => {
    const lost = found[index].reduce(
      (left, { rows }) => left - rows.length,
      table.length,
    );
    warnOfLeftOut(
      context.warn,
      lost,
      `of a series with no value of ${groups.join(' or ')}`,
    );
    return found[index].map(({ rows }) => takeRows(table, rows));
  });
}

/** A column's own values, or each row's place among the categories. */
function positions(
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

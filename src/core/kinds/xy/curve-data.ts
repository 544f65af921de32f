// What curves give to `el.marks` and to the data table.
import { joinedTables } from '../../charts/plot/figure/data-table.js';
import type { AxisPlan, Panel } from '../../charts/plot/kind.js';
import { isoText } from '../../input/cells/iso-text.js';
import { plainList } from '../../input/lists.js';
import type { Cell, DataTable, Mark } from '../../scene/scene.js';
import type { Curve, Plans } from './curves.js';

/** The axis of a curve that has categories, x before y. */
export function categoriesOf(
  curve: Pick<Curve, 'xAxis' | 'yAxis'>,
  axes: Plans,
): { side: 'x' | 'y'; labels: readonly string[] } | undefined {
  const [x, y] = [axes[curve.xAxis]?.categories, axes[curve.yAxis]?.categories];
  return x ? { side: 'x', labels: x } : y && { side: 'y', labels: y };
}

export function seriesMark(curve: Curve, axes: Plans): Mark {
  const { x, y, series } = curve;
  const named = categoriesOf(curve, axes);
  return {
    type: 'series',
    series: series.label,
    x: plainList(x),
    y: plainList(y),
    color: series.color,
    ...(named && {
      category: Array.from(curve[named.side], (at) => named.labels[at]),
    }),
  };
}

export function curvesTable(
  curves: readonly Curve[],
  axes: Plans,
  panel: Panel,
): DataTable {
  return joinedTables(
    curves.map((curve) => curveTable(curve, axes, panel)),
    panel.legend.map(panel.labelOf).join(' | ') || panel.context.say('Series'),
    curves.map((curve) => curve.series.label),
  );
}

/** The columns besides x and y that a curve's points show as numbers. */
function measuredColumns({ intervals, series, byRow }: Curve): string[] {
  const { x, y } = intervals;
  const size = byRow ? series.sizeScale?.()?.column : undefined;
  const names = [y?.low, y?.high, x?.low, x?.high, size];
  return [...new Set(names)]
    .filter((name) => name !== undefined)
    .filter((name) => name !== series.x && name !== series.y);
}

function curveTable(curve: Curve, axes: Plans, panel: Panel): DataTable {
  const cellOf = (value: number, plan: AxisPlan = {}): Cell =>
    Number.isNaN(value)
      ? null
      : (plan.categories?.[value] ?? (plan.time ? isoText(value) : value));
  const others = measuredColumns(curve).map((name) =>
    curve.series.table.numbers(name),
  );
  return {
    columns: [
      curve.xLabel,
      curve.yLabel,
      ...others.map(({ name }) => panel.labelOf(name)),
    ],
    length: curve.x.length,
    row: (index) => [
      cellOf(curve.x[index], axes[curve.xAxis]),
      cellOf(curve.y[index], axes[curve.yAxis]),
      ...others.map(({ type, values }) =>
        cellOf(values[index], { time: type === 'time' }),
      ),
    ],
  };
}

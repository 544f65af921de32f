import type { PanelPlan } from '../../charts/plot/kind.js';
import { linePaintOfSeries } from '../../charts/plot/series-marks.js';
import { withKeywordInError } from '../../keywords/options.js';
import { extent, mean } from '../../stats/moments.js';
import { statistic, STATISTIC_NAMES } from '../../stats/statistic.js';
import { didYouMean, quoted } from '../../suggest.js';
import { seriesMark } from './curve-data.js';
import { isSequence, type Curve, type Plans, type Points } from './curves.js';
import { gathered, inView } from './gathering.js';
import type { XYPanel } from './keywords.js';
import { endOf, lineReadings, lineTargets } from './line-targets.js';
import { lineCoordinates } from './outline.js';
import { pointTargets } from './point-targets.js';

/** Whether `stat` draws a line in place of the one that joins the points. */
export function hasStatLines({ options, table, context }: XYPanel): boolean {
  const { stat, stat_val } = options;
  if (stat_val) withKeywordInError('stat_val', () => table.column(stat_val));
  if (!stat || options.fit) return false;
  if (statistic(stat)) return true;
  context.warn(
    `stat ${quoted(stat)} is ignored.${didYouMean(stat, STATISTIC_NAMES)} Use ${STATISTIC_NAMES.join(', ')} or a quantile such as q25.`,
  );
  return false;
}

/** A line through a statistic of y at each x, or at each value of `stat_val`. */
export function statLines(
  panel: XYPanel,
  curves: readonly Curve[],
  axes: Plans,
  setsRange: boolean,
): PanelPlan {
  const { options } = panel;
  const { stat = '', stat_val, curve: shape } = options;
  const measure = statistic(stat) ?? mean;
  const lineOf = (curve: Curve): Points => {
    const column =
      stat_val && curve.byRow ? curve.series.table.column(stat_val) : undefined;
    const keys =
      column?.type === 'text'
        ? Float64Array.from(column.codes, (code) => (code < 0 ? NaN : code))
        : column?.values;
    const points = gathered(curve, keys).map(({ x, y }) => [
      keys ? acrossOf(x) : x[0],
      measure(y),
    ]);
    if (
      column?.type === 'text' ||
      isSequence(curve.series.table, curve.series.x)
    )
      points.sort(([a], [b]) => a - b);
    return {
      x: Float64Array.from(points, ([x]) => x),
      y: Float64Array.from(points, ([, y]) => y),
    };
  };
  // A spread or a count of x is no place on the x axis.
  const acrossOf = /^(median|min|max|first|last|q)/i.test(stat)
    ? measure
    : mean;
  const lines = panel.remember('stat', () => curves.map(lineOf), [
    stat,
    stat_val,
    ...curves.map((curve) => curve.y),
  ]);

  const drawn = curves.map((curve, index): Curve => {
    const { x, y } = lines[index];
    const rowsOf = (point: number): number[] =>
      [...curve.x.keys()].filter((row) => curve.x[row] === x[point]);
    return {
      ...curve,
      ...{ x, y, markerX: x, byRow: false, intervals: {} },
      ...(curve.byRow && !stat_val && { rowsOf }),
      yLabel: `${curve.yLabel} (${stat})`,
    };
  });

  return {
    ...(setsRange
      ? {
          data: drawn.map(({ x, y, xAxis, yAxis }) => ({
            [xAxis]: x,
            [yAxis]: y,
          })),
        }
      : inView(curves, (index) => extent(lines[index].y))),
    ...(!panel.groups.length && { endOf: endOf(drawn, panel) }),
    draw: (area) => ({
      nodes: drawn.map((curve) => ({
        type: 'line',
        key: curve.series.key,
        part: 'stat',
        ...lineCoordinates(curve, area, shape),
        ...linePaintOfSeries(options, curve.series),
      })),
      isFine: true,
      targets: drawn.map((curve) =>
        (options.markers ? pointTargets : lineTargets)(curve, {
          panel,
          area,
          axes,
          curves: drawn,
          shape,
        }),
      ),
      readings: lineReadings(drawn, area),
      marks: () => drawn.map((curve) => ({ ...seriesMark(curve, axes), stat })),
    }),
  };
}

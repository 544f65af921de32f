import { linePaintOfSeries } from '../../charts/plot/series-marks.js';
import { withKeywordInError } from '../../keywords/options.js';
import { extent, mean } from '../../stats/moments.js';
import { statistic, STATISTIC_NAMES } from '../../stats/statistic.js';
import { didYouMean, quoted } from '../../suggest.js';
import type { Curve, Overlay, Points } from './curves.js';
import { gathered, inView } from './gathering.js';
import type { XYPanel } from './keywords.js';
import { pointTargets } from './point-targets.js';

/** A line through a statistic of y at each x, or at each value of `stat_val`. */
export function statLines(
  panel: XYPanel,
  curves: readonly Curve[],
): Overlay | undefined {
  const { options, context } = panel;
  const { stat, stat_val } = options;
  if (stat_val)
    withKeywordInError('stat_val', () => panel.table.column(stat_val));
  if (!stat || options.fit) return undefined;
  const measure = statistic(stat);
  if (!measure) {
    context.warn(
      `stat ${quoted(stat)} is ignored.${didYouMean(stat, STATISTIC_NAMES)} Use ${STATISTIC_NAMES.join(', ')} or a quantile such as q25.`,
    );
    return undefined;
  }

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
    if (column?.type === 'text') points.sort(([a], [b]) => a - b);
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

  return {
    replacesLines: true,
    include: inView(curves, (index) => extent(lines[index].y)),
    draw: (area) => ({
      nodes: curves.map(({ series, xAxis, yAxis }, index) => ({
        type: 'line',
        key: series.key,
        part: 'stat',
        x: area[xAxis].coordinates(lines[index].x),
        y: area[yAxis].coordinates(lines[index].y),
        ...linePaintOfSeries(options, series),
      })),
      targets: curves.map((curve, index) =>
        pointTargets(
          {
            ...curve,
            ...lines[index],
            markerX: lines[index].x,
            byRow: false,
            yLabel: `${curve.yLabel} (${stat})`,
          },
          panel,
          area,
        ),
      ),
      marks: () =>
        curves.map(({ series }, index) => ({
          type: 'series',
          series: series.label,
          stat,
          x: [...lines[index].x],
          y: [...lines[index].y],
          color: series.color,
        })),
    }),
  };
}

import { ChartError } from '../../../../chart-error.js';
import { naming } from '../../../../keywords/options.js';
import { backdrop, boxPaintOf } from '../../../../layout/styles.js';
import type { Paint, SceneNode } from '../../../../scene/scene.js';
import { confidenceInterval } from '../../../../stats/confidence.js';
import { extent, mean } from '../../../../stats/moments.js';
import { normalCdf } from '../../../../stats/normal.js';
import { nqSigma } from '../../../../stats/nq-table.js';
import { quantiles } from '../../../../stats/quantiles.js';
import { statistic, STATISTIC_NAMES } from '../../../../stats/statistic.js';
import { didYouMean, quoted } from '../../../../suggest.js';
import type { Scale } from '../../kind.js';
import { linePaintOfSeries } from '../../series-marks.js';
import type { Curve, Overlay, Points } from './curves.js';
import type { XYPanel } from './overlays.js';
import { pointTargets } from './point-targets.js';

interface Band {
  readonly x: number[];
  readonly low: number[];
  readonly high: number[];
}

/** A curve's complete points, gathered by their key, in the order of the keys. */
function gathered(
  { x, y }: Points,
  keys: ArrayLike<number> = x,
): { x: number[]; y: number[] }[] {
  const groups = new Map<number, { x: number[]; y: number[] }>();
  for (let row = 0; row < x.length; row++) {
    if (Number.isNaN(x[row] + y[row] + keys[row])) continue;
    let group = groups.get(keys[row]);
    if (!group) groups.set(keys[row], (group = { x: [], y: [] }));
    group.x.push(x[row]);
    group.y.push(y[row]);
  }
  return [...groups].sort(([a], [b]) => a - b).map(([, group]) => group);
}

function inView(
  curves: readonly Curve[],
  valuesOf: (index: number) => readonly number[],
): Overlay['include'] {
  const on = (axis: string): number[] =>
    curves.flatMap((curve, index) =>
      curve.yAxis === axis ? valuesOf(index) : [],
    );
  return { y: on('y'), y2: on('y2') };
}

/** A line through a statistic of y at each x, or at each value of `stat_val`. */
export function statLines(
  panel: XYPanel,
  curves: readonly Curve[],
): Overlay | undefined {
  const { options, context } = panel;
  const { stat, stat_val } = options;
  if (stat_val) naming('stat_val', () => panel.table.column(stat_val));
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

/** The first given of `perc_int`, `nq_int` and `conf_int`. */
function intervalOf({ options }: XYPanel):
  | {
      name: 'perc_int' | 'nq_int' | 'conf_int';
      label: string;
      of(values: number[]): number[];
    }
  | undefined {
  const { perc_int, nq_int, conf_int } = options;
  if (perc_int) {
    const levels = perc_int.map((level) =>
      Math.max(...perc_int) > 1 ? level / 100 : level,
    );
    return {
      name: 'perc_int',
      label: `q = [${perc_int.join(', ')}]`,
      of: (values) => quantiles(values, levels),
    };
  }
  if (nq_int) {
    const of = (values: number[]): number[] => {
      const reach = nqSigma(values.length);
      return quantiles(
        values,
        nq_int.map((sigma) =>
          normalCdf(Math.max(-reach, Math.min(reach, sigma))),
        ),
      );
    };
    return { name: 'nq_int', label: `nq = [${nq_int.join(', ')}]`, of };
  }
  if (!conf_int) return undefined;
  const level = conf_int > 1 ? conf_int / 100 : conf_int;
  if (level === 1)
    throw new ChartError(
      'bad-keyword',
      'A conf_int of 100% has no ends. Use a level such as 0.95.',
    );
  return {
    name: 'conf_int',
    label: `ci = ${conf_int}`,
    of: (values) => confidenceInterval(values, level),
  };
}

/** A shade around each curve, from the spread of y at each x. */
export function bands(
  panel: XYPanel,
  curves: readonly Curve[],
): Overlay | undefined {
  const { options, context } = panel;
  const interval = intervalOf(panel);
  if (!interval || !curves.length) return undefined;
  const { name, label } = interval;
  const bandOf = (curve: Curve): Band => {
    const spans = gathered(curve)
      .map(({ x, y }) => [x[0], ...interval.of(y)])
      .filter(([, low]) => !Number.isNaN(low));
    if (!spans.length)
      context.warn(
        `${name} needs several rows with the same x, and ${curve.series.label ?? 'the curve'} has none.`,
      );
    const [x, low, high] = [0, 1, 2].map((field) =>
      spans.map((span) => span[field]),
    );
    return { x, low, high };
  };
  const found = panel.remember('bands', () => curves.map(bandOf), [
    label,
    ...curves.map((curve) => curve.y),
  ]);
  const paintOf = (color: string): Paint =>
    boxPaintOf(options, name, {
      fill: color,
      stroke: options[`${name}_fill_color`] ?? color,
    });
  const key = `band ${label}`;
  const swatchColor = curves[0].series.label
    ? context.ink
    : curves[0].series.color;

  return {
    behind: true,
    entries: [
      { key, label, swatch: (box) => backdrop(box, paintOf(swatchColor)) },
    ],
    include: inView(curves, (index) => [
      ...extent(found[index].low),
      ...extent(found[index].high),
    ]),
    draw: (area) => ({
      nodes: context.view.hidden?.includes(key)
        ? []
        : curves.map(({ series, xAxis, yAxis }, index): SceneNode => ({
            type: 'path',
            key: series.label ? series.key : key,
            part: 'band',
            d: bandPath(found[index], area[xAxis], area[yAxis]),
            ...paintOf(series.color),
          })),
      marks: () =>
        curves.map(({ series }, index) => ({
          type: 'band',
          series: series.label,
          x: [...found[index].x],
          low: [...found[index].low],
          high: [...found[index].high],
        })),
    }),
  };
}

function bandPath({ x, low, high }: Band, across: Scale, up: Scale): string {
  // An end that a log axis can't show runs off its bottom.
  const floor = up.at(Math.min(...up.domain));
  const edge = (values: number[]): string[] =>
    values.flatMap((value, index) => {
      const [left, top] = [across.at(x[index]), up.at(value)];
      return Number.isNaN(left)
        ? []
        : `${left.toFixed(2)} ${(Number.isNaN(top) ? floor : top).toFixed(2)}`;
    });
  const corners = [...edge(high), ...edge(low).reverse()];
  return corners.length ? `M${corners.join('L')}z` : '';
}

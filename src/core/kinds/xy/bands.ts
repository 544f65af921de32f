import { ChartError } from '../../chart-error.js';
import type { PanelPlan, Scale } from '../../charts/plot/kind.js';
import { formatNumber } from '../../format/number-format.js';
import { backdrop, boxPaintOf } from '../../layout/styles.js';
import type { Paint, SceneNode } from '../../scene/scene.js';
import { confidenceInterval } from '../../stats/confidence.js';
import { extent } from '../../stats/moments.js';
import { normalCdf } from '../../stats/normal.js';
import { nqSigma } from '../../stats/nq-table.js';
import { quantiles } from '../../stats/quantiles.js';
import type { Curve } from './curves.js';
import { gathered, inView } from './gathering.js';
import type { XYPanel } from './keywords.js';

interface Band {
  readonly x: number[];
  readonly low: number[];
  readonly high: number[];
}

/** The first given of `perc_int`, `nq_int` and `conf_int`. */
function intervalOf({ options, context }: XYPanel):
  | {
      name: 'perc_int' | 'nq_int' | 'conf_int';
      label: string;
      /** The label in words. */
      words?: string;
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
    words: context.say('{level}% confidence interval', {
      level: formatNumber(100 * level, context.locale),
    }),
    of: (values) => confidenceInterval(values, level),
  };
}

/** A shade around each curve, from the spread of y at each x. */
export function bands(
  panel: XYPanel,
  curves: readonly Curve[],
): PanelPlan | undefined {
  const { options, context } = panel;
  const interval = intervalOf(panel);
  if (!interval || !curves.length) return undefined;
  const { name, label, words = label } = interval;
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
    entries: [
      {
        key,
        label: options.band_notation === 'print' ? words : label,
        swatch: (box) => backdrop(box, paintOf(swatchColor)),
      },
    ],
    ...inView(curves, (index) => [
      ...extent(found[index].low),
      ...extent(found[index].high),
    ]),
    draw: (area) => ({
      behind: context.view.hidden?.includes(key)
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

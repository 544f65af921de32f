import type { Scale } from '../../charts/plot/kind.js';
import { lineEntry } from '../../charts/plot/series-marks.js';
import type { LegendEntry } from '../../guides/legend.js';
import { linePaintOf } from '../../layout/styles.js';
import type { Mark, SceneNode } from '../../scene/scene.js';
import { rollingMean } from '../../stats/rolling-mean.js';
import type { BarPanel, BarSample } from './sums.js';

const KEY = 'rolling mean';

/** Where a sample's bars stand. */
export interface Stand {
  /** The category axis's value at the middle of each bar. */
  readonly middles: Float64Array;
  readonly along: Scale;
  readonly across: Scale;
}

export interface RollingMean {
  readonly values: Float64Array;
  readonly node: SceneNode;
  readonly mark: Mark;
}

export interface RollingMeans {
  readonly entries: readonly LegendEntry[];
  draw(sample: BarSample, stand: Stand): RollingMean | undefined;
}

export function rollingMeans(
  panel: BarPanel,
  samples: readonly BarSample[],
  categories: readonly string[],
): RollingMeans {
  const { options, context } = panel;
  const window = options.bar_rolling_mean;
  const none = { entries: [], draw: (): undefined => undefined };
  if (!window || !samples.length) return none;
  if (options.bar_stacked) {
    context.warn('rolling_mean is not drawn over stacked bars.');
    return none;
  }
  if (samples.every(({ bars }) => bars.length < window)) {
    context.warn(
      `rolling_mean is ${window}, which is more than there are bars.`,
    );
    return none;
  }

  // Several lines take their series' colours, as one of them would have C1 already.
  const isAlone = panel.series.every((series) => series.label === undefined);
  const sole = options.palette[1 % options.palette.length];
  const shown = linePaintOf(
    options,
    'bar_rolling_mean_line',
    isAlone ? sole : context.ink,
  );
  return {
    entries: [lineEntry(`Moving Average = ${window}`, KEY, shown)],
    draw({ bars, seriesAt }, { middles, along, across }) {
      const series = panel.series[seriesAt];
      const paint = linePaintOf(
        options,
        'bar_rolling_mean_line',
        isAlone ? sole : series.color,
      );
      const values = rollingMean(
        bars.map((bar) => bar.value),
        window,
      );
      const places = along.coordinates(middles);
      const heights = across.coordinates(values);
      const [x, y] = options.bar_horizontal
        ? [heights, places]
        : [places, heights];
      return {
        values,
        node: {
          type: 'line',
          part: 'rolling-mean',
          key: KEY,
          x,
          y,
          round: true,
          ...paint,
        },
        mark: {
          type: 'series',
          series: series.label,
          stat: 'rolling_mean',
          x: bars.slice(window - 1).map((bar) => categories[bar.category]),
          y: [...values.subarray(window - 1)],
          color: paint.stroke,
        },
      };
    },
  };
}

import type { PanelPlan, Reading } from '../../charts/plot/kind.js';
import { markerLayer, lineEntry } from '../../charts/plot/series-marks.js';
import { isGiven } from '../../keywords/options.js';
import { linePaintOf } from '../../layout/styles.js';
import type { Color, Mark, Paint, SceneNode } from '../../scene/scene.js';
import { rollingMean } from '../../stats/rolling-mean.js';
import type { BarPanel } from './amounts.js';
import { placeBars } from './bar-places.js';
import { barOnSlice } from './readings.js';
import type { BarSample, Sums } from './sums.js';

const KEY = 'rolling mean';

/** For each sample, the mean at each of its bars; empty if none is drawn. */
export function rollingMeans(
  { options, context }: BarPanel,
  samples: readonly BarSample[],
): Map<BarSample, Float64Array> {
  const window = options.bar_rolling_mean;
  if (!window || !samples.length) return new Map();
  if (options.bar_stacked) {
    context.warn('rolling_mean is not drawn over stacked bars.');
    return new Map();
  }
  if (samples.every(({ bars }) => bars.length < window)) {
    context.warn(
      `rolling_mean is ${window}, which is more than there are bars.`,
    );
    return new Map();
  }
  return new Map(
    samples.map((sample) => [
      sample,
      rollingMean(
        sample.bars.map((bar) => bar.value),
        window,
      ),
    ]),
  );
}

export function rollingMeanLayer(
  panel: BarPanel,
  sums: Sums,
  categories: readonly string[],
  means: ReadonlyMap<BarSample, Float64Array>,
): PanelPlan {
  const { options, context } = panel;
  const window = options.bar_rolling_mean;
  // One line takes the palette's second colour, and several take those of their series.
  const isAlone =
    panel.series.length === 1 ||
    panel.series.every((series) => series.label === undefined);
  const paintOf = (own: Color): Paint =>
    linePaintOf(
      options,
      'bar_rolling_mean_line',
      isAlone ? options.palette[1 % options.palette.length] : own,
    );
  const label = context.say('Moving Average = {window}', { window });

  return {
    entries: [lineEntry(label, KEY, paintOf(context.ink))],
    draw(area) {
      const lines = placeBars(panel, area, sums).stands.map((stand) => {
        const series = panel.series[stand.sample.seriesAt];
        const values = means.get(stand.sample) as Float64Array;
        return { ...stand, series, values, paint: paintOf(series.color) };
      });
      return {
        nodes: lines.flatMap(
          ({ along, across, middles, values, paint, series }): SceneNode[] => {
            const pair = [
              along.coordinates(middles),
              across.coordinates(values),
            ];
            const [x, y] = options.bar_horizontal ? pair.reverse() : pair;
            const part = 'rolling-mean';
            const dotted = {
              ...series,
              key: KEY,
              color: paint.stroke ?? series.color,
            };
            const markers = isGiven(options, 'markers')
              ? markerLayer(options, dotted, x, y)
              : undefined;
            return [
              { type: 'line', part, key: KEY, x, y, round: true, ...paint },
              ...(markers ? [markers] : []),
            ];
          },
        ),
        readings: (slice) =>
          lines.flatMap((line): Reading[] => {
            const value = line.values[barOnSlice(panel, line, slice)] ?? NaN;
            if (Number.isNaN(value) || context.view.hidden?.includes(KEY))
              return [];
            return [
              {
                series: line.series.label,
                measure: context.say('Moving average'),
                value: line.across.format(value),
                color: line.paint.stroke,
              },
            ];
          }),
        marks: () =>
          lines.map(({ sample, series, values, paint }): Mark => ({
            type: 'series',
            series: series.label,
            stat: 'rolling_mean',
            x: sample.bars
              .slice(window - 1)
              .map((bar) => categories[bar.category]),
            y: [...values.subarray(window - 1)],
            color: paint.stroke,
          })),
      };
    },
  };
}

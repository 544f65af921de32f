import type {
  AxisName,
  AxisPlan,
  PanelPlan,
  Plotted,
  Source,
  SubPlot,
} from '../../charts/plot/kind.js';
import {
  linePaintOfSeries,
  lineSwatch,
} from '../../charts/plot/series-marks.js';
import { forItem } from '../../keywords/options.js';
import { boxPaintOf } from '../../layout/styles.js';
import { extent } from '../../stats/moments.js';
import { withoutRowColors } from '../samples/samples.js';
import { barShift, hasBars, paintBins } from './bin-nodes.js';
import { binningOf, type HistPanel } from './binning.js';
import { binSamples, measureOf, type Binned } from './bins.js';
import type { histKeywords } from './keywords.js';
import type { HistSource } from './unnamed-values.js';
import { unnamedValues } from './unnamed-values.js';

export const ignores = /^(z|tooltip|color_data|lines)$|^marker/;

/** With no x, the values are y, a table's only numbers, or all the cells of an image. */
export function compose(source: Source<typeof histKeywords>): SubPlot {
  const { x, y, swap } = source.options;
  if (x?.length && y?.length)
    source.context.warn(
      'y is ignored, since a histogram counts the values of x.',
    );
  const values = x?.length ? x : y;
  if (values?.length) {
    // Values that are given for the vertical axis lie along it.
    const horizontal = !x?.length !== swap;
    return {
      keywords: { x: values, y: '', swap: false, ...withoutRowColors(source) },
      defaults: horizontal ? { horizontal } : {},
    };
  }
  return unnamedValues(source as HistSource);
}

export function layout(panel: HistPanel): PanelPlan {
  const { options } = panel;
  const [along, across] = options.hist_horizontal
    ? (['y', 'x'] as const)
    : (['x', 'y'] as const);
  const binAxes: AxisName[] = options.twin_y ? [along, `${along}2`] : [along];
  const binnings = binAxes.map((axis) => binningOf(panel, axis));
  const samples = panel.remember(
    'bins',
    () => binSamples(panel, binnings),
    binnings,
  );
  const { label, unit } = measureOf(options, panel.context.say);
  const axisOf = ({ seriesAt }: Binned): AxisName =>
    binAxes[Number(panel.series[seriesAt].secondary)];

  const data = panel.remember(
    'reach',
    () =>
      samples.flatMap((sample): Plotted[] => [
        { [axisOf(sample)]: sample.values },
        // An empty bin is no value that a log axis leaves out.
        { [across]: sample.tops.filter(Boolean) },
        { [across]: sample.curve ? [extent(sample.curve.y)[1]] : [] },
      ]),
    [samples, across],
  );

  const binAxis = (axis: AxisName, at: number): [AxisName, AxisPlan] => {
    const columns = options.twin_y ? [panel.x[at]] : panel.x;
    const { edges, isOnePerValue } = binnings[at];
    const width = edges[1] - edges[0];
    const shift = barShift(options, binnings[at]) * width;
    const plan = {
      label: columns.map(panel.labelOf).join(' & '),
      time: panel.table.typeOf(columns[0]) === 'time',
      columns,
      padded: false,
      whole: isOnePerValue && width >= 1 && Number.isInteger(edges[0]),
      include: extent(edges).map((end) => end + shift),
    };
    return [axis, plan];
  };

  return {
    ...Object.fromEntries(binAxes.map(binAxis)),
    [across]: { label, columns: [], zero: true, whole: unit === 'count' },
    data,
    warnsOfMissing: true,
    stacksUp: options.hist_stacked && !options.hist_horizontal,
    swatch(series, box) {
      if (!hasBars(options))
        return lineSwatch(box, linePaintOfSeries(options, series));
      const automatic = { fill: series.color, stroke: series.color };
      const outline = options.hist_outline && {
        stroke: series.color,
        strokeWidth: 2,
      };
      const paint = {
        ...boxPaintOf(forItem(options, series.index), 'hist', automatic),
        ...outline,
      };
      return [{ type: 'rect', ...box, ...paint }];
    },
    draw: (area) => paintBins(panel, area, samples),
  };
}

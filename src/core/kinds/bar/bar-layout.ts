import type {
  AxisName,
  AxisPlan,
  PanelPlan,
  Plotted,
  Source,
  SubPlot,
} from '../../charts/plot/kind.js';
import { forItem } from '../../keywords/options.js';
import { boxPaintOf } from '../../layout/styles.js';
import { sequenceAxis } from '../samples/sequence.js';
import { amountLabel, type BarPanel } from './amounts.js';
import { paintBars } from './bar-nodes.js';
import { placeBars } from './bar-places.js';
import { calendarTicks } from './calendar-ticks.js';
import { categoriesOf } from './categories.js';
import type { barKeywords } from './keywords.js';
import { rollingMeanLayer, rollingMeans } from './rolling-means.js';
import { sumBars, type BarSample } from './sums.js';
import { labelMargins, valueLabels } from './value-labels.js';

export const ignores = /^z$|^lines|^marker_(jitter|cycle)/;

/** With numbers for x and names for y, as other libraries take them, the bars lie on their side. */
export function compose({
  options,
  table,
}: Source<typeof barKeywords>): SubPlot {
  const [x, y] = [options.x, options.y].map((name) => table.find(`${name}`));
  const isTurned =
    x &&
    y &&
    !options.swap &&
    table.meaning(x).role === 'amount' &&
    table.typeOf(y) === 'text' &&
    table.categories(y).labels.every((label) => !/^\W*\d/.test(label)) &&
    options.aggregate !== 'count';
  return isTurned ? { keywords: { x: [y], y: [x], bar_horizontal: true } } : {};
}

export function layout(panel: BarPanel): PanelPlan[] {
  const { options, context } = panel;
  const horizontal = Boolean(options.bar_horizontal);
  const [along, across] = horizontal
    ? (['y', 'x'] as const)
    : (['x', 'y'] as const);
  const categories = categoriesOf(panel, along);
  const { labels } = categories;
  const sums = panel.remember('sums', () => sumBars(panel, categories), [
    categories,
  ]);
  const means = rollingMeans(panel, sums.samples);

  const isCount = options.aggregate === 'count';
  const valueAxis = (columns: readonly string[]): AxisPlan => ({
    zero: true,
    label: amountLabel(panel, columns),
    columns: isCount ? [] : columns,
    whole: isCount,
  });
  const twin = options.twin_x ? panel.y.slice(1) : [];
  const axisOf = ({ seriesAt }: BarSample): AxisName =>
    panel.series[seriesAt].secondary ? `${across}2` : across;
  const [start, end] = options.bar_align === 'edge' ? [-0.2, 1] : [-0.5, 0.5];
  const mostLanes = sums.lanes.reduce((a, b) => Math.max(a, b), 1);

  const bars: PanelPlan = {
    [along]: {
      ...panel.remember(
        'axis',
        () => sequenceAxis(panel, panel.x[0], categories),
        [categories, context.locale],
      ),
      ticks: calendarTicks(panel, categories.values),
      label: panel.x.map(panel.labelOf).join(' & '),
      columns: panel.x,
      reversed: horizontal,
      refusesLimits: true,
      domain: [
        start * sums.room,
        Math.max(0, labels.length - 1) + end * sums.room,
      ],
    },
    [across]: valueAxis(twin.length ? panel.y.slice(0, 1) : panel.y),
    ...(twin.length && { [`${across}2`]: valueAxis(twin) }),
    data: sums.samples.map((sample): Plotted => ({
      [axisOf(sample)]: sample.reach,
    })),
    warnsOfMissing: true,
    stacksUp: options.bar_stacked && !horizontal,
    byRow: horizontal
      ? {
          count: labels.length,
          height: rowHeight(labels.length, mostLanes) * context.textScale,
        }
      : undefined,
    swatch: ({ color, index }, box) => [
      {
        type: 'rect',
        ...box,
        ...boxPaintOf(forItem(options, index), 'bar', {
          fill: color,
          stroke: color,
        }),
      },
    ],
    margins(_, area) {
      if (!options.data_labels) return {};
      const places = placeBars(panel, area, sums);
      return labelMargins(panel, area, valueLabels(panel, area, places));
    },
    draw: (area) => paintBars(panel, area, sums, labels, means),
  };
  return means.size
    ? [bars, rollingMeanLayer(panel, sums, labels, means)]
    : [bars];
}

/** Rows are roomy when few and snug when many, and leave each bar the height of its label. */
function rowHeight(rows: number, lanes: number): number {
  const alone = Math.max(20, Math.min(36, 320 / rows));
  return Math.round(Math.max(alone, lanes * (rows * lanes > 60 ? 10 : 18)));
}

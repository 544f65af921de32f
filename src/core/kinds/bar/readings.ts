import type { Reading, Series } from '../../charts/plot/kind.js';
import { centerOf } from '../../scene/boxes.js';
import type {
  Color,
  DataTable,
  Mark,
  Slice,
  Tooltip,
} from '../../scene/scene.js';
import { sum } from '../../stats/moments.js';
import { sampleTable } from '../samples/sample-table.js';
import { amountLabel, isAdditive, type BarPanel } from './amounts.js';
import type { Stand } from './bar-places.js';
import { boundColumns } from './error-bars.js';
import { hasErrorBar, type Bar } from './sums.js';

/** One sample's bars, as they are drawn. */
export interface DrawnBars extends Stand {
  readonly series: Series;
  readonly categories: readonly string[];
  readonly colors: readonly Color[];
  /** The rolling mean at each bar. */
  readonly rolling?: Float64Array;
}

export function barMark(
  { sample, series, categories, colors }: DrawnBars,
  at: number,
): Mark {
  const bar = sample.bars[at];
  const { value, error, low, high } = bar;
  return {
    type: 'bar',
    series: series.label,
    x: categories[bar.category],
    category: categories[bar.category],
    value,
    color: colors[at],
    ...(sample.group.length && { group: sample.group }),
    ...(error >= 0 && { error }),
    ...(hasErrorBar(bar) && { low, high }),
  };
}

export function barTooltip(
  panel: BarPanel,
  own: DrawnBars,
  at: number,
): Tooltip {
  const { say } = panel.context;
  const { sample, series, along, across, colors, rolling } = own;
  const bar = sample.bars[at];
  const place = along.format(bar.category);
  const rows: [string, string][] = [
    [amountLabel(panel, [series.y ?? '']), valueText(own, bar)],
  ];
  const average = rolling?.[at] ?? NaN;
  if (!Number.isNaN(average))
    rows.push([say('Moving average'), across.format(average)]);
  const names = new Set([place, series.label, ...sample.group]);
  return {
    title: [...names].filter(Boolean).join(' · '),
    color: colors[at],
    rows,
  };
}

function valueText({ across }: DrawnBars, bar: Bar): string {
  const text = across.format(bar.value);
  if (bar.error >= 0) return `${text} ± ${across.format(bar.error)}`;
  if (!hasErrorBar(bar)) return text;
  return `${text} (${across.format(bar.low)} – ${across.format(bar.high)})`;
}

/** The middle of a bar's category, across which every series is read. */
export function barSlice(
  { options }: BarPanel,
  { sample, along }: DrawnBars,
  at: number,
): Slice {
  const { category } = sample.bars[at];
  return {
    axis: options.bar_horizontal ? 'y' : 'x',
    pixel: along.at(category),
    title: along.format(category),
    id: sample,
  };
}

/** The place among a sample's bars of the one on a slice; -1 if there is none. */
export function barOnSlice(
  { options }: BarPanel,
  { sample, along }: Stand,
  { axis, pixel }: Slice,
): number {
  if (axis !== (options.bar_horizontal ? 'y' : 'x')) return -1;
  const place = Math.round(along.invert(pixel));
  return sample.bars.findIndex(({ category }) => category === place);
}

/** The bars on a slice, and the total of a stack. */
export function barReadings(
  panel: BarPanel,
  all: readonly DrawnBars[],
  slice: Slice,
): Reading[] {
  const { options, context } = panel;
  const found = all
    .map((drawn) => ({ drawn, at: barOnSlice(panel, drawn, slice) }))
    .filter(({ at }) => at >= 0);
  const readings = found.map(({ drawn, at }): Reading => {
    const { sample, series, colors, boxes } = drawn;
    const names = [series.label, ...sample.group].filter(Boolean);
    // Bars side by side are listed in their own order, whatever their lengths.
    const { x, y } = centerOf(boxes[at]);
    const isSideBySide = !options.bar_stacked && found.length > 1;
    return {
      id: sample,
      series: names.join(' · ') || undefined,
      measure: amountLabel(panel, [series.y ?? '']),
      value: valueText(drawn, sample.bars[at]),
      color: colors[at],
      point: isSideBySide ? undefined : { x, y },
      isInStack: options.bar_stacked && all.length > 1,
    };
  });
  const hasTotal =
    options.bar_stacked &&
    !options.twin_x &&
    isAdditive(panel) &&
    found.length > 1;
  if (!hasTotal) return readings;
  const total = sum(found.map(({ drawn, at }) => drawn.sample.bars[at].value));
  const value = found[0].drawn.across.format(total);
  return [...readings, { measure: context.say('Total'), value }];
}

export function barTable(
  panel: BarPanel,
  drawn: readonly DrawnBars[],
): DataTable {
  const { say } = panel.context;
  const [low, high] = boundColumns(panel, panel.y[0]);
  return sampleTable(
    panel,
    [
      panel.x.map(panel.labelOf).join(' & '),
      panel.y.length > 1 ? say('Value') : amountLabel(panel, panel.y),
      panel.options.bar_error_bars && say('Standard deviation'),
      low ? panel.labelOf(low) : false,
      high ? panel.labelOf(high) : false,
      drawn.some(({ rolling }) => rolling) && say('Moving average'),
    ],
    drawn.map(({ sample, categories, rolling }) => ({
      sample,
      rows: sample.bars.map((bar, at) => [
        categories[bar.category],
        bar.value,
        bar.error,
        bar.low,
        bar.high,
        rolling?.[at] ?? NaN,
      ]),
    })),
  );
}

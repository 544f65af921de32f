import type {
  AxisName,
  AxisPlan,
  PanelPlan,
  Plotted,
} from '../../charts/plot/kind.js';
import { dateLabels } from '../../format/date-format.js';
import { parseDate } from '../../input/cells/dates.js';
import { boxPaintOf } from '../../layout/styles.js';
import { paintBars } from './bar-nodes.js';
import { calendarTicks } from './calendar-ticks.js';
import { rollingMeans } from './rolling-means.js';
import {
  categoriesOf,
  sumBars,
  type BarPanel,
  type BarSample,
} from './sums.js';

export const ignores = /^z$|^(marker|lines)/;

export function layout(panel: BarPanel): PanelPlan {
  const { options } = panel;
  const { locale } = panel.context;
  const horizontal = Boolean(options.bar_horizontal);
  const [along, across] = horizontal
    ? (['y', 'x'] as const)
    : (['x', 'y'] as const);
  const categories = categoriesOf(panel, along);
  const sums = panel.remember('sums', () => sumBars(panel, categories), [
    JSON.stringify(categories),
  ]);
  const means = rollingMeans(panel, sums.samples, categories);

  const dates =
    panel.x.every((column) => panel.table.typeOf(column) === 'time') &&
    panel.remember('dates', () => datesOf(categories, locale), [
      categories,
      locale,
    ]);

  const isThinned =
    dates &&
    !horizontal &&
    !options.ticks_major_x_increment &&
    !options.ticks?.length;

  const valueAxis = (columns: readonly string[]): AxisPlan => ({
    zero: true,
    label: columns.map(panel.labelOf).join(' & '),
  });
  const twin = options.twin_x ? panel.y.slice(1) : [];
  const axisOf = ({ seriesAt }: BarSample): AxisName =>
    panel.series[seriesAt].secondary ? `${across}2` : across;

  return {
    [along]: {
      categories,
      format: dates ? (at: number) => dates[at] : undefined,
      ticks: isThinned ? calendarTicks(categories, panel.context) : undefined,
      label: panel.x.map(panel.labelOf).join(' & '),
      reversed: horizontal,
      refusesLimits: true,
      ...(options.bar_align === 'edge' && {
        domain: [-0.2, categories.length],
      }),
    },
    [across]: valueAxis(twin.length ? panel.y.slice(0, 1) : panel.y),
    ...(twin.length && { [`${across}2`]: valueAxis(twin) }),
    data: sums.samples.map((sample): Plotted => ({
      [axisOf(sample)]: sample.reach,
    })),
    warnsOfMissing: true,
    entries: means.entries,
    swatch: ({ color }, box) => [
      {
        type: 'rect',
        ...box,
        ...boxPaintOf(options, 'bar', { fill: color, stroke: color }),
      },
    ],
    stacksUp: options.bar_stacked && !options.bar_horizontal,
    draw: (area) =>
      paintBars(panel, area, { ...sums, categories, horizontal }, means.draw),
  };
}

/** Dates at their own grain, as "2001" or "Mar 2001". `x_range` may list what is no date. */
function datesOf(labels: readonly string[], locale: string): readonly string[] {
  const times = labels.map((label) => parseDate(label));
  return times.some(Number.isNaN) ? labels : dateLabels(times, locale);
}

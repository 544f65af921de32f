import { extras } from '../../demand-extras.js';
import type { AxisName, AxisPlan, PanelPlan, Plotted } from '../../kind.js';
import { boxPaintOf } from '../../../../layout/styles.js';
import { paintBars } from './bar-nodes.js';
import {
  categoriesOf,
  sumBars,
  type BarPanel,
  type BarSample,
} from './sums.js';

export function layout(panel: BarPanel): PanelPlan {
  const { options } = panel;
  const horizontal = Boolean(options.bar_horizontal);
  const [along, across] = horizontal
    ? (['y', 'x'] as const)
    : (['x', 'y'] as const);
  const categories = categoriesOf(panel, along);
  const sums = panel.remember('sums', () => sumBars(panel, categories), [
    JSON.stringify(categories),
  ]);
  const means = options.bar_rolling_mean
    ? extras().rollingMeans(panel, sums.samples, categories)
    : undefined;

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
    entries: means?.entries,
    swatch: ({ color }, box) => [
      {
        type: 'rect',
        ...box,
        ...boxPaintOf(options, 'bar', { fill: color, stroke: color }),
      },
    ],
    draw: (area) =>
      paintBars(panel, area, { ...sums, categories, horizontal }, means?.draw),
  };
}

import { ChartError } from '../core/chart-error.js';
import { bar100 } from '../core/charts/bar100/index.js';
import { sunburst } from '../core/charts/sunburst/index.js';
import { waffle } from '../core/charts/waffle/index.js';
import type { Chart } from '../core/drawing/chart.js';
import { plot } from '../core/kinds/index.js';
import { didYouMean, quoted } from '../core/suggest.js';

export type Tag = 'sun-burst' | 'waffle-chart' | 'bar-100' | 'five-cent-plot';

export const charts: readonly Chart[] = [sunburst, waffle, bar100, plot];

export function chartNamed(tag: string): Chart {
  const chart = charts.find((one) => one.tag === tag);
  if (chart) return chart;
  const tags = charts.map((one) => one.tag);
  throw new ChartError(
    'bad-keyword',
    `There is no tag ${quoted(tag)}.${didYouMean(String(tag), tags)} Use one of ${tags.join(', ')}.`,
  );
}

import { plot, type plotKeywords } from '../../core/charts/plot/index.js';
import type { Options } from '../../core/keywords/keyword.js';
import { ChartElement } from '../chart-element/chart-element.js';
import type {
  KeywordProperties,
  KeywordSpec,
} from '../chart-element/keyword-properties.js';

type Keywords = typeof plotKeywords;

/** The engineer's everyday plot: lines, points, boxes, histograms and more, grouped by any column. */
export class FiveCentPlot extends ChartElement<
  Options<Keywords>,
  KeywordSpec<Keywords>
> {
  constructor() {
    super(plot);
  }
}

export interface FiveCentPlot extends KeywordProperties<Keywords> {}

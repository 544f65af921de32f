import {
  sunburst,
  type sunburstKeywords,
} from '../../core/charts/sunburst/index.js';
import type { Options } from '../../core/keywords/keyword.js';
import { ChartElement } from '../chart-element/chart-element.js';
import type {
  KeywordProperties,
  KeywordSpec,
} from '../chart-element/keyword-properties.js';

type Keywords = typeof sunburstKeywords;

/** A tree as rings of wedges, with drill-down. */
export class SunBurst extends ChartElement<
  Options<Keywords>,
  KeywordSpec<Keywords>
> {
  constructor() {
    super(sunburst);
  }
}

export interface SunBurst extends KeywordProperties<Keywords> {}

import { waffle, type waffleKeywords } from '../../core/charts/waffle/index.js';
import type { Options } from '../../core/keywords/keyword.js';
import { ChartElement } from '../chart-element/chart-element.js';
import type {
  KeywordProperties,
  KeywordSpec,
} from '../chart-element/keyword-properties.js';

type Keywords = typeof waffleKeywords;

/** Parts of a whole as a grid of blocks, characters or icons. */
export class WaffleChart extends ChartElement<
  Options<Keywords>,
  KeywordSpec<Keywords>
> {
  constructor() {
    super(waffle);
  }
}

export interface WaffleChart extends KeywordProperties<Keywords> {}

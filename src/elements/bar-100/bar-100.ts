import { bar100, type bar100Keywords } from '../../core/charts/bar100/index.js';
import type { Options } from '../../core/keywords/keyword.js';
import { ChartElement } from '../chart-element/chart-element.js';
import type {
  KeywordProperties,
  KeywordSpec,
} from '../chart-element/inputs/keyword-types.js';
import type { Bar100Mark } from '../chart-element/mark-types.js';

type Keywords = typeof bar100Keywords;

/** Stacked bars that each add up to 100%. */
export class Bar100 extends ChartElement<
  Options<Keywords>,
  KeywordSpec<Keywords>,
  Bar100Mark
> {
  constructor() {
    super(bar100);
  }
}

export interface Bar100 extends KeywordProperties<Keywords> {}

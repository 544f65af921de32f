import { waffle } from '../../core/charts/waffle/index.js';
import { define } from '../chart-element/define.js';
import { WaffleChart } from './waffle-chart.js';

export { WaffleChart };
export type { WaffleMark } from '../chart-element/mark-types.js';
export { ChartError } from '../../core/chart-error.js';
export { registerWords } from '../../core/format/words.js';
export { registerTheme } from '../../core/keywords/themes.js';
export { registerIcons } from '../../core/charts/waffle/index.js';

define(waffle, WaffleChart);

declare global {
  interface HTMLElementTagNameMap {
    'waffle-chart': WaffleChart;
  }
}

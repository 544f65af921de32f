import { bar100 } from '../../core/charts/bar100/index.js';
import { define } from '../chart-element/define.js';
import { Bar100 } from './bar-100.js';

export { Bar100 };
export type { Bar100Mark } from '../chart-element/mark-types.js';
export { ChartError } from '../../core/chart-error.js';
export { registerWords } from '../../core/format/words.js';
export { registerTheme } from '../../core/keywords/themes.js';

define(bar100, Bar100);

declare global {
  interface HTMLElementTagNameMap {
    'bar-100': Bar100;
  }
}

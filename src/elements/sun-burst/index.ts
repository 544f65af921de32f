import { sunburst } from '../../core/charts/sunburst/index.js';
import { define } from '../chart-element/define.js';
import { SunBurst } from './sun-burst.js';

export { SunBurst };
export type { SunBurstMark } from '../chart-element/mark-types.js';
export { ChartError } from '../../core/chart-error.js';
export { registerWords } from '../../core/format/words.js';
export { registerTheme } from '../../core/keywords/themes.js';

define(sunburst, SunBurst);

declare global {
  interface HTMLElementTagNameMap {
    'sun-burst': SunBurst;
  }
}

import { plot } from '../../core/charts/plot/index.js';
import { define } from '../chart-element/define.js';
import { FiveCentPlot } from './five-cent-plot.js';

export { FiveCentPlot };
export { ChartError } from '../../core/chart-error.js';
export { registerTheme } from '../../core/keywords/themes.js';
export { registerKind } from '../../core/charts/plot/index.js';

define(plot, FiveCentPlot);

declare global {
  interface HTMLElementTagNameMap {
    'five-cent-plot': FiveCentPlot;
  }
}

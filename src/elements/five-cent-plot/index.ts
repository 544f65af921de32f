import { plot } from '../../core/kinds/index.js';
import { define } from '../chart-element/define.js';
import { FiveCentPlot } from './five-cent-plot.js';

export { ChartError } from '../../core/chart-error.js';
export { registerKind } from '../../core/charts/plot/register-kind.js';
export { registerWords } from '../../core/format/words.js';
export { registerTheme } from '../../core/keywords/themes.js';
export { FiveCentPlot };
export type { PlotMark, PlotMarkFields } from '../chart-element/mark-types.js';
export type { RegisteredKeywords, RegisteredKinds } from './five-cent-plot.js';

define(plot, FiveCentPlot);

declare global {
  interface HTMLElementTagNameMap {
    'five-cent-plot': FiveCentPlot;
  }
}

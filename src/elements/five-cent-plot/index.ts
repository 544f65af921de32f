import { provideReaders } from '../../core/input/demand-dataset.js';
import { tableReaders } from '../../core/input/table-readers.js';
import { define } from '../chart-element/define.js';
import { FiveCentPlot, plot } from './five-cent-plot.js';

export { FiveCentPlot };
export { ChartError } from '../../core/chart-error.js';
export { registerTheme } from '../../core/keywords/themes.js';
export { registerKind } from '../../core/charts/plot/kind-registry.js';

// Every plot reads a table.
provideReaders(tableReaders);
define(plot, FiveCentPlot);

declare global {
  interface HTMLElementTagNameMap {
    'five-cent-plot': FiveCentPlot;
  }
}

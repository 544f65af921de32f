import { ChartError } from '../../../../chart-error.js';
import { ink } from '../../../../keywords/base-attributes.js';
import type { Spec } from '../../../../keywords/keyword.js';
import type { SubPlot, SubPlotGrid } from '../../kind.js';
import type { AnalysisSource } from './keywords.js';

/** A panel's x label is a note about its column. */
export const NOTE_LOOKS: Spec = {
  label_x_font_size: 11,
  label_x_font_color: ink(0.7),
};

/** The least width of a panel with its tick labels, and the widest and least high plot area, in pixels. */
const PANEL_WIDTH = 270;
const WIDEST_AREA = 340;
const LEAST_HEIGHT = 156;

/** Small panels that fill the container's width, with one legend above them. */
export function panelGrid(
  { options, context }: AnalysisSource,
  plots: readonly SubPlot[],
  height: number,
  defaults: Spec,
): SubPlotGrid {
  const [rows, columns] = options.layout ?? [];
  if (rows * columns < plots.length) {
    throw new ChartError(
      'bad-keyword',
      `layout has ${rows} × ${columns} places for ${plots.length} panels. Give it more rows or columns.`,
    );
  }
  const fitting = Math.max(1, Math.floor(context.width / PANEL_WIDTH));
  return {
    plots,
    // The same number of rows, as evenly filled as can be.
    ncol: Math.ceil(plots.length / Math.ceil(plots.length / fitting)),
    defaults: {
      ncol: columns,
      ax_size: [WIDEST_AREA, Math.max(LEAST_HEIGHT, height)],
      legend_location: 'above',
      tick_labels_font_size: 11,
      ws_label_tick: 4,
      ws_label_col: 4,
      ws_col: 18,
      ws_row: 20,
      ws_ax_fig: 12,
      ...defaults,
    },
  };
}

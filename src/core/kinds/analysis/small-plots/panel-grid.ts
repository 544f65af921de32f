import { ChartError } from '../../../chart-error.js';
import type { SubPlot, SubPlotGrid } from '../../../charts/plot/kind.js';
import { ink } from '../../../keywords/base-attributes.js';
import type { Spec } from '../../../keywords/keyword.js';
import type { AnalysisSource } from '../keywords.js';

/** A panel's x label is a note about its column. */
export const NOTE_LOOKS: Spec = {
  label_x_font_size: 11,
  label_x_font_color: ink(0.7),
};

/** The least width of a panel with its tick labels, and the widest and least high plot area, in pixels. */
const PANEL_WIDTH = 270;
const WIDEST_AREA = 400;
const LEAST_HEIGHT = 152;
const LINE_HEIGHT = 18;

export interface SmallPlot extends SubPlot {
  /** How many lines of text it must have room for. */
  readonly lines?: number;
}

/** Small panels that fill the container's width, with one legend above them. */
export function panelGrid(
  { options, context }: AnalysisSource,
  plots: readonly SmallPlot[],
  defaults: Spec,
): SubPlotGrid {
  const [rows, columns] = options.layout ?? [];
  if (rows * columns < plots.length) {
    throw new ChartError(
      'bad-keyword',
      `layout has ${rows} × ${columns} places for ${plots.length} panels. Give it more rows or columns.`,
    );
  }
  const height = Math.max(
    LEAST_HEIGHT,
    ...plots.map(({ lines = 0 }) => lines * LINE_HEIGHT),
  );
  const fitting = Math.max(1, Math.floor(context.width / PANEL_WIDTH));
  return {
    plots,
    // The same number of rows, as evenly filled as can be.
    ncol: Math.ceil(plots.length / Math.ceil(plots.length / fitting)),
    defaults: {
      ncol: columns,
      ax_size: [WIDEST_AREA, height],
      legend_location: 'above',
      spines: false,
      ticks_major: false,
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

import {
  EDGE,
  element,
  FILL,
  FONT,
} from '../../../../keywords/base-attributes.js';
import { alias, help, look } from '../../../../keywords/keyword.js';
import { boolean, integer, length } from '../../../../keywords/values.js';
import { defineKind } from '../../kind.js';
import {
  CELL_DEFAULTS,
  CELL_REFUSALS,
  withColoring,
} from '../grid/grid-kind.js';

// prettier-ignore
export const heatmapKeywords = {
  cell_size: look(length(1), 60, help`The side of a heatmap's cells. They shrink together to fit.`),
  data_labels: look(boolean, false, help`Writes the values on the marks, where they fit.`),
  heatmap_cell_size: alias('cell_size'),
  heatmap_data_labels: alias('data_labels'),
  heatmap_rounding: look(integer(0, 20), undefined, help`The decimal places of a heatmap's data labels. By default, as many as fit.`),
  ...element('heatmap', FONT, help`a heatmap's data labels`, { font_size: 12 }),
  ...element('heatmap', { ...EDGE, fill_alpha: FILL.fill_alpha }, help`a heatmap's cells`, { edge_width: 0 }),
  ...element('heatmap', { fill_color: FILL.fill_color }, help`a heatmap's blank cells`),
};

export const heatmap = defineKind<typeof heatmapKeywords>({
  name: 'Heatmap',
  keywords: heatmapKeywords,
  defaults: CELL_DEFAULTS,
  themes: { classic: { heatmap_font_color: '#ffffff' } },
  refuses: CELL_REFUSALS,
  load: () => withColoring(import('./layout.js')),
});

import { EDGE, element, FILL, FONT } from '../../keywords/base-attributes.js';
import { alias, look } from '../../keywords/keyword.js';
import { integer, length } from '../../keywords/values.js';
import { revised } from '../../keywords/revised.js';
import { dataLabelKeywords, sequenceKeywords } from '../samples/keywords.js';

// prettier-ignore
export const heatmapKeywords = {
  cell_size: look(length(1), 60, `The side of a heatmap's cells. They shrink together to fit.`),
  ...dataLabelKeywords,
  ...sequenceKeywords,
  heatmap_cell_size: alias('cell_size'),
  heatmap_data_labels: alias('data_labels'),
  heatmap_rounding: look(integer(0, 20), undefined, `The decimal places of a heatmap's data labels. By default, as many as fit.`),
  ...element('heatmap', FONT, `a heatmap's data labels`, { font_size: 12 }),
  ...element('heatmap', { ...EDGE, fill_alpha: FILL.fill_alpha }, `a heatmap's cells`, { edge_width: revised(1, 0) }),
  ...element('heatmap', { fill_color: FILL.fill_color }, `a heatmap's blank cells`),
};

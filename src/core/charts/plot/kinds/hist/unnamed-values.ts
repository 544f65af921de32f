import { isGiven } from '../../../../keywords/options.js';
import { MOST_BINS } from '../../../../stats/histogram.js';
import { extent } from '../../../../stats/moments.js';
import type { Source, SubPlot } from '../../kind.js';
import { allCells, matrixColumns, numberColumns } from '../all-cells.js';
import type { histKeywords } from './keywords.js';

/** With neither x nor y, the values are a table's only numbers, or all the cells of an image. */
export function unnamedValues(source: Source<typeof histKeywords>): SubPlot {
  const numbers = numberColumns(source.table);
  if (numbers.length === 1) return { keywords: { x: numbers } };
  const { table, isImage } = source.remember('cells', () => {
    const table = allCells(source.table, matrixColumns(source.table));
    const { values } = table.numbers(table.names[0]);
    const [least, most] = extent(values);
    const isWhole = values.every((value) => !(value % 1));
    return { table, isImage: isWhole && most - least < MOST_BINS };
  });
  const discrete = !isGiven(source.options, 'hist_bins');
  return {
    table,
    keywords: { x: [table.names[0]] },
    defaults: isImage ? { bars: false, discrete } : {},
  };
}

import { labelfy } from '../../../stats/labelfy.js';
import type { FigureOptions } from '../keywords/figure-keywords.js';

/** A column's name as readers see it. */
export function labelOf(options: FigureOptions, column: string): string {
  const labels = options.column_labels;
  if (labels && Object.hasOwn(labels, column)) return String(labels[column]);
  return options.labelfy ? labelfy(column) : column;
}

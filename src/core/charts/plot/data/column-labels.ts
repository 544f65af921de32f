import type { LayoutContext } from '../../../layout/context.js';
import { labelfy } from '../../../stats/labelfy.js';
import type { FigureOptions } from '../keywords/figure-keywords.js';

/** A column's name as readers see it. */
export function labelOf(
  options: FigureOptions,
  column: string,
  context?: LayoutContext,
): string {
  const labels = options.column_labels;
  if (labels && Object.hasOwn(labels, column)) return String(labels[column]);
  const name = context?.sayColumn?.(column) ?? column;
  return options.labelfy ? labelfy(name) : name;
}

import { rowsLabelled } from '../../../input/columns/rows-behind.js';
import type { CategoryMatrix } from '../../../stats/compare-categories.js';
import type { AnalysisSource } from '../keywords.js';
import type { Matrix } from './matrix.js';

/** A row for each category and a column for each variable. */
export function categorySides(
  source: AnalysisSource,
  column: string,
  { categories, variables }: CategoryMatrix,
): Pick<Matrix, 'rows' | 'columns'> {
  const { category_dict = {}, cat_order } = source.options;
  const labels = categories.map((name) =>
    Object.hasOwn(category_dict, name) ? String(category_dict[name]) : name,
  );
  return {
    rows: {
      field: 'category',
      names: categories,
      labels,
      order: cat_order,
      rowsOf: (at) => rowsLabelled(source.table, column, categories[at]),
    },
    columns: {
      field: 'variable',
      names: variables,
      labels: variables.map((name) => source.labelOf(name)),
    },
  };
}

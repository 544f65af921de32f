import { ChartError } from '../chart-error.js';
import { valuesAt } from '../input/columns/column.js';
import { groupRows } from '../input/columns/groups.js';
import type { Table } from '../input/types.js';
import { present, sum } from './moments.js';
import { warnOf, type TableOptions } from './observations.js';

export interface CategoryGroups {
  /** Numbers and times rise; names are in natural order (a2 before a10). */
  readonly categories: string[];
  /** A column's present values, for each category. */
  split(values: Float64Array): Float64Array[];
}

export function groupByCategory(
  table: Table,
  category: string,
  options: TableOptions,
): CategoryGroups {
  const groups = groupRows(table, [category], { sort: true });
  const missing = table.length - sum(groups.map(({ rows }) => rows.length));
  if (missing === table.length) {
    throw new ChartError(
      'no-rows',
      `No row has a value for "${category}". Choose another category.`,
    );
  }
  if (missing > 0) {
    warnOf(options)(
      `${missing} of ${table.length} rows have no "${category}" and are in no group.`,
    );
  }

  return {
    categories: groups.map(({ labels }) => labels[0]),
    split: (values) =>
      groups.map(({ rows }) => present(valuesAt(values, rows))),
  };
}

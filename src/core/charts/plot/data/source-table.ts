import { ChartError } from '../../../chart-error.js';

import { takeRows } from '../../../input/table.js';
import type { Table } from '../../../input/types.js';

import { naming } from '../../../keywords/options.js';

import { onDemand } from '../../../on-demand.js';
import { quoted } from '../../../suggest.js';
import type { FigureOptions } from '../keywords/figure-keywords.js';

export function filtered(table: Table, { filter }: FigureOptions): Table {
  if (!table.length) {
    throw new ChartError(
      'no-rows',
      'The table has no rows. Give it at least one.',
    );
  }
  if (!filter?.trim()) return table;
  const { filterRows } = onDemand(
    'the filter',
    () => import('../../../input/filter.js'),
  );
  const rows = naming('filter', () => filterRows(table, filter));
  if (rows.length) return takeRows(table, rows);
  throw new ChartError(
    'no-rows',
    `The filter ${quoted(filter)} leaves none of the ${table.length} rows. Loosen it.`,
  );
}

import { ChartError } from '../../../chart-error.js';

import { takeRows } from '../../../input/table.js';
import { lazyTable, readerOf } from '../../../input/lazy-table.js';
import type { Column, Table } from '../../../input/types.js';

import { naming } from '../../../keywords/options.js';

import { onDemand } from '../../../on-demand.js';
import { quoted } from '../../../suggest.js';
import type { FigureOptions } from '../keywords/figure-keywords.js';

/** A table with some columns added or replaced. */
export function withColumns(table: Table, columns: readonly Column[]): Table {
  const changed = new Map(columns.map((column) => [column.name, column]));
  const names = [...new Set([...table.names, ...changed.keys()])];
  return lazyTable(names, table.length, (name) => {
    const column = changed.get(name);
    if (column) return readerOf(column);
    return {
      type: table.typeOf(name),
      numbers: () => table.numbers(name),
      categories: () => table.categories(name),
    };
  });
}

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

import { ChartError } from '../../../chart-error.js';
import { withColumns } from '../../../input/columns/table.js';
import { isList } from '../../../input/lists.js';
import type { Column, Table } from '../../../input/types.js';
import { fromJson } from '../../../keywords/values.js';
import type { FigureOptions } from '../keywords/figure-keywords.js';
import type { Kind } from '../kind.js';
import { columnBeside } from './arrays.js';
import { COLOR_COLUMN, REFERENCE_COLUMN } from './row-columns.js';

export function withRows(table: Table): Table {
  if (table.length) return table;
  throw new ChartError(
    'no-rows',
    'The table has no rows. Give it at least one.',
  );
}

/** Adds the keywords that give a value for each row as columns, so that they are grouped with their rows. */
export function withRowColumns(
  table: Table,
  options: FigureOptions & { ref_line?: unknown },
  kind: Kind,
): Table {
  const columns: Column[] = [];
  const colors = options.color_data ?? [];
  if (colors.length > 1)
    columns.push(columnBeside(table, COLOR_COLUMN, colors, options));
  // Reading it for any other kind would count as a use.
  const reference = kind.keywords?.ref_line && fromJson(options.ref_line);
  if (
    isList(reference) &&
    reference.length &&
    typeof reference[0] !== 'string'
  ) {
    columns.push(columnBeside(table, REFERENCE_COLUMN, reference, options));
  }
  return columns.length ? withColumns(table, columns) : table;
}

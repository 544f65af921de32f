import { isList } from '../../../input/lists.js';
import { withColumns } from '../../../input/table.js';
import type { Column, Table } from '../../../input/types.js';

import { fromJson } from '../../../keywords/values.js';

import { extras } from '../demand-extras.js';
import type { FigureOptions } from '../keywords/figure-keywords.js';
import { kindNamed } from '../kind-registry.js';

/** The columns that hold `color_data` and `ref_line` where they are given as arrays. */
export const COLOR_COLUMN = 'color_data';
export const REFERENCE_COLUMN = 'Ref Line';

/** Adds the keywords that give a value for each row as columns, so that they are grouped with their rows. */
export function withRowColumns(
  table: Table,
  options: FigureOptions & { ref_line?: unknown },
): Table {
  const columns: Column[] = [];
  const colors = options.color_data ?? [];
  if (colors.length > 1)
    columns.push(extras().columnBeside(table, COLOR_COLUMN, colors, options));
  // Reading it for any other kind would count as a use.
  const reference =
    kindNamed(options.kind).keywords?.ref_line && fromJson(options.ref_line);
  if (
    isList(reference) &&
    reference.length &&
    typeof reference[0] !== 'string'
  ) {
    columns.push(
      extras().columnBeside(table, REFERENCE_COLUMN, reference, options),
    );
  }
  return columns.length ? withColumns(table, columns) : table;
}

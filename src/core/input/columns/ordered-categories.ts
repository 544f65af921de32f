import { inOwnOrder } from '../meaning/level-order.js';
import type { Table, TextColumn } from '../types.js';
import { levelsOf } from './groups.js';

/**
 * A column's categories with the labels in their own order, for a chart that otherwise follows the table.
 * With `keepsDirection`, a table that is written newest first, or from the other end of a scale, stays so.
 */
export function orderedCategories(
  table: Table,
  name: string,
  keepsDirection: boolean,
): TextColumn {
  const column = table.categories(name);
  const { labels, codes } = column;
  const ordered = orderedLabels(table, column, keepsDirection);
  if (ordered.every((label, at) => label === labels[at])) return column;
  const places = new Map(ordered.map((label, place) => [label, place]));
  const recoded = labels.map((label) => places.get(label)!);
  return {
    ...column,
    labels: ordered,
    codes: codes.map((code) => recoded[code] ?? -1),
  };
}

function orderedLabels(
  table: Table,
  { name, labels }: TextColumn,
  keepsDirection: boolean,
): readonly string[] {
  const { order, role } = table.meaning(name);
  if (order)
    return keepsDirection ? inOwnOrder(labels, order) : levelsOf(table, name);
  // Numbers that name one row each, as those of shops do, are in the order that the author gave them.
  const isList =
    keepsDirection && role !== 'period' && labels.length === table.length;
  if (isList || !table.peek(name)) return labels;
  const levels = levelsOf(table, name);
  const descends = levels.every(
    (level, at) => level === labels[labels.length - 1 - at],
  );
  return keepsDirection && descends ? labels : levels;
}

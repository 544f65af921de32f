import { ChartError, type Warn } from '../../../chart-error.js';
import {
  groupRows,
  isOrdered,
  levelsOf,
  type RowGroup,
} from '../../../input/columns/table.js';
import type { Table } from '../../../input/types.js';
import { warnOfLeftOut } from '../../../left-out.js';
import { quoted } from '../../../suggest.js';
import type { FigureOptions } from '../keywords/figure-keywords.js';

/** Groups rows by some columns, in the order that `sort` gives. */
export function groupsInOrder(
  table: Table,
  names: readonly string[],
  { sort }: FigureOptions,
): RowGroup[] {
  if (sort !== 'auto') return groupRows(table, names, { sort: sort !== false });
  if (names.length === 1)
    return groupRows(table, names, { sort: isOrdered(table, names[0]) });
  const ranks = names.map(
    (name) => new Map(levelsOf(table, name).map((label, at) => [label, at])),
  );
  return groupRows(table, names, { sort: false }).sort((a, b) => {
    const at = a.labels.findIndex((label, at) => label !== b.labels[at]);
    return (
      (ranks[at].get(a.labels[at]) ?? 0) - (ranks[at].get(b.labels[at]) ?? 0)
    );
  });
}

/** Groups rows by some columns, and says how many have no value to be grouped by. */
export function groupsOf(
  table: Table,
  names: readonly string[],
  options: FigureOptions,
  warn?: Warn,
): RowGroup[] {
  const groups = groupsInOrder(table, names, options);
  const lost = groups.reduce(
    (left, { rows }) => left - rows.length,
    table.length,
  );
  const what = names.map(quoted).join(' or ');
  if (warn && !groups.length) {
    throw new ChartError(
      'no-rows',
      `No row has a value of ${what} to group by. Use another column.`,
    );
  }
  if (warn) warnOfLeftOut(warn, lost, `with no value of ${what}`);
  return groups;
}

/** The labels, with those that `first` lists at the front. */
export function ordered(
  labels: readonly string[],
  first: readonly string[] = [],
): string[] {
  const known = new Set(labels);
  return [
    ...new Set([...first.filter((label) => known.has(label)), ...labels]),
  ];
}

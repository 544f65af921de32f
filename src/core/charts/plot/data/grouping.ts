import { ChartError, type Warn } from '../../../chart-error.js';
import { groupRows, type RowGroup } from '../../../input/columns/table.js';
import type { Table } from '../../../input/types.js';
import { warnOfLeftOut } from '../../../left-out.js';
import { quoted } from '../../../suggest.js';
import type { FigureOptions } from '../keywords/figure-keywords.js';

/** Groups rows by some columns, and says how many have no value to be grouped by. */
export function groupsOf(
  table: Table,
  names: readonly string[],
  options: FigureOptions,
  warn?: Warn,
): RowGroup[] {
  const groups = groupRows(table, names, { sort: options.sort !== false });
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

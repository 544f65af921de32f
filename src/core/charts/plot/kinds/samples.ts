import { ChartError, type Warn } from '../../../chart-error.js';
import { groupRows, takeRows, type RowGroup } from '../../../input/table.js';
import type { Table } from '../../../input/types.js';
import { extent } from '../../../stats/moments.js';
import { quoted } from '../../../suggest.js';
import type { Panel } from '../kind.js';

export const MAX_GROUPS = 1000;

/** The rows of one series that have one value of `groups`. */
export interface Sample {
  /** Its place in `panel.series`. */
  readonly seriesAt: number;
  readonly group: readonly string[];
  readonly table: Table;
}

/** Each series, split by `groups`. Call it inside `remember`. */
export function samplesOf(panel: Panel): Sample[] {
  warnOfUngrouped(panel, panel.groups);
  return panel.series.flatMap(({ table }, seriesAt): Sample[] => {
    if (!panel.groups.length) return [{ seriesAt, group: [], table }];
    return groupsOf(table, panel.groups, Boolean(panel.options.sort)).map(
      ({ labels, rows }) => ({
        seriesAt,
        group: labels,
        table: takeRows(table, rows),
      }),
    );
  });
}

export function groupsOf(
  table: Table,
  columns: readonly string[],
  sort = false,
): RowGroup[] {
  // An id column is refused before a group is made for each of its rows.
  for (const column of columns) {
    checkGroupCount(table.categories(column).labels.length, [column]);
  }
  const groups = groupRows(table, columns, { sort });
  checkGroupCount(groups.length, columns);
  return groups;
}

export function checkGroupCount(
  count: number,
  columns: readonly string[],
): void {
  if (count <= MAX_GROUPS) return;
  throw new ChartError(
    'limit',
    `Grouping by ${columns.map(quoted).join(' and ')} gives ${count} groups, and the limit is ${MAX_GROUPS}. Set groups to a column with fewer values, or use filter.`,
  );
}

/** Counts the rows that have no label in one of the columns. */
export function warnOfUngrouped(
  { table, context }: Panel,
  columns: readonly string[],
): void {
  for (const column of columns) {
    const { codes } = table.categories(column);
    let missing = 0;
    for (let row = 0; row < codes.length; row++) {
      if (codes[row] < 0) missing++;
    }
    warnOfRows(context.warn, missing, `no ${quoted(column)}`);
  }
}

/** A column's values, with infinite ones made missing. It is copied only if it has any. */
export function finiteValues(
  table: Table,
  column: string,
  warn?: Warn,
): Float64Array {
  const { values } = table.numbers(column);
  if (!extent(values).some(isInfinite)) return values;
  warnOfRows(
    warn,
    values.filter(isInfinite).length,
    `an infinite ${quoted(column)}`,
  );
  return values.map((value) => (isInfinite(value) ? NaN : value));
}

export function valuesAt(values: Float64Array, rows: Int32Array): Float64Array {
  const taken = new Float64Array(rows.length);
  for (let at = 0; at < rows.length; at++) taken[at] = values[rows[at]];
  return taken;
}

function isInfinite(value: number): boolean {
  return Math.abs(value) === Infinity;
}

function warnOfRows(
  warn: Warn | undefined,
  count: number,
  having: string,
): void {
  if (count)
    warn?.(`Left out ${count} ${count > 1 ? 'rows' : 'row'} with ${having}.`);
}

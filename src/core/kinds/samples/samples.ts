import { ChartError } from '../../chart-error.js';
import { groupsInOrder } from '../../charts/plot/data/grouping.js';
import type { Panel, Source } from '../../charts/plot/kind.js';
import { refuseOver } from '../../charts/plot/limits.js';
import {
  groupRows,
  takeRows,
  type RowGroup,
} from '../../input/columns/table.js';
import type { Table } from '../../input/types.js';
import type { Spec } from '../../keywords/keyword.js';
import { warnOfLeftOut } from '../../left-out.js';
import { withoutInfinities } from '../../stats/selections.js';
import { quoted } from '../../suggest.js';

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
  reportUngrouped(panel, panel.groups);
  return panel.series.flatMap(({ table }, seriesAt): Sample[] => {
    if (!panel.groups.length) return [{ seriesAt, group: [], table }];
    return groupsOf(table, panel.groups, panel.options).map(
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
  options?: Panel['options'],
): RowGroup[] {
  // An id column is refused before a group is made for each of its rows.
  for (const column of columns)
    checkGroupCount(table.categories(column).labels.length);
  const groups = options
    ? groupsInOrder(table, columns, options)
    : groupRows(table, columns, { sort: false });
  checkGroupCount(groups.length);
  return groups;
}

export function checkGroupCount(count: number): void {
  refuseOver(
    MAX_GROUPS,
    count,
    'groups',
    'Give groups a column with fewer values, or use filter.',
  );
}

/** Counts the rows that have no label in a column, once for all the panels that share x. */
export function reportUngrouped(
  panel: Panel,
  columns: readonly string[],
): void {
  const panels = panel.sharing('x');
  if (panels[0].index !== panel.index) return;
  for (const column of columns) {
    let missing = 0;
    for (const { table } of panels) {
      const { codes } = table.categories(column);
      if (codes.includes(-1))
        missing += codes.filter((code) => code < 0).length;
    }
    if (!missing) continue;
    const what = `value of ${quoted(column)}`;
    if (!panel.unfiltered.categories(column).labels.length) {
      throw new ChartError(
        'no-rows',
        `No row has a ${what} to group by. Use another column.`,
      );
    }
    warnOfLeftOut(panel.context.warn, missing, `with no ${what}`);
  }
}

/** For a kind that draws no single rows: `color_by` can stand for `legend`, and do no more. */
export function withoutRowColors({ options, table, context }: Source): Spec {
  const { color_by, legend } = options;
  const column = color_by && table.find(color_by);
  if (!column || (table.typeOf(column) === 'text' && !legend?.length))
    return {};
  if (table.find(String(legend)) !== column)
    context.warn(
      'color_by is ignored, since this kind colours whole series. Use legend.',
    );
  return { color_by: '' };
}

/** A layout asks for the same column for its order, its sums and its marks. */
const finiteByColumn = new WeakMap<object, Float64Array>();

export function finiteValues(table: Table, name: string): Float64Array {
  const column = table.numbers(name);
  if (!finiteByColumn.has(column))
    finiteByColumn.set(column, withoutInfinities(column.values));
  return finiteByColumn.get(column)!;
}

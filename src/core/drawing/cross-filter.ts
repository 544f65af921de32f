// Narrows a chart to the rows that are selected in other charts, and tells when a selection still holds.
import { ChartError } from '../chart-error.js';
import { cellText } from '../input/columns/table.js';
import type { Table } from '../input/types.js';
import { flagsOfRows } from '../scene/selection.js';
import { quoted } from '../suggest.js';

/** The selection of a chart that `filter_by` names. */
export interface CrossFilter {
  readonly id: string;
  readonly rows: Int32Array;
  /** The `shapeOf` its table, once that is known. */
  readonly table?: string;
}

const ROWS_COMPARED = 20;

/** What two readings of one table have in common. */
export function shapeOf(table: Table | undefined): string {
  return table
    ? `${table.length} rows of ${quoted(table.names)}`
    : 'data that is no table';
}

/** The rows that all the selections have. */
export function passingRows(
  filters: readonly CrossFilter[],
  table: Table | undefined,
): Int32Array {
  const own = shapeOf(table);
  const stranger = filters.find((one) => !table || (one.table ?? own) !== own);
  if (stranger) {
    throw new ChartError(
      'bad-keyword',
      `filter_by needs both charts to read one table, but ${quoted(stranger.id)} has ${stranger.table ?? 'its own'} and this chart has ${own}. Give them the same src or data.`,
    );
  }
  return filters
    .map(({ rows }) => rows)
    .reduce((all, rows) => {
      const flags = flagsOfRows(rows);
      return all.filter((row) => flags[row]);
    });
}

/** Whether new data still has the selected rows where they were, as a table that has grown does. */
export function holdsSameRows(
  before: Table | undefined,
  after: Table | undefined,
  rows: Int32Array,
): boolean {
  if (!before || !after) return before === after;
  if (rows[rows.length - 1] >= Math.min(before.length, after.length))
    return false;
  const step = Math.ceil(rows.length / ROWS_COMPARED);
  const sample = rows.filter((_, at) => at % step === 0);
  const cellsOf = (table: Table, name: string): string => {
    const values = table.peek(name);
    const cell = (row: number): unknown =>
      values ? values[row] : cellText(table.categories(name), row);
    return JSON.stringify(Array.from(sample, cell));
  };
  // Where rows have names, their amounts may change.
  const names = before.names.filter(
    (name) => before.meaning(name).role !== 'amount',
  );
  return (names.length ? names : before.names).every(
    (name) =>
      after.find(name) && cellsOf(before, name) === cellsOf(after, name),
  );
}

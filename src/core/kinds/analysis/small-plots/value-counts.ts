import { groupRows } from '../../../input/columns/table.js';
import type { Table } from '../../../input/types.js';
import type { AnalysisSource } from '../keywords.js';

/** A column with more values than `ALL_COUNTS` shows its `USUAL_COUNTS` commonest. */
const ALL_COUNTS = 12;
const USUAL_COUNTS = 8;
const MOST_COUNTS = 200;

export interface ValueCount {
  readonly label: string;
  readonly count: number;
}

/** Every value of a column with its rows, in natural order. */
export function valueCounts(
  table: Table,
  column: string,
  sort = true,
): ValueCount[] {
  return groupRows(table, [column], { sort }).map(({ labels, rows }) => ({
    label: labels[0],
    count: rows.length,
  }));
}

/** The values to show, in order: the commonest, unless the keywords ask for others. */
export function chosenCounts(
  { options }: AnalysisSource,
  table: Table,
  column: string,
): { shown: ValueCount[]; all: ValueCount[] } {
  const { top_counts, min_counts, ascending, sort_by } = options;
  const isNumbers = table.typeOf(column) === 'number';
  const all = valueCounts(table, column, isNumbers && !sort_by);
  const ranked = [...all].sort((a, b) => b.count - a.count);
  const usual = all.length > ALL_COUNTS ? USUAL_COUNTS : ALL_COUNTS;
  const most = Math.min(MOST_COUNTS, top_counts ?? min_counts ?? usual);
  const kept =
    min_counts && !top_counts ? ranked.slice(-most) : ranked.slice(0, most);
  // Numbers, and rows that the user has sorted, have an order of their own.
  const keepsOrder =
    sort_by || (isNumbers && !options.counts && all.length <= most);
  if (keepsOrder)
    return { all, shown: all.filter((value) => kept.includes(value)) };
  return { all, shown: ascending ? kept.reverse() : kept };
}

import { ChartError } from '../../../chart-error.js';
import { formatTime } from '../../../format/date-format.js';
import { formatNumber } from '../../../format/number-format.js';
import { isYears } from '../../../guides/ticks/number-ticks.js';
import { cellText } from '../../../input/columns/table.js';
import type { Table } from '../../../input/types.js';
import type { FigureOptions } from '../keywords/figure-keywords.js';
import { labelOf } from './column-labels.js';

/** A cell as readers see it; empty if it is missing. */
export function cellLabel(
  table: Table,
  name: string,
  row: number,
  locale: string,
): string {
  const column = table.column(name);
  if (column.type === 'text') return cellText(column, row);
  const value = column.values[row];
  if (Number.isNaN(value)) return '';
  if (column.type === 'time') return formatTime(value, locale);
  return isYears(name, [value, value], true)
    ? String(value)
    : formatNumber(value, locale);
}

/** A larger table's unused columns take too long to read for a tooltip. */
const MOST_ROWS_READ = 50_000;
const MOST_OTHER_COLUMNS = 6;

/** The rest of a row, after the columns that a tooltip shows already. */
export function otherCells(
  table: Table,
  row: number,
  shown: readonly (string | undefined)[],
  options: FigureOptions,
  locale: string,
): [string, string][] {
  if (table.length > MOST_ROWS_READ) return [];
  const names = table.names.filter((name) => !shown.includes(name));
  return names
    .slice(0, MOST_OTHER_COLUMNS)
    .flatMap((name): [string, string][] => {
      try {
        const text = cellLabel(table, name, row, locale);
        return text ? [[labelOf(options, name), text]] : [];
      } catch (error) {
        // An ambiguous column that the plot doesn't use is no reason to fail.
        if (error instanceof ChartError) return [];
        throw error;
      }
    });
}

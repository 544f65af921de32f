import { ChartError } from '../../../chart-error.js';
import { measureFormat } from '../../../format/measure.js';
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
  return measureFormat(table.meaning(name), locale)(value);
}

/** A larger table's unused columns take too long to read for a tooltip. */
const MOST_ROWS_READ = 50_000;
const MOST_OTHER_COLUMNS = 6;

const MOST_NAME_COLUMNS = 8;
/** A column with more labels than this names things, rather than sorts of thing. */
const MOST_SORTS = 12;

/** The column that says what each row is about, such as a country or a model, if it is none of those shown. */
export function rowNameColumn(
  table: Table,
  shown: readonly (string | undefined)[],
): string | undefined {
  if (table.length > MOST_ROWS_READ) return undefined;
  const counted = table.names
    .filter((name) => table.typeOf(name) === 'text')
    .slice(0, MOST_NAME_COLUMNS)
    .filter((name) => /name|id/.test(table.meaning(name).role))
    .map((name) => ({ name, count: table.categories(name).labels.length }));
  const most = Math.max(...counted.map(({ count }) => count));
  const best = counted.find(
    ({ name, count }) =>
      !shown.includes(name) &&
      count * 2 > most &&
      (count > MOST_SORTS || count * 2 > table.length),
  );
  return best?.name;
}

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

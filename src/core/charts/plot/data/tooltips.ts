import { ChartError } from '../../../chart-error.js';
import { cellText, columnNames } from '../../../input/table.js';
import type { Table } from '../../../input/types.js';
import { naming } from '../../../keywords/options.js';
import { formatNumber } from '../../../layout/number-format.js';
import { fillTemplate, type Field } from '../../../layout/template.js';
import type { Tooltip } from '../../../scene/scene.js';
import { formatTime } from '../axes/time-ticks.js';
import { isYears } from '../axes/number-ticks.js';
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

/** What the keyword `tooltip` asks for about a row. */
export function askedTooltip(
  table: Table,
  row: number,
  options: FigureOptions,
  locale: string,
): Tooltip | undefined {
  const { tooltip } = options;
  if (!tooltip?.length) return undefined;
  if (
    typeof tooltip === 'string' &&
    /\{.*\}/.test(tooltip) &&
    !table.find(tooltip)
  ) {
    // Only the columns that the template names are read.
    const fields = table.names.map((name): [string, Field] => {
      if (!tooltip.includes(`{${name}`)) return [name, ''];
      const column = table.column(name);
      const hasFormat =
        column.type === 'number' &&
        tooltip.includes(`{${name}:`) &&
        !Number.isNaN(column.values[row]);
      return [
        name,
        hasFormat ? column.values[row] : cellLabel(table, name, row, locale),
      ];
    });
    return { title: fillTemplate(tooltip, new Map(fields), locale, 'tooltip') };
  }
  const names = naming('tooltip', () => columnNames(table, tooltip));
  return {
    rows: names.map((name) => [
      labelOf(options, name),
      cellLabel(table, name, row, locale),
    ]),
  };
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

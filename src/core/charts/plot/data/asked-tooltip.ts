import { fillTemplate, type Field } from '../../../format/template.js';
import { columnNames } from '../../../input/columns/table.js';
import type { Table } from '../../../input/types.js';
import { withKeywordInError } from '../../../keywords/options.js';
import type { Tooltip } from '../../../scene/scene.js';
import type { FigureOptions } from '../keywords/figure-keywords.js';
import { labelOf } from './column-labels.js';
import { cellLabel } from './tooltips.js';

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
  const names = withKeywordInError('tooltip', () =>
    columnNames(table, tooltip),
  );
  return {
    rows: names.map((name) => [
      labelOf(options, name),
      cellLabel(table, name, row, locale),
    ]),
  };
}

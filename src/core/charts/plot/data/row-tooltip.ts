import { ChartError } from '../../../chart-error.js';
import { askedTooltip, isAsked } from '../../../drawing/asked-tooltip.js';
import type { Table } from '../../../input/types.js';
import type { Tooltip } from '../../../scene/scene.js';
import type { FigureOptions } from '../keywords/figure-keywords.js';
import { labelOf } from './column-labels.js';

/** What the keyword `tooltip` asks for about a row. Undefined where that takes more than the row's cells. */
export function rowTooltip(
  table: Table,
  row: number,
  options: FigureOptions,
  locale: string,
): Tooltip | undefined {
  const { tooltip } = options;
  if (!isAsked(tooltip) || typeof tooltip === 'function') return undefined;
  try {
    const label = (column: string): string => labelOf(options, column);
    const subject = { table, rows: [row] };
    return { ...askedTooltip(tooltip, subject, locale, label), isAsked: true };
  } catch (error) {
    if (error instanceof ChartError) return undefined;
    throw error;
  }
}

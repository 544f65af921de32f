import { valuesByCode } from '../input/columns/column.js';
import type { Table } from '../input/types.js';
import { dateLabels } from './date-format.js';

/** What to show for each of a date column's labels, at the column's grain. Undefined where the labels stay as they are. */
export function dateNames(
  table: Table,
  name: string,
  locale: string,
): ReadonlyMap<string, string> | undefined {
  const column = table.typeOf(name) === 'time' && table.peek(name);
  if (!column) return undefined;
  const categories = table.categories(name);
  const { labels } = categories;
  const times = Array.from(valuesByCode(categories, column));
  // A period such as Q3 2023, and a word among dates, stay as they are written.
  if (
    times.some(Number.isNaN) ||
    labels.some((label) => /[QWH]\d|\dQ/i.test(label))
  )
    return undefined;
  const shown = dateLabels(times, locale);
  // Two spellings of one date must not become two labels with one name.
  return new Set(shown).size === labels.length
    ? new Map(labels.map((label, at) => [label, shown[at]]))
    : undefined;
}

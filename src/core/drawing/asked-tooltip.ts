import { fillTemplate } from '../format/template.js';
import { columnNames } from '../input/columns/table.js';
import { plainList } from '../input/lists.js';
import type { Table } from '../input/types.js';
import { withKeywordInError } from '../keywords/options.js';
import type { AskedTooltip, Pairs } from '../keywords/tooltip-value.js';
import type { Tooltip } from '../scene/scene.js';
import { fieldsOf, shownCell, type MarkRows } from './mark-fields.js';

/** Empty text or an empty list asks for nothing. */
export function isAsked(
  tooltip: AskedTooltip | undefined,
): tooltip is AskedTooltip {
  return Array.isArray(tooltip) ? tooltip.length > 0 : Boolean(tooltip);
}

/** What the keyword `tooltip` asks for about a mark. Throws if it names neither a column nor a field of the mark. */
export function askedTooltip(
  asked: AskedTooltip,
  subject: MarkRows,
  locale: string,
  labelOf: (column: string) => string = String,
): Tooltip {
  const { mark = {}, table, rows } = subject;
  if (typeof asked === 'function') {
    const content = asked(mark, plainList(rows)) ?? '';
    return typeof content === 'object' ? { content } : { title: `${content}` };
  }
  const fill = (template: string, isInTemplate = true): string => {
    const read = (table: Table, name: string): ReturnType<typeof shownCell> =>
      shownCell(table, name, subject, locale, isInTemplate);
    const fields = fieldsOf(template, subject, read);
    return fillTemplate(template, fields, locale, 'tooltip');
  };
  if (Array.isArray(asked[0])) {
    const pairs = asked as Pairs;
    return { rows: pairs.map(([label, template]) => [label, fill(template)]) };
  }
  const list = asked as string | readonly string[];
  if (typeof list === 'string' && /\{.*\}/.test(list) && !table?.find(list))
    return { title: fill(list) };
  return {
    rows: namesIn(list, subject).map((name) => [
      labelOf(name),
      fill(`{${name}}`, false),
    ]),
  };
}

/** A list names columns, unless the data has none or every item is a field of the mark. */
function namesIn(
  list: string | readonly string[],
  { mark = {}, table }: MarkRows,
): readonly string[] {
  const items = typeof list === 'string' ? list.split(/\s*,\s*/) : list;
  const names = items.map((item) => table?.find(item) ?? item);
  if (!table || names.every((name) => table.find(name) ?? name in mark))
    return names;
  return withKeywordInError('tooltip', () => columnNames(table, list));
}

// What a template may name about a mark: the columns of the rows behind it, then the mark's own fields.
import { measureFormat } from '../format/measure.js';
import { formatNumber } from '../format/number-format.js';
import type { Field } from '../format/template.js';
import { valuesAt } from '../input/columns/column.js';
import { cellText } from '../input/columns/table.js';
import type { Table } from '../input/types.js';
import type { Mark } from '../scene/scene.js';
import { extent, mean, sum } from '../stats/moments.js';
import { median } from '../stats/quantiles.js';

const MOST_NAMES_LISTED = 3;

/** A mark, and the rows of a table that it stands for. */
export interface MarkRows {
  readonly mark?: Mark;
  readonly table?: Table;
  readonly rows: ArrayLike<number>;
}

/** `read` gives a column's field. Only the columns that the template names are read. */
export function fieldsOf(
  template: string,
  { mark = {}, table, rows }: MarkRows,
  read: (table: Table, name: string) => Field,
): Map<string, Field> {
  const fields = new Map<string, Field>();
  const label = mark.name ?? mark.category ?? mark.series;
  for (const [name, value] of Object.entries({ label, ...mark })) {
    if (typeof value === 'string' || typeof value === 'number')
      fields.set(name, value);
    else if (value === null) fields.set(name, '');
    else if (Array.isArray(value) && typeof value[0] === 'string')
      fields.set(name, value.join('/'));
  }
  for (const name of table && rows.length ? table.names : [])
    fields.set(name, template.includes(`{${name}`) ? read(table!, name) : '');
  return fields;
}

/** The distinct cells of some rows, as written, up to `most` of them. */
export function distinctCells(
  table: Table,
  name: string,
  rows: ArrayLike<number>,
  most: number,
): string[] {
  const column = table.categories(name);
  const texts = new Set<string>();
  for (let at = 0; at < rows.length && texts.size < most; at++) {
    const text = cellText(column, rows[at]);
    if (text) texts.add(text);
  }
  return [...texts];
}

/**
 * A column as a reader sees it, over all the rows of a mark. Where they differ, names are listed,
 * the column whose sum, mean or median the mark shows gives that, and other values give their range.
 * A template writes a number's unit itself, as in `${price}`.
 */
export function shownCell(
  table: Table,
  name: string,
  { mark, rows }: MarkRows,
  locale: string,
  isInTemplate: boolean,
): (Field & { readonly text: string }) | string {
  const column = table.column(name);
  if (column.type === 'text') {
    const names = distinctCells(table, name, rows, MOST_NAMES_LISTED + 1);
    return names.fill('…', MOST_NAMES_LISTED).join(', ');
  }
  const meaning = table.meaning(name);
  const isBare =
    isInTemplate && meaning.type === 'number' && meaning.grain !== 'year';
  const text = isBare
    ? (value: number): string => formatNumber(value, locale)
    : measureFormat(meaning, locale);
  const values = valuesAt(column.values, rows);
  const [least, most] = extent(values);
  if (Number.isNaN(least)) return '';
  const drawn = [sum, mean, median]
    .map((statistic) => statistic(values))
    .find((own) => Math.abs(own - Number(mark?.value)) <= Math.abs(own) * 1e-9);
  if (drawn === undefined && least < most)
    return `${text(least)} – ${text(most)}`;
  const value = drawn ?? least;
  return column.type === 'time'
    ? { time: value, text: text(value) }
    : { value, text: text(value) };
}

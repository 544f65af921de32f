import type { Drawing } from '../../../core/drawing/drawer.js';
import {
  formatNumber,
  withLocalDigits,
} from '../../../core/format/number-format.js';
import { sayName } from '../../../core/format/words.js';
import type { Cell, DataTable } from '../../../core/scene/scene.js';
import { build } from '../display/build.js';

/** Nobody listens to more, and each row costs layout. `toCSV()` has them all. */
export const MAX_TABLE_ROWS = 300;

const LAST_YEAR = 2200;

/** The drawn data as a reader gets it: rounded, and in the reader's language. */
export interface TableTexts {
  readonly caption: string;
  readonly headings: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** For each column, whether it holds numbers. */
  readonly numeric: readonly boolean[];
}

export function tableTexts(table: DataTable, drawing: Drawing): TableTexts {
  const { name, say, locale } = drawing;
  const { columns, length: total } = table;
  const count = Math.min(total, MAX_TABLE_ROWS);
  const cells = Array.from({ length: count }, (_, index) => table.row(index));
  const holdsYears = columns.map((_, at) =>
    cells.every((row) => mayBeYear(row[at])),
  );
  const headingOf = (column: string, at: number): string => {
    const said = sayName(column, say);
    const isUsers =
      said !== column && drawing.schema().some((one) => one.name === column);
    return (isUsers ? column : said) || `${at + 1}`;
  };
  return {
    caption:
      count < total
        ? say('{name} (first {count} of {total} rows)', { name, count, total })
        : name,
    headings: columns.map(headingOf),
    rows: cells.map((row) =>
      row.map((cell, at) => cellText(cell, holdsYears[at], locale)),
    ),
    numeric: columns.map((_, at) =>
      cells.some((row) => typeof row[at] === 'number'),
    ),
  };
}

export function tableElement({
  caption,
  headings,
  rows,
  numeric,
}: TableTexts): HTMLTableElement {
  const kindOf = (at: number): Record<string, string> =>
    numeric[at] ? { class: 'number' } : {};
  const headers = headings.map((heading, at) =>
    build('th', { scope: 'col', ...kindOf(at) }, heading),
  );
  const lines = rows.map((row) =>
    build('tr', {}, ...row.map((text, at) => build('td', kindOf(at), text))),
  );
  return build(
    'table',
    {},
    build('caption', {}, caption),
    build('thead', {}, build('tr', {}, ...headers)),
    build('tbody', {}, ...lines),
  );
}

function mayBeYear(cell: Cell): boolean {
  return (
    typeof cell !== 'number' ||
    (Number.isInteger(cell) && cell >= 0 && cell <= LAST_YEAR)
  );
}

/** A year has no separator. */
function cellText(cell: Cell, isYear: boolean, locale: string): string {
  if (typeof cell !== 'number') return cell ?? '';
  if (!Number.isFinite(cell)) return '';
  if (isYear) return withLocalDigits(`${cell}`, locale);
  const rounded = Math.abs(cell) >= 10 ? cell.toFixed(2) : cell.toPrecision(4);
  return formatNumber(Number(rounded), locale);
}

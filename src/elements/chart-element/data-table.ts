import type { Cell, DataTable } from '../../core/scene/scene.js';
import { build } from './build.js';

/** Nobody listens to more, and each row costs layout. `toCSV()` has them all. */
export const MAX_TABLE_ROWS = 300;

/** The drawn data, for screen readers. */
export function dataTable(table: DataTable, name: string): HTMLTableElement {
  const shown = Math.min(table.length, MAX_TABLE_ROWS);
  const note =
    shown < table.length ? ` (first ${shown} of ${table.length} rows)` : '';
  const headers = table.columns.map((column, at) =>
    build('th', { scope: 'col' }, column || `${at + 1}`),
  );
  const body = build('tbody');
  for (let index = 0; index < shown; index++) {
    const row = body.insertRow();
    for (const cell of table.row(index))
      row.insertCell().textContent = spoken(cell);
  }
  return build(
    'table',
    {},
    build('caption', {}, name + note),
    build('thead', {}, build('tr', {}, ...headers)),
    body,
  );
}

function spoken(cell: Cell): string {
  if (typeof cell !== 'number') return cell ?? '';
  return Number.isFinite(cell) ? `${Number(cell.toPrecision(12))}` : '';
}

import { html, type TemplateResult } from 'lit';
import type { DataTable } from '../../core/scene/scene.js';

/** Nobody listens to more, and each row costs layout. `toCSV()` has them all. */
export const MAX_TABLE_ROWS = 300;

/** The drawn data, for screen readers. */
export function dataTable(table: DataTable, name: string): TemplateResult {
  const shown = Math.min(table.length, MAX_TABLE_ROWS);
  const note =
    shown < table.length ? ` (first ${shown} of ${table.length} rows)` : '';
  const headers = table.columns.map(
    (column, at) => html`<th scope="col">${column || at + 1}</th>`,
  );
  // Built by hand: a template for each cell takes several times as long.
  const body = document.createElement('tbody');
  for (let index = 0; index < shown; index++) {
    const row = body.insertRow();
    for (const cell of table.row(index)) {
      const isNumber = typeof cell === 'number';
      const value = isNumber
        ? Number.isFinite(cell)
          ? Number(cell.toPrecision(12))
          : ''
        : cell;
      row.insertCell().textContent = `${value ?? ''}`;
    }
  }
  return html`<table>
    <caption>
      ${name}${note}
    </caption>
    <thead>
      <tr>
        ${headers}
      </tr>
    </thead>
    ${body}
  </table>`;
}

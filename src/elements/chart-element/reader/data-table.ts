import { isSame } from '../../../core/drawing/recall.js';
import type { Cell, DataTable } from '../../../core/scene/scene.js';
import { build } from '../display/build.js';

/** Nobody listens to more, and each row costs layout. `toCSV()` has them all. */
export const MAX_TABLE_ROWS = 300;

/** In milliseconds after the picture's frame. */
const DELAY = 100;

/** The last of the page's tables to be let into the layout. They take turns, so that none holds up a frame for long. */
let lastTurn: Promise<unknown> | undefined;

/** The drawn data, for screen readers. */
export class SpokenTable {
  readonly element = build('div', { class: 'unseen' });
  #shown?: unknown;

  /** A table that says the same stays, and a screen reader keeps its place in it. */
  show(table: DataTable, name: string): void {
    const { columns, length } = table;
    const count = Math.min(length, MAX_TABLE_ROWS);
    const caption =
      count < length ? `${name} (first ${count} of ${length} rows)` : name;
    const rows = Array.from({ length: count }, (_, index) => table.row(index));
    const content = [caption, columns, rows];
    if (isSame(this.#shown, content)) return;
    this.#shown = content;

    const headers = columns.map((column, at) =>
      build('th', { scope: 'col' }, column || `${at + 1}`),
    );
    const body = build('tbody');
    for (const cells of rows) {
      const line = body.appendChild(document.createElement('tr'));
      for (const cell of cells) line.insertCell().textContent = spoken(cell);
    }
    this.#insert(
      build(
        'table',
        {},
        build('caption', {}, caption),
        build('thead', {}, build('tr', {}, ...headers)),
        body,
      ),
    );
  }

  /** Laying the table out costs more than the picture does, so it waits until the chart is at rest, unless a screen reader asks first. */
  #insert(table: Element): void {
    const { style } = this.element;
    style.contentVisibility = 'auto';
    this.element.replaceChildren(table);
    // Not every browser lets a screen reader into content that it has skipped.
    const release = (): unknown => {
      if (!table.parentNode) return undefined;
      style.contentVisibility = '';
      return table.isConnected && new Promise(requestAnimationFrame);
    };
    const queue = (): unknown =>
      (lastTurn = Promise.resolve(lastTurn).then(release));
    // The second frame begins once the picture's is done.
    requestAnimationFrame(() =>
      requestAnimationFrame(() => setTimeout(queue, DELAY)),
    );
  }
}

function spoken(cell: Cell): string {
  if (typeof cell !== 'number') return cell ?? '';
  return Number.isFinite(cell) ? `${Number(cell.toPrecision(12))}` : '';
}

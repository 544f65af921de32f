// Pasted cells as a <table>, which editors keep and readers without scripts can see.
import { messageOf } from '../../src/core/chart-error.js';
import { contentOf } from '../../src/core/input/readers/content.js';
import type { Table } from '../../src/core/input/types.js';
import { escapeText } from '../attributes.js';
import { readPasted, type Pasted } from './pasted.js';

/** Undefined where a table would be read differently: only a file's semicolons cast doubt on `1.234`. */
export function htmlTableOf(pasted: Pasted): string | undefined {
  const { table, options } = pasted;
  if (!table || pasted.isJson) return undefined;
  const rows = cellsOf(pasted).map((cells) => rowOf(cells, table.names));
  const markup = ['  <table>', ...rows, '  </table>'].join('\n');
  const again = readPasted(markup, options).table;
  return again && contentsOf(again) === contentsOf(table) ? markup : undefined;
}

function cellsOf({ text, options }: Pasted): string[][] {
  const { grid } = contentOf(text, options, () => undefined);
  if (!grid) return [];
  return Array.from({ length: grid.length }, (_, row) =>
    Array.from({ length: grid.width(row) }, (_, at) => grid.cell(row, at)),
  );
}

function rowOf(cells: readonly string[], names: readonly string[]): string {
  const tag = names.every((name, at) => cells[at] === name) ? 'th' : 'td';
  const written = cells.map((cell) => `<${tag}>${escapeText(cell)}</${tag}>`);
  return `    <tr>${written.join('')}</tr>`;
}

function contentsOf(table: Table): string {
  const columns = table.names.map((name) => {
    try {
      return table.column(name);
    } catch (error) {
      return messageOf(error);
    }
  });
  return JSON.stringify(columns);
}

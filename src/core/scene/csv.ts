import type { Cell, DataTable } from './scene.js';

export function csvOf(table: DataTable): string {
  const lines = [table.columns.map(csvCell).join()];
  for (let index = 0; index < table.length; index++) {
    lines.push(table.row(index).map(csvCell).join());
  }
  return `${lines.join('\n')}\n`;
}

function csvCell(cell: Cell): string {
  if (typeof cell !== 'string') return Number.isFinite(cell) ? `${cell}` : '';
  // A spreadsheet runs text that starts like this as a formula; an apostrophe keeps it text.
  const isFormula =
    /^(\s*[=+\-@＝＋－＠]|[\t\r])/.test(cell) && !/^-\d+(\.\d+)?$/.test(cell);
  const text = isFormula ? `'${cell}` : cell;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

import { checkLimit, MAX_HTML_CELLS } from '../limits.js';
import type { TextGrid } from './header.js';

/** The text cells of an HTML table, to be typed like CSV. */
export class CellGrid implements TextGrid {
  readonly rows: string[][];
  readonly length: number;

  constructor(rows: string[][]) {
    this.rows = rows;
    this.length = rows.length;
  }

  readonly width = (row: number): number => this.rows[row].length;
  readonly line = (row: number): number => row + 1;
  readonly cell = (row: number, column: number): string =>
    (this.rows[row][column] ?? '').replace(/\s+/g, ' ').trim();
}

export interface SpannedCell {
  readonly text: string;
  readonly colSpan: number;
  readonly rowSpan: number;
}

/** Repeats a cell in each place that it spans. One across a whole row is a title, and stays single. */
export function gridOfCells(rows: SpannedCell[][]): CellGrid {
  const grid = rows.map((): string[] => []);
  let filled = 0;
  for (const [top, cells] of rows.entries()) {
    const isTitle = cells.length === 1 && !grid[top].length;
    let left = 0;
    for (const { text, colSpan, rowSpan } of cells) {
      while (grid[top][left] !== undefined) left++;
      const width = isTitle ? 1 : Math.max(1, colSpan);
      const covered = grid.slice(top, rowSpan > 0 ? top + rowSpan : undefined);
      filled += width * covered.length;
      checkLimit(filled, MAX_HTML_CELLS, 'cells in an HTML table');
      for (const row of covered) {
        for (let column = left; column < left + width; column++)
          row[column] = text;
      }
      left += width;
    }
  }
  return new CellGrid(joinHeaderRows(rows, grid));
}

/** "2024" across "Q1" and "Q2" names the columns "2024 Q1" and "2024 Q2". */
function joinHeaderRows(rows: SpannedCell[][], grid: string[][]): string[][] {
  const [upper, lower] = grid;
  const isGrouped =
    lower && rows[0].length > 1 && rows[0].some(({ colSpan }) => colSpan > 1);
  if (!isGrouped) return grid;
  const names = Array.from(lower, (name = '', at) =>
    name === upper[at] ? name : `${upper[at] ?? ''} ${name}`,
  );
  const hasOwnNames =
    rows[0].some(({ rowSpan }) => rowSpan > 1) || !lower.some((cell) => +cell);
  return hasOwnNames ? [names, ...grid.slice(2)] : grid;
}

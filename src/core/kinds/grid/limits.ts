import { ChartError } from '../../chart-error.js';

/** The cells of all the grids that share an axis. */
export const MAX_GRID_CELLS = 4096 * 4096;
/** The columns or the rows of one grid. */
export const MAX_GRID_SIDE = 20_000;

export function checkGridSize(columns: number, rows: number, grids = 1): void {
  const fits =
    Math.max(columns, rows) <= MAX_GRID_SIDE &&
    columns * rows * grids <= MAX_GRID_CELLS;
  if (fits) return;
  const count = (value: number): string => value.toLocaleString('en');
  const each = grids > 1 ? ` in each of ${count(grids)} panels` : '';
  throw new ChartError(
    'limit',
    `A grid of ${count(columns)} by ${count(rows)} cells${each} is over the limit of ${count(MAX_GRID_CELLS)} cells, or ${count(MAX_GRID_SIDE)} a side. Use an x and a y with fewer distinct values, or less data.`,
  );
}

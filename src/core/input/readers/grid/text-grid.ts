import { checkLimit, MAX_COLUMNS } from '../../limits.js';

/** Rows of text cells as a file has them, titles and notes included. */
export interface TextGrid {
  readonly length: number;
  readonly delimiter?: string;
  /** The header's row where markup tells it, as `header_row` would. */
  readonly headerRow?: number;
  /** The first row, from 0, that markup puts in a footer. */
  readonly footerStart?: number;
  /** Whether it is a `<table>` of the chart's own page. */
  readonly isPageTable?: boolean;
  width(row: number): number;
  /** Trimmed; empty past the end of the row. */
  cell(row: number, column: number): string;
  /** As in `Cells`, for some rows of a column. */
  plain?(rows: Int32Array, column: number): Float64Array;
  twins?(rows: Int32Array, column: number): Int32Array;
  /** The cell itself, where the file stores numbers apart from text. */
  stored?(row: number, column: number): string | number;
  /** The unit that a cell's format shows. */
  unit?(row: number, column: number): string | undefined;
  /** The code of a row's first character, inside any quote, with no string made. */
  initial?(row: number): number;
  /** Whether the row's first cell is in quotes. */
  opensQuoted?(row: number): boolean;
  /** Where the row starts in its file, from 1, if a row can take several lines. */
  line?(row: number): number;
}

export function gridOfRows(rows: readonly (readonly string[])[]): TextGrid {
  return {
    length: rows.length,
    width: (row) => rows[row]?.length ?? 0,
    cell: (row, column) => rows[row]?.[column] ?? '',
  };
}

/** A row's cells, up to the last that is filled. */
export function rowText(grid: TextGrid, row: number): string[] {
  let length = row < grid.length ? grid.width(row) : 0;
  checkLimit(length, MAX_COLUMNS, 'columns');
  while (length && !grid.cell(row, length - 1)) length--;
  const cells: string[] = [];
  for (let column = 0; column < length; column++)
    cells.push(grid.cell(row, column));
  return cells;
}

/** The most frequent item and how often it occurs; of two as frequent, the larger. */
export function commonest<Item extends number | string>(
  items: readonly Item[],
): [item: Item | undefined, times: number] {
  const times = new Map<Item, number>();
  for (const item of items) times.set(item, (times.get(item) ?? 0) + 1);
  const ranked = [...times].sort(
    (a, b) => b[1] - a[1] || (b[0] > a[0] ? 1 : -1),
  );
  return ranked[0] ?? [undefined, 0];
}

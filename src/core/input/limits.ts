import { ChartError } from '../chart-error.js';

/** The size of a file, or the length of a text. */
export const MAX_BYTES = 256_000_000;
export const MAX_ROWS = 20_000_000;
export const MAX_COLUMNS = 20_000;
/** Cells of CSV text. */
export const MAX_CELLS = 50_000_000;
/** Cells of an HTML table, with its spans expanded. */
export const MAX_HTML_CELLS = 2_000_000;
/** Cells of a workbook's sheet, with the empty ones among them. */
export const MAX_WORKBOOK_CELLS = 10_000_000;
/** Distinct labels in one column. */
export const MAX_LABELS = 5_000_000;
/** Levels of arrays and objects in JSON text, or of elements in HTML. */
export const MAX_NESTING = 1000;
export const MAX_FILTER_LENGTH = 20_000;
export const MAX_FILTER_NESTING = 50;

export function checkLimit(count: number, limit: number, what: string): void {
  if (count <= limit) return;
  throw new ChartError(
    'limit',
    `The data is over the limit of ${limit.toLocaleString('en')} ${what}. Reduce it first.`,
  );
}

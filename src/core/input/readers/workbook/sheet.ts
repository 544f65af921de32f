import {
  checkLimit,
  MAX_COLUMNS,
  MAX_ROWS,
  MAX_WORKBOOK_CELLS,
} from '../../limits.js';
import type { TextGrid } from '../grid/text-grid.js';
import type { Archive } from './archive.js';
import { formatted, GENERAL, type NumberFormat } from './number-formats.js';

/** What a workbook's sheets share. */
export interface SheetContext {
  readonly strings: readonly string[];
  /** By the index of a cell's style. */
  readonly formats: readonly NumberFormat[];
  readonly countsFrom1904: boolean;
}

type Stored = string | number;

/** The values of a sheet, with formulas as last calculated. Columns that are empty all the way down are left out. */
export function readSheet(
  archive: Archive,
  path: string,
  context: SheetContext,
): TextGrid {
  const rows: Stored[][] = [];
  const units: string[][] = [];
  const merges: string[] = [];
  let [row, column, count] = [-1, -1, 0];
  let [type, written, format] = ['', '', GENERAL];
  let isInValue = false;
  let isInReading = false;

  function put(atRow: number, atColumn: number, value: Stored): void {
    checkLimit(atRow, MAX_ROWS, 'rows');
    checkLimit(atColumn, MAX_COLUMNS, 'columns');
    const cells = (rows[atRow] ??= []);
    count += Math.max(1, atColumn + 1 - cells.length);
    checkLimit(count, MAX_WORKBOOK_CELLS, 'cells in a sheet');
    cells[atColumn] = value;
  }

  archive.read(path, {
    open(name, attribute) {
      if (name === 'c') {
        const reference = attribute('r');
        column = reference ? placeOf(reference)[1] : column + 1;
        [type, written] = [attribute('t') ?? 'n', ''];
        format = context.formats[+(attribute('s') ?? 0)] ?? GENERAL;
      } else if (name === 'row') {
        row = +(attribute('r') ?? row + 2) - 1;
        column = -1;
      } else if (name === 'mergeCell') merges.push(attribute('ref') ?? '');
      else if (name === 'rPh') isInReading = true;
      isInValue = name === 'v' || (name === 't' && !isInReading);
    },
    text(text) {
      if (isInValue) written += text;
    },
    close(name) {
      isInValue = false;
      if (name === 'rPh') isInReading = false;
      if (name !== 'c' || !written || !(row >= 0)) return;
      const value = valueOf(written, type, format, context);
      if (value !== '') put(row, column, value);
      if (format.unit) (units[row] ??= [])[column] = format.unit;
    },
  });

  // A name that is merged down several rows stands for each of them.
  for (const range of merges) {
    const [[top, left], last] = range.split(':').map(placeOf);
    const bottom = last?.[0] ?? top;
    const value = rows[top]?.[left];
    if (typeof value !== 'string') continue;
    for (let at = top + 1; at <= bottom && rows[at]; at++) put(at, left, value);
  }
  return gridOf(rows, units);
}

/** The row and the column of `B7`, from 0. */
function placeOf(reference: string): [row: number, column: number] {
  let column = 0;
  let at = 0;
  for (; reference.charCodeAt(at) >= 65; at++)
    column = column * 26 + (reference.charCodeAt(at) & 31);
  return [+reference.slice(at) - 1, Math.max(0, column - 1)];
}

function valueOf(
  written: string,
  type: string,
  format: NumberFormat,
  context: SheetContext,
): Stored {
  if (type === 's') return context.strings[+written] ?? '';
  if (type === 'b') return +written ? 'true' : 'false';
  if (type === 'd') return written.replace(/(T00:00:00(\.0+)?)?Z?$/, '');
  if (type !== 'n' || Number.isNaN(+written)) return cellText(written);
  return formatted(+written, format, context.countsFrom1904);
}

/** Characters that XML can't hold are written as `_x000D_`. */
export function cellText(written: string): string {
  return written
    .replace(/_x([\da-f]{4})_/gi, (_, code: string) =>
      String.fromCharCode(parseInt(code, 16)),
    )
    .replace(/[\r\n]+/g, ' ')
    .trim();
}

function gridOf(
  rows: readonly Stored[][],
  units: readonly string[][],
): TextGrid {
  const filled = new Set<number>();
  rows.forEach((cells) => cells.forEach((_, column) => filled.add(column)));
  const columns = [...filled].sort((a, b) => a - b);
  const stored = (row: number, at: number): Stored =>
    rows[row]?.[columns[at]] ?? '';
  return {
    length: rows.length,
    width: (row) => (rows[row] ? columns.length : 0),
    stored,
    cell: (row, at) => String(stored(row, at)),
    plain: (some, at) =>
      Float64Array.from(some, (row) => {
        const value = stored(row, at);
        return typeof value === 'number' ? value : NaN;
      }),
    unit: (row, at) => units[row]?.[columns[at]],
  };
}

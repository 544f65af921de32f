// What the author pasted or opened, read as the charts will read it.
import { messageOf, type Warn } from '../../src/core/chart-error.js';
import { readDataset } from '../../src/core/input/dataset.js';
import { checkLimit, MAX_BYTES } from '../../src/core/input/limits.js';
import { decodeText } from '../../src/core/input/readers/decode.js';
import {
  rowText,
  type TextGrid,
} from '../../src/core/input/readers/grid/text-grid.js';
import {
  loadUnpacker,
  packingOf,
  provideHtmlParser,
  rareReader,
} from '../../src/core/input/readers/rare-readers.js';
import type { ReadOptions, Table } from '../../src/core/input/types.js';
import { parseHtml } from '../../src/elements/chart-element/inputs/html-parser.js';

export type Rows = readonly (readonly string[])[];

export interface Pasted {
  readonly text: string;
  readonly options: ReadOptions;
  readonly table?: Table;
  readonly problem?: string;
}

export function readPasted(text: string, options: ReadOptions = {}): Pasted {
  try {
    return { text, options, table: tableOf(text, options) };
  } catch (error) {
    return { text, options, problem: messageOf(error) };
  }
}

/** Undefined if the data is no table. The chart reports the warnings. */
export function tableOf(
  source: unknown,
  options: ReadOptions,
): Table | undefined {
  provideHtmlParser(parseHtml);
  const dataset = readDataset(source, options, () => undefined);
  return dataset?.isTable ? dataset.table() : undefined;
}

/** A file as text that can be edited. Of a workbook that is one sheet, as a spreadsheet would copy it. */
export async function editableText(
  bytes: Uint8Array,
  sheet: string | undefined,
  warn: Warn,
): Promise<string> {
  checkLimit(bytes.length, MAX_BYTES, 'bytes');
  const packing = packingOf(bytes);
  await loadUnpacker(packing);
  if (packing === 'xlsx')
    return textOfRows(rowsOfGrid(rareReader(packing)(bytes, sheet, warn)));
  return decodeText(packing ? rareReader(packing)(bytes) : bytes);
}

export function rowsOfGrid(grid: TextGrid): Rows {
  return Array.from({ length: grid.length }, (_, row) =>
    rowText(grid, row).map((cell, column) => {
      const unit = grid.unit?.(row, column);
      if (!unit || cell.includes(unit)) return cell;
      return /^\p{Sc}/u.test(unit) ? unit + cell : `${cell} ${unit}`;
    }),
  );
}

export function textOfRows(rows: Rows): string {
  const written = (cell: string): string =>
    /["\t\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
  return rows.map((cells) => cells.map(written).join('\t')).join('\n');
}

export function describePasted({ text, table, problem }: Pasted): string {
  if (problem) return problem;
  if (!text.trim())
    return 'Copy cells in a spreadsheet, with their headings, and paste them here.';
  if (!table) return 'Read as values, with no columns to choose.';
  return `${counted(table.length, 'row')}, ${counted(table.names.length, 'column')}`;
}

function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

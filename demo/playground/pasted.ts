// What the visitor pasted, read as the charts will read it.
import { messageOf } from '../../src/core/chart-error.js';
import { readDataset } from '../../src/core/input/dataset.js';
import type { ReadOptions, Table } from '../../src/core/input/types.js';

export interface Pasted {
  readonly text: string;
  readonly options: ReadOptions;
  readonly isJson?: boolean;
  readonly table?: Table;
  readonly problem?: string;
}

export function readPasted(text: string, options: ReadOptions = {}): Pasted {
  try {
    // The chart reports the warnings.
    const dataset = readDataset(text, options, () => undefined);
    const table = dataset?.isTable ? dataset.table() : undefined;
    return { text, options, table, isJson: dataset?.value !== undefined };
  } catch (error) {
    return { text, options, problem: messageOf(error) };
  }
}

export function describePasted({ text, table, problem }: Pasted): string {
  if (problem) return problem;
  if (!text.trim())
    return 'Paste cells from a spreadsheet, or drop a file here.';
  if (!table) return 'Read as values, with no columns to choose.';
  return `${counted(table.length, 'row')}, ${counted(table.names.length, 'column')}`;
}

function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

import { isoText } from './iso-text.js';
import { isMissingMark } from './missing-words.js';
import { isTotalWord } from '../meaning/total-words.js';
import type { Meaning } from '../types.js';

/** Trimmed text, a number or a Date; empty text if missing. */
export type RawCell = string | number | Date;

/** One column before it has a type. */
export interface Cells {
  readonly name: string;
  readonly length: number;
  at(row: number): RawCell;
  /** In a new array, each cell as a number if that is quick to tell, else NaN. */
  plain?(): Float64Array;
  /** For each row, an earlier one that has the same cell if that is quick to tell, else the row itself. */
  twins?(): Int32Array;
  /** Whether the file may be one where `1.234` is over a thousand. */
  readonly continental?: boolean;
  /** The decimal mark that the file's other columns show. */
  readonly decimal?: '.' | ',';
  /** From a row of units. */
  readonly unit?: string;
  /** Whether it is in the page's own `<table>`, and so surely in the page's language. */
  readonly isPageTable?: boolean;
}

/** A column's cells read as numbers, dates or durations. */
export interface CellReading {
  readonly values: Float64Array;
  /** The rows whose cell is neither a value nor a mark for none. */
  readonly odd: readonly number[];
  readonly known: Partial<Meaning>;
  /** Warnings of what was guessed. */
  readonly notes: readonly string[];
  /** The rows that `notes` are about, where that is not all of them. */
  readonly noted?: readonly number[];
  /** Set if the cells can be read in two ways: the message to refuse them with. */
  readonly doubt?: string;
  /** Whether a value would lose what its cell says as a label, as with 3.10, 12% and Jan 2024. */
  readonly keepsText?: boolean;
  /** Whether some numbers are codes, such as 007. */
  readonly hasCodes?: boolean;
}

const SAMPLED = 48;

export function textOfCell(cell: RawCell): string {
  return typeof cell === 'object' ? isoText(+cell) : String(cell);
}

/** Whether a cell that is no value is meant to be none. A "Total" among years names its row. */
export function isNoValue(cell: RawCell): boolean {
  return typeof cell === 'string' && (isMissingMark(cell) || isTotalWord(cell));
}

/** Filled cells from all along the column: all of them, if it is short. */
export function sampleOf({ length, at }: Cells): RawCell[] {
  const sample: RawCell[] = [];
  const stretches = Math.min(length, SAMPLED);
  for (let stretch = 0; stretch < stretches; stretch++) {
    const end = Math.floor(((stretch + 1) * length) / stretches);
    for (
      let row = Math.floor((stretch * length) / stretches);
      row < end;
      row++
    ) {
      const cell = at(row);
      if (isNoValue(cell)) continue;
      sample.push(cell);
      break;
    }
  }
  return sample;
}

/** Reads each cell. Undefined as soon as more than `mostOdd` are odd. */
export function readEach(
  cells: Cells,
  read: (cell: RawCell, row: number) => number,
  mostOdd = Infinity,
  plain?: Cells['plain'],
): Pick<CellReading, 'values' | 'odd'> | undefined {
  const values = plain?.() ?? new Float64Array(cells.length).fill(NaN);
  const odd: number[] = [];
  if (!values.includes(NaN)) return { values, odd };
  for (let row = 0; row < values.length; row++) {
    const cell = Number.isNaN(values[row]) ? cells.at(row) : '';
    if (cell === '') continue;
    values[row] = read(cell, row);
    const isOdd = Number.isNaN(values[row]) && !isNoValue(cell);
    if (isOdd && odd.push(row) > mostOdd) return undefined;
  }
  return { values, odd };
}

/** The first row where two readings differ, or -1. */
export function firstDifference(a: Float64Array, b: Float64Array): number {
  return a.findIndex((value, row) => !Object.is(value, b[row]));
}

import type { Table } from '../types.js';
import { lazyTable, type ColumnReader } from './lazy-table.js';
import { allRows } from './table.js';

export function tableOfReaders(
  length: number,
  readers: readonly (readonly [name: string, reader: ColumnReader])[],
  sourceRows: Table['sourceRows'] = () => undefined,
): Table {
  const names = readers.map(([name]) => name);
  return lazyTable(
    names,
    length,
    (name, index) => renamedReader(readers[index][1], name),
    sourceRows,
  );
}

export function renamedReader(
  reader: ColumnReader,
  name: string,
): ColumnReader {
  return {
    ...reader,
    numbers: () => ({ ...reader.numbers(), name }),
    categories: () => ({ ...reader.categories(), name }),
  };
}

/** A column of places, which sorts by number and shows as `labels`. Every place up to the last must be in use. */
export function indexReader(
  codes: Int32Array,
  labels?: readonly string[],
): ColumnReader {
  const count = (): number => codes.reduce((a, b) => Math.max(a, b), -1) + 1;
  return {
    type: 'number',
    numbers: () => ({
      type: 'number',
      name: '',
      values: Float64Array.from(codes, (code) => (code < 0 ? NaN : code)),
    }),
    categories: () => ({
      type: 'text',
      name: '',
      codes,
      labels: labels ?? Array.from(allRows(count()), String),
    }),
  };
}

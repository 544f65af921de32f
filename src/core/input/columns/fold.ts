import { typeCells } from '../cells/cell-types.js';
import { checkLimit, MAX_ROWS } from '../limits.js';
import { everyValue, isYear } from '../meaning/grain.js';
import type { ReadOptions, Table } from '../types.js';
import { renamedReader, tableOfReaders } from './column-readers.js';
import { textColumn } from './column.js';
import { lazyTable, type ColumnReader } from './lazy-table.js';
import { rowsReader, sourceRowsOf } from './table.js';

/** The names of the two columns that a fold makes. */
export interface FoldNames {
  readonly key: string;
  readonly value: string;
  /** What `key` says for each column, in place of its name. */
  readonly keys?: readonly string[];
}

/** Some columns one under the other: `key` has their names, and `value` their cells. The other columns repeat. */
export function folded(
  table: Table,
  names: readonly string[],
  options: ReadOptions,
  { key, value, keys = names }: FoldNames = { key: 'key', value: 'value' },
): Table {
  if (!names.length) return table;
  const height = table.length;
  checkLimit(height * names.length, MAX_ROWS, 'rows');
  const rows = Int32Array.from(
    { length: height * names.length },
    (_, at) => at % height,
  );
  const kept = table.names.filter((name) => !names.includes(name));
  const renamed = kept.map((name) =>
    name === key || name === value ? `${name} (2)` : name,
  );
  return lazyTable(
    [...renamed, key, value],
    rows.length,
    (name, at) => {
      if (at === kept.length) return keyReader(name, keys, height, options);
      if (at > kept.length) return valueReader(name, table, names, options);
      return renamedReader(rowsReader(table, kept[at], rows), name);
    },
    () => sourceRowsOf(table, rows),
  );
}

/** Names such as 2023 or "Jan 2024" become numbers or dates. */
function keyReader(
  name: string,
  names: readonly string[],
  height: number,
  options: ReadOptions,
): ColumnReader {
  const cells = { name, length: names.length, at: (row: number) => names[row] };
  const keys = tableOfReaders(names.length, [
    [name, typeCells(cells, options)],
  ]);
  const values = keys.peek(name);
  const places = Int32Array.from(
    { length: height * names.length },
    (_, at) => at / height,
  );
  const reader = rowsReader(keys, name, places);
  if (keys.meaning(name).role !== 'amount') return reader;
  const areYears = values && everyValue(values, isYear);
  return { ...reader, known: { role: areYears ? 'period' : 'name' } };
}

function valueReader(
  name: string,
  table: Table,
  names: readonly string[],
  options: ReadOptions,
): ColumnReader {
  const height = table.length;
  const length = height * names.length;
  const columnAt = (row: number): string => names[Math.floor(row / height)];
  const [first, ...others] = names.map((one) => table.meaning(one));
  const type = table.typeOf(names[0]);
  if (type === 'text' || others.some((other) => other.type !== first.type)) {
    const at = (row: number): string =>
      table.written(columnAt(row), row % height);
    return typeCells({ name, length, at }, options);
  }

  function joined(parts: readonly (Float64Array | undefined)[]): Float64Array {
    const values = new Float64Array(length).fill(NaN);
    parts.forEach((part, at) => part && values.set(part, at * height));
    return values;
  }
  const sharesUnit = others.every(
    ({ unit }) => unit?.text === first.unit?.text,
  );
  return {
    type,
    known: {
      type: first.type,
      role: type === 'time' ? 'period' : 'amount',
      unit: sharesUnit ? first.unit : undefined,
      zone: first.zone,
    },
    peek: () => joined(names.map((one) => table.peek(one))),
    numbers() {
      const parts = names.map((one) => table.numbers(one, true));
      // The first column's warning stands for the like in each of sixty years.
      const { report: first } = parts.find((part) => part.report) ?? {};
      const report = first && ((): void => first());
      return {
        type,
        name,
        values: joined(parts.map(({ values }) => values)),
        report,
      };
    },
    categories() {
      const parts = names.map((one) => table.categories(one));
      const labelAt = (row: number): string | undefined => {
        const { labels, codes } = parts[Math.floor(row / height)];
        return labels[codes[row % height]];
      };
      return textColumn(name, length, labelAt, (_, label) => label);
    },
  };
}

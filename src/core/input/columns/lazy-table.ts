import { ChartError } from '../../chart-error.js';
import { didYouMean, quoted } from '../../suggest.js';
import { checkLimit, MAX_COLUMNS, MAX_ROWS } from '../limits.js';
import type {
  Column,
  NumberColumn,
  Table,
  TextColumn,
  TimeColumn,
} from '../types.js';
import { asCategories } from './column.js';

const NAMES_LISTED = 20;

/** The ways to read one column. Each is called at most once, and may throw. */
export interface ColumnReader {
  readonly type: Column['type'];
  numbers(): NumberColumn | TimeColumn;
  categories(): TextColumn;
}

export function once<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}

export function readerOf(column: Column): ColumnReader {
  return {
    type: column.type,
    categories: () => asCategories(column),
    numbers() {
      if (column.type !== 'text') return column;
      const row = column.codes.findIndex((code) => code >= 0);
      throw notNumbers(column.name, column.labels[column.codes[row]], row);
    },
  };
}

export function notNumbers(
  name: string,
  cell: unknown,
  row: number,
): ChartError {
  return new ChartError(
    'bad-data',
    `Column ${quoted(name)} must hold numbers or dates, but row ${row + 1} has ${quoted(cell)}. Correct or empty that cell, or use another column.`,
  );
}

/** A table whose columns are read on first use. Blank and repeated names are made distinct. */
export function lazyTable(
  written: readonly string[],
  length: number,
  read: (name: string, index: number) => ColumnReader,
): Table {
  checkLimit(length, MAX_ROWS, 'rows');
  checkLimit(written.length, MAX_COLUMNS, 'columns');
  const names = distinctNames(written);
  const readers = new Map(
    names.map((name, index) => [name, once(() => remember(read(name, index)))]),
  );

  function find(name: string): string | undefined {
    if (readers.has(name)) return name;
    const wanted = fold(name);
    return names.find((candidate) => fold(candidate) === wanted);
  }

  function reader(name: string): ColumnReader {
    const found = find(name);
    if (found === undefined) throw unknownColumn(name, names);
    return readers.get(found)!();
  }

  return {
    names,
    length,
    find,
    typeOf: (name) => reader(name).type,
    numbers: (name) => reader(name).numbers(),
    categories: (name) => reader(name).categories(),
    column(name) {
      const { type, categories, numbers } = reader(name);
      return type === 'text' ? categories() : numbers();
    },
  };
}

function unknownColumn(name: string, names: readonly string[]): ChartError {
  const listed = names.slice(0, NAMES_LISTED).map(quoted).join(', ');
  const more = names.length > NAMES_LISTED ? ' and more' : '';
  return new ChartError(
    'unknown-column',
    `There is no column ${quoted(name)}.${didYouMean(name, names)} The columns are ${listed}${more}.`,
  );
}

function remember({ type, numbers, categories }: ColumnReader): ColumnReader {
  return { type, numbers: once(numbers), categories: once(categories) };
}

function fold(name: string): string {
  return name
    .normalize()
    .replace(/[\s_]+/g, ' ')
    .trim()
    .toLowerCase();
}

function distinctNames(written: readonly string[]): string[] {
  const uses = new Map<string, number>();
  for (const [index, text] of written.entries()) {
    const base = text.trim() || String(index);
    let name = base;
    while (uses.has(name)) {
      const count = uses.get(base)! + 1;
      uses.set(base, count);
      name = `${base} (${count})`;
    }
    uses.set(name, 1);
  }
  return [...uses.keys()];
}

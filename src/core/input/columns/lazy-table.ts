import { ChartError } from '../../chart-error.js';
import { didYouMean, quoted } from '../../suggest.js';
import { asTyped } from '../as-typed.js';
import { checkLimit, MAX_COLUMNS, MAX_ROWS } from '../limits.js';
import type {
  Column,
  Meaning,
  NumberColumn,
  Table,
  TextColumn,
  TimeColumn,
} from '../types.js';
import { meaningOf } from '../meaning/meaning.js';
import type { RoleEvidence } from '../meaning/role.js';
import { once } from '../once.js';
import { allRows, asCategories, cellText } from './column.js';

export { once };

const NAMES_LISTED = 20;

/** The ways to read one column. Each is called at most once, and may throw. */
export interface ColumnReader {
  readonly type: Column['type'];
  numbers(): NumberColumn | TimeColumn;
  categories(): TextColumn;
  /** What is known already. The rest is worked out from the name and the values. */
  readonly known?: Partial<Meaning>;
  /** The language of its labels, besides English. */
  readonly locale?: string;
  /** The values with no warning, where `numbers` gives one. */
  peek?(): Float64Array | undefined;
  written?(row: number): string;
}

export function readerOf(
  column: Column,
  known?: Partial<Meaning>,
): ColumnReader {
  return {
    known,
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
  sourceRows: Table['sourceRows'] = () => allRows(length),
): Table {
  checkLimit(length, MAX_ROWS, 'rows');
  checkLimit(written.length, MAX_COLUMNS, 'columns');
  const names = distinctNames(written);
  const readers = new Map(
    names.map((name, index) => {
      const given = once(() => read(name, index));
      const place = {
        name,
        isFirst: !index,
        isUnnamed: !written[index].trim(),
      };
      return [name, { given, kept: once(() => remember(place, given())) }];
    }),
  );

  // Of two names that read alike, the first is found.
  const byPlainName = once(
    () => new Map(names.toReversed().map((name) => [plainName(name), name])),
  );
  function find(name: string): string | undefined {
    return readers.has(name) ? name : byPlainName().get(plainName(name));
  }

  function known(name: string): string {
    const found = find(name);
    if (found === undefined) throw unknownColumn(name, names);
    return found;
  }
  const reader = (name: string): KeptReader => readers.get(known(name))!.kept();

  function numbers(name: string, isQuiet = false): NumberColumn | TimeColumn {
    const column = reader(name).numbers();
    if (!isQuiet) column.report?.();
    return column;
  }

  return {
    names,
    length,
    find,
    typeOf: (name) => reader(name).type,
    numbers,
    categories: (name) => reader(name).categories(),
    meaning: (name) => reader(name).meaning(),
    peek: (name) => reader(name).peek(),
    written(name, row) {
      const { written } = readers.get(known(name))!.given();
      if (written) return written(row);
      const { type, categories, numbers } = reader(name);
      return cellText(type === 'text' ? categories() : numbers(), row);
    },
    sourceRows: once(sourceRows),
    column: (name) =>
      reader(name).type === 'text' ? reader(name).categories() : numbers(name),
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

interface KeptReader extends ColumnReader {
  meaning(): Meaning;
  peek(): Float64Array | undefined;
}

function remember(
  place: Omit<RoleEvidence, 'peek'>,
  reader: ColumnReader,
): KeptReader {
  const { type, locale } = reader;
  const numbers = once(reader.numbers);
  const categories = once(reader.categories);
  const peek = once(
    reader.peek ?? (() => (type === 'text' ? undefined : valuesIfAny(numbers))),
  );
  return {
    type,
    categories,
    peek,
    meaning: once(() =>
      meaningOf({ ...place, type, peek, categories, locale }, reader.known),
    ),
    numbers,
  };
}

function valuesIfAny(
  numbers: ColumnReader['numbers'],
): Float64Array | undefined {
  try {
    return numbers().values;
  } catch (error) {
    if (error instanceof ChartError) return undefined;
    throw error;
  }
}

/** A name with its case, padding and any comment mark forgiven. */
export function plainName(name: string): string {
  return asTyped(name)
    .normalize()
    .replace(/^#\s*(?=\S)/, '')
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

import { ChartError, type Warn } from '../../chart-error.js';
import { quoted } from '../../suggest.js';
import {
  toCell,
  typeCells,
  typeInstants,
  typeNumbers,
} from '../cells/cell-types.js';
import {
  lazyTable,
  readerOf,
  type ColumnReader,
} from '../columns/lazy-table.js';
import { entriesOf, isRecord, tagOf } from '../json.js';
import { isList } from '../lists.js';
import type { ReadOptions, Table } from '../types.js';
import { clockText } from './clock-text.js';
import { checkLengths, readList } from './records.js';
import { withoutSkipped } from './skip-rows.js';

interface ArrowType {
  readonly typeId: number;
  readonly scale?: number;
  readonly precision?: number;
  /** Of a time or a duration: seconds, or their thousandths to this power. */
  readonly unit?: number;
  readonly timezone?: string | null;
  readonly dictionary?: ArrowType;
  readonly isOrdered?: boolean;
}

interface ArrowField {
  readonly name: string;
  readonly type: ArrowType;
}

interface ArrowVector extends Iterable<unknown> {
  readonly type: ArrowType;
  readonly length: number;
  readonly nullCount?: number;
  readonly data?: readonly { readonly dictionary?: Iterable<unknown> }[];
  toArray?(): ArrayLike<number>;
}

interface ArrowTable {
  readonly schema: { readonly fields: ArrowField[] };
  getChildAt(index: number): ArrowVector;
}

/** A row of `toArray()` knows the batch that it came from. */
interface ArrowRow extends Record<string, unknown> {
  readonly [PARENT]?: {
    readonly type: { readonly children: ArrowField[] };
    readonly children: ArrowVector['data'] & object;
  };
}

type Entry = readonly [name: string, column: ArrowVector | ArrayLike<unknown>];

const PARENT: unique symbol = Symbol.for('parent');

// Type numbers of the Arrow format.
const FLOAT = 3;
const DECIMAL = 7;
const DATE = 8;
const TIME = 9;
const TIMESTAMP = 10;
const DURATION = 18;
// prettier-ignore
const NO_CELLS = new Map([
  [4, 'bytes'], [11, 'intervals'], [12, 'lists'], [13, 'structs'], [14, 'a union of types'],
  [15, 'bytes'], [16, 'lists'], [17, 'maps'], [19, 'bytes'], [21, 'lists'],
]);

/** How to build the table, if the value is an Arrow table, its rows, or columns of which some are vectors. */
export function arrowBuilder(
  value: unknown,
  options: ReadOptions,
  warn: Warn,
): (() => Table) | undefined {
  const entries =
    entriesOfTable(value) ?? entriesOfRows(value) ?? entriesOfVectors(value);
  const flat = entries?.filter((entry) => holdsCells(entry, options, warn));
  return flat && (() => tableOfEntries(flat, options));
}

/** A nested column is an error for a chart that names it. The others can be drawn without it. */
function holdsCells(
  [name, column]: Entry,
  options: ReadOptions,
  warn: Warn,
): boolean {
  const held =
    isVector(column) &&
    NO_CELLS.get((column.type.dictionary ?? column.type).typeId);
  if (!held) return true;
  const fault = `Column ${quoted(name)} holds ${held}, which a chart can't draw`;
  const fix = 'Unnest or cast it in the query.';
  if (options.isNamedColumn?.([name]))
    throw new ChartError('bad-data', `${fault}. ${fix}`);
  warn(`${fault}, and was left out. ${fix}`);
  return false;
}

function entriesOfTable(value: unknown): Entry[] | undefined {
  const { getChildAt, schema } = value as Partial<ArrowTable>;
  if (typeof getChildAt !== 'function' || !Array.isArray(schema?.fields))
    return undefined;
  return schema.fields.map(({ name }, index) => [
    name,
    getChildAt.call(value, index),
  ]);
}

function entriesOfRows(value: unknown): Entry[] | undefined {
  const rows = Array.isArray(value) ? (value as (ArrowRow | undefined)[]) : [];
  const batch = rows[0]?.[PARENT];
  return batch?.type.children.map(({ name, type }, index) => [
    name,
    {
      type,
      length: rows.length,
      data: [batch.children[index]],
      [Symbol.iterator]: () => rows.map((row) => row?.[name]).values(),
    },
  ]);
}

function entriesOfVectors(value: unknown): Entry[] | undefined {
  const entries =
    isRecord(value) || tagOf(value) === 'Map' ? entriesOf(value as object) : [];
  const areColumns = entries.every(
    ([, column]) => isVector(column) || isList(column),
  );
  return areColumns && entries.some(([, column]) => isVector(column))
    ? (entries as Entry[])
    : undefined;
}

function isVector(value: unknown): value is ArrowVector {
  const vector = value as Partial<ArrowVector> | undefined;
  return typeof vector?.type?.typeId === 'number' && Symbol.iterator in vector;
}

function tableOfEntries(
  entries: readonly Entry[],
  options: ReadOptions,
): Table {
  checkLengths(entries);
  const names = entries.map(([name]) => name);
  const { length } = withoutSkipped(
    new Uint8Array(entries[0]?.[1].length ?? 0),
    options,
  );
  return lazyTable(names, length, (name, index) => {
    const [, column] = entries[index];
    return isVector(column)
      ? readVector(name, column, options)
      : readList(name, withoutSkipped(column, options), options);
  });
}

function readVector(
  name: string,
  vector: ArrowVector,
  options: ReadOptions,
): ColumnReader {
  const { type } = vector;
  const { typeId, scale = 0, precision, unit = 0 } = type.dictionary ?? type;
  // Half-precision floats, whose precision is 0, are stored as raw bits.
  if (type.typeId === FLOAT && precision && !vector.nullCount && vector.toArray)
    return typeNumbers(
      name,
      withoutSkipped(vector.toArray(), options) as Float64Array,
      options,
    );

  const cells = withoutSkipped([...vector], options);
  const numbers = (
    convert = (cell: unknown): number => Number(cell ?? NaN),
  ): Float64Array => Float64Array.from(cells, convert);
  switch (typeId) {
    case FLOAT:
      return typeNumbers(
        name,
        precision === 1 ? new Float32Array(numbers()) : numbers(),
        options,
      );
    case DECIMAL:
      return typeNumbers(
        name,
        numbers((cell) =>
          cell instanceof Uint32Array ? decimalValue(cell, scale) : NaN,
        ),
        options,
      );
    case DATE:
      return readerOf({ type: 'time', name, values: numbers() });
    case TIMESTAMP:
      // With no zone, it is a clock's reading and shows as written.
      return type.timezone
        ? typeInstants(name, numbers(), options)
        : readerOf({ type: 'time', name, values: numbers() });
    case TIME:
    case DURATION: {
      const values = numbers().map((count) => count / 1000 ** unit);
      const at = (row: number): string =>
        Number.isNaN(values[row]) ? '' : clockText(values[row]);
      return typeCells({ name, length: values.length, at }, options);
    }
  }
  const reader = typeCells(
    { name, length: cells.length, at: (row) => toCell(cells[row]) },
    options,
  );
  const dictionary = type.isOrdered && vector.data?.[0]?.dictionary;
  if (!dictionary || reader.type !== 'text') return reader;
  const levels = Array.from(dictionary, (level) => String(toCell(level)));
  return {
    ...reader,
    known: { ...reader.known, order: { kind: 'given', levels, apart: [] } },
  };
}

/** A decimal is a little-endian two's complement integer and a power of ten. */
function decimalValue(words: Uint32Array, scale: number): number {
  let whole = 0n;
  for (let at = words.length; at--;) whole = (whole << 32n) | BigInt(words[at]);
  return +`${BigInt.asIntN(words.length * 32, whole)}e${-scale}`;
}

import { toCell, typeCells } from '../cells/cell-types.js';
import { lazyTable, readerOf } from '../columns/lazy-table.js';
import type { ReadOptions, Table } from '../types.js';

interface ArrowType {
  readonly typeId: number;
  readonly scale?: number;
  readonly precision?: number;
  readonly dictionary?: ArrowType;
}

interface ArrowVector extends Iterable<unknown> {
  readonly nullCount: number;
  toArray(): ArrayLike<number>;
}

export interface ArrowTable {
  readonly numRows: number;
  readonly schema: { readonly fields: { name: string; type: ArrowType }[] };
  getChildAt(index: number): ArrowVector;
}

// Type numbers of the Arrow format.
const FLOAT = 3;
const DECIMAL = 7;
const DATE = 8;
const TIMESTAMP = 10;

export function isArrow(value: unknown): value is ArrowTable {
  const table = value as Partial<ArrowTable>;
  return (
    typeof table.getChildAt === 'function' &&
    Array.isArray(table.schema?.fields)
  );
}

export function tableOfArrow(arrow: ArrowTable, options: ReadOptions): Table {
  const { numRows: length, schema } = arrow;
  const names = schema.fields.map(({ name }) => name);
  return lazyTable(names, length, (name, index) => {
    const vector = arrow.getChildAt(index);
    const { type } = schema.fields[index];
    const { typeId, scale = 0, precision } = type.dictionary ?? type;
    // Half-precision floats, whose precision is 0, are stored as raw bits.
    if (type.typeId === FLOAT && precision && !vector.nullCount) {
      const stored = vector.toArray();
      const values =
        stored instanceof Float64Array ? stored : new Float64Array(stored);
      return readerOf({ type: 'number', name, values });
    }
    const cells = [...vector];
    if (typeId !== DECIMAL && typeId !== DATE && typeId !== TIMESTAMP) {
      return typeCells(
        { name, length, at: (row) => toCell(cells[row]) },
        options,
      );
    }
    const values = Float64Array.from(cells, (cell) =>
      cell instanceof Uint32Array
        ? decimalValue(cell, scale)
        : Number(cell ?? NaN),
    );
    return readerOf({
      type: typeId === DECIMAL ? 'number' : 'time',
      name,
      values,
    });
  });
}

/** A decimal is a little-endian two's complement integer and a power of ten. */
function decimalValue(words: Uint32Array, scale: number): number {
  let whole = 0n;
  for (let at = words.length; at--;) whole = (whole << 32n) | BigInt(words[at]);
  return +`${BigInt.asIntN(words.length * 32, whole)}e${-scale}`;
}

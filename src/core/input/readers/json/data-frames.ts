// The JSON that pandas writes, and tables that are written like it.
import { entriesOf, isRecord, keysOf } from '../../json.js';
import { checkLimit, MAX_CELLS } from '../../limits.js';
import type { ReadOptions } from '../../types.js';
import { shapeOf } from '../grid/cell-shapes.js';

/** Columns by name, in order. */
export type FrameColumns = Map<string, unknown[]>;

type Fields = Record<string, unknown>;

const INDEX = 'index';
const NAMES_KEYS = /^(columns|column_?names|fields|headers?|cols)$/i;
const ROWS_KEYS = /^(data|rows|values)$/i;

/** Names apart from rows of cells, as in `{"columns": […], "index": […], "data": [[…]]}`, or a series written that way. */
export function splitColumns(value: Fields): FrameColumns | undefined {
  const under = (pattern: RegExp): unknown[] | undefined =>
    entriesOf(value).find(
      (entry): entry is [string, unknown[]] =>
        pattern.test(entry[0]) && Array.isArray(entry[1]),
    )?.[1];
  const [rows, written, index] = [
    under(ROWS_KEYS),
    under(NAMES_KEYS),
    under(/^index$/),
  ];
  if (!rows) return undefined;
  const labels: [string, unknown[]][] =
    index?.length === rows.length && !countsRows(index)
      ? [[INDEX, withTimes(index)]]
      : [];
  if (!written) {
    const isSeries = index && 'name' in value && keysOf(value).length === 3;
    return isSeries
      ? new Map([
          [INDEX, withTimes(index)],
          [String(value.name ?? 'value'), rows],
        ])
      : undefined;
  }
  const names = written.map(nameOf);
  const isRow = (row: unknown): row is unknown[] =>
    Array.isArray(row) && row.length === names.length;
  if (!rows.length || !rows.every(isRow) || new Set(names).size < names.length)
    return undefined;
  return new Map([
    ...labels,
    ...names.map((name, at) => [name, rows.map((row) => row[at])] as const),
  ]);
}

function nameOf(column: unknown): string {
  if (Array.isArray(column)) return column.join(' ').trim();
  return String(
    isRecord(column) ? (column.name ?? column.label ?? column.id) : column,
  );
}

/** `{"schema": {"fields": […]}, "data": […]}`. */
export function hasTableSchema({ schema, data }: Fields): boolean {
  return (
    isRecord(schema) && Array.isArray(schema.fields) && Array.isArray(data)
  );
}

function countsRows(keys: readonly unknown[]): boolean {
  return keys.every((key, at) => String(key) === String(at));
}

/** Row numbers, years, dates or epoch times. */
export function areRowKeys(keys: readonly string[]): boolean {
  return keys
    .slice(0, 50)
    .every((key) => /^-?\d+$/.test(key) || shapeOf(key) === 'date');
}

/** An object of objects of cells: columns keyed by row, or rows keyed by name. */
export function isKeyedTwice(value: Fields): value is Record<string, Fields> {
  const isCell = (cell: unknown): boolean =>
    typeof cell !== 'object' || cell === null;
  return Object.values(value).every(
    (inner) => isRecord(inner) && Object.values(inner).every(isCell),
  );
}

/** Whether such an object is a table and no chart's own shape, which holds only numbers. */
export function isSurelyFrame(value: Record<string, Fields>): boolean {
  const inners = Object.values(value);
  const hasText = inners.some((inner) =>
    Object.values(inner).some(
      (cell) => typeof cell === 'string' && shapeOf(cell) !== 'number',
    ),
  );
  const isOwn = inners.some(
    (inner) =>
      'style' in inner || ('value' in inner && !areRowKeys(keysOf(value))),
  );
  return (hasText && !isOwn) || [value, inners[0]].map(keysOf).some(areTimes);
}

export function keyedColumns(
  value: Record<string, Fields>,
  isByRow: boolean,
): FrameColumns {
  const outer = keysOf(value);
  const inner = [...new Set(outer.flatMap((key) => keysOf(value[key])))];
  const [rows, names] = isByRow ? [outer, inner] : [inner, outer];
  checkLimit(rows.length * names.length, MAX_CELLS, 'cells');
  const cell = (holder: Fields, key: string): unknown =>
    Object.hasOwn(holder, key) ? holder[key] : null;
  const columns = names.map((name): [string, unknown[]] => [
    name,
    rows.map((row) =>
      isByRow ? cell(value[row], name) : cell(value[name], row),
    ),
  ]);
  return new Map([...indexColumn(rows, names), ...columns]);
}

/** The keys as a column, unless they only count the rows. */
function indexColumn(
  keys: readonly string[],
  names: readonly string[],
): [string, unknown[]][] {
  if (countsRows(keys) && names.length > 1) return [];
  return [[names.includes(INDEX) ? 'row' : INDEX, withTimes(keys)]];
}

/** pandas writes dates as epoch milliseconds. */
function areTimes(keys: readonly unknown[]): boolean {
  return (
    keys.length > 0 &&
    keys.every(
      (key) =>
        /^-?\d{8,10}000$/.test(String(key)) ||
        (keys.length > 1 && String(key) === '0'),
    )
  );
}

function withTimes(keys: readonly unknown[]): unknown[] {
  const dateOf = (key: unknown): string =>
    new Date(Number(key)).toISOString().slice(0, -1);
  return areTimes(keys) ? keys.map(dateOf) : [...keys];
}

/** Whether the outer keys are those of the rows, and the inner ones the names of the columns. */
export function hasRowsOutside(
  value: Record<string, Fields>,
  { isNamedColumn }: ReadOptions,
): boolean {
  const outer = keysOf(value);
  const inner = keysOf(value[outer[0]]);
  if (countsRows(inner)) return false;
  if (countsRows(outer)) return true;
  const isMixed = (cells: unknown[]): boolean =>
    new Set(cells.filter((cell) => cell != null).map((cell) => typeof cell))
      .size > 1;
  if (isMixed(Object.values(value[outer[0]]))) return true;
  if (isMixed(outer.map((key) => value[key][inner[0]]))) return false;
  if (isNamedColumn?.(outer)) return false;
  if (isNamedColumn?.(inner)) return true;
  if (areRowKeys(outer) !== areRowKeys(inner)) return areRowKeys(outer);
  return outer.length > inner.length;
}

/** `{"a": 1, "b": 2}` as the columns `key` and `value`. */
export function seriesColumns(value: Fields): FrameColumns | undefined {
  const entries = entriesOf(value);
  if (!entries.every(([, cell]) => cell === null || typeof cell === 'number'))
    return undefined;
  const [[, keys]] = indexColumn(keysOf(value), []);
  return new Map([
    ['key', keys],
    ['value', entries.map(([, cell]) => cell)],
  ]);
}

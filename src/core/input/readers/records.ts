import { ChartError, type Warn } from '../../chart-error.js';
import { quoted } from '../../suggest.js';
import { toCell, typeCells, typeNumbers } from '../cells/cell-types.js';
import { lazyTable, type ColumnReader } from '../columns/lazy-table.js';
import { entriesOf, isRecord, tagOf } from '../json.js';
import { checkLimit, MAX_ROWS } from '../limits.js';
import { isList, unwrap, type List } from '../lists.js';
import type { ReadOptions, Table } from '../types.js';
import { checkHeaderRow, isHeader, numberedNames } from './grid/head.js';
import { Row } from './grid/rows.js';
import { fieldsOf } from './json/nested-fields.js';
import { skippedRows, withoutSkipped } from './skip-rows.js';

/** How to build the table, if the value is rows or columns. */
export function tableBuilder(
  value: unknown,
  options: ReadOptions,
  warn?: Warn,
): (() => Table) | undefined {
  if (Array.isArray(value)) {
    checkLimit(value.length, MAX_ROWS, 'rows');
    const first: unknown = value.find(
      (row) => row !== null && row !== undefined,
    );
    if (isList(first)) {
      const hasHeader =
        options.header_row ?? opensWithNames(value, options, warn);
      return () => tableOfLists(rowsOf(value, isList), !!hasHeader, options);
    }
    if (isRecord(first))
      return () =>
        tableOfRows(rowsOf(withoutSkipped(value, options), isRow), options);
  } else if (isRecord(value) || tagOf(value) === 'Map') {
    const entries = entriesOf(value as object).map(([name, list]) => [
      name,
      unwrap(list),
    ]);
    if (entries.every(isColumn)) return () => tableOfArrays(entries, options);
  }
}

function isRow(row: unknown): row is Record<string, unknown> {
  return typeof row === 'object' && !Array.isArray(row);
}

function isColumn(entry: unknown[]): entry is [string, List] {
  const [, list] = entry;
  return isList(list) && !isList(list[0]) && !isRecord(list[0]);
}

/** The rows that are there, all of one kind. */
function rowsOf<Item>(
  items: List,
  fits: (row: unknown) => row is Item,
): Item[] {
  const rows: Item[] = [];
  for (let at = 0; at < items.length; at++) {
    const row = items[at];
    if (row === null || row === undefined) continue;
    if (!fits(row)) {
      throw new ChartError(
        'bad-data',
        `Row ${at + 1} is ${quoted(row)}. Give every row the form of the first.`,
      );
    }
    rows.push(row);
  }
  return rows;
}

function tableOfRows(
  rows: Record<string, unknown>[],
  options: ReadOptions,
): Table {
  const fields = fieldsOf(rows);
  const names = fields.map(({ name }) => name);
  return lazyTable(names, rows.length, (name, index) =>
    readList(name, fields[index].cells(), options),
  );
}

function tableOfLists(
  all: List[],
  hasHeader: boolean,
  options: ReadOptions,
): Table {
  const { header_row } = options;
  checkHeaderRow(header_row, all.length);
  const isSkipped = skippedRows(options, all.length);
  const rows = all.filter(
    (_, row) => row + 1 >= (header_row ?? 0) && !isSkipped(row),
  );
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  const numbered = numberedNames(width);
  const names = hasHeader
    ? numbered.map((_, at) => String(toCell(rows[0]?.[at])))
    : numbered;
  const body = hasHeader ? rows.slice(1) : rows;
  return lazyTable(names, body.length, (name, index) =>
    readList(
      name,
      body.map((row) => row[index]),
      options,
    ),
  );
}

/** Lists of a name and its numbers are a usual way to write data, so only a header in doubt is worth a warning. */
function opensWithNames(
  items: List,
  options: ReadOptions,
  warn?: Warn,
): boolean {
  const rows = Array.prototype.slice
    .call(withoutSkipped(items, options), 0, 30)
    .filter(isList);
  const cells = Array.from(rows[0] ?? [], toCell);
  const hasText = cells.some((cell) => cell && typeof cell === 'string');
  if (!hasText || cells.some((cell) => typeof cell === 'object')) return false;
  const [first, ...below] = rows.map(
    (row) => new Row(Array.from(row, (cell) => String(toCell(cell)))),
  );
  let doubt = '';
  const verdict = isHeader(
    first,
    below,
    options,
    (message) => (doubt = message),
  );
  if (verdict && doubt) warn?.(doubt);
  return verdict;
}

export function checkLengths(
  columns: readonly (readonly [string, { length: number }])[],
): void {
  for (const [name, list] of columns) {
    const [[firstName, { length }]] = columns;
    if (list.length === length) continue;
    throw new ChartError(
      'bad-data',
      `Columns must be of one length, but ${quoted(firstName)} has ${length} and ${quoted(name)} has ${list.length}. Fill gaps with null.`,
    );
  }
}

function tableOfArrays(entries: [string, List][], options: ReadOptions): Table {
  checkLengths(entries);
  const names = entries.map(([name]) => name);
  const lists = entries.map(([, list]) => withoutSkipped(list, options));
  return lazyTable(names, lists[0].length, (name, index) =>
    readList(name, lists[index], options),
  );
}

export function readList(
  name: string,
  list: List,
  options: ReadOptions,
): ColumnReader {
  if (ArrayBuffer.isView(list) && typeof list[0] === 'number') {
    return typeNumbers(name, list as unknown as Float64Array, options);
  }
  // Typing may pass over the cells twice, and a proxy is to be read once.
  const cells = Array.isArray(list) ? list.slice() : list;
  return typeCells(
    {
      name,
      length: cells.length,
      at: (row) => toCell(cells[row]),
      plain: () => numbersAmong(cells),
      twins: () => twinsAmong(cells),
    },
    options,
  );
}

function numbersAmong(cells: List): Float64Array {
  const values = new Float64Array(cells.length);
  for (let row = 0; row < values.length; row++) {
    const cell = cells[row];
    values[row] = typeof cell === 'number' ? cell : NaN;
  }
  return values;
}

/** Sorted data repeats the cell above. */
function twinsAmong(cells: List): Int32Array {
  const twins = new Int32Array(cells.length);
  for (let row = 1; row < twins.length; row++)
    twins[row] = cells[row] === cells[row - 1] ? row - 1 : row;
  return twins;
}

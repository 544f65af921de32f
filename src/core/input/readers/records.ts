import { ChartError } from '../../chart-error.js';
import { quoted } from '../../suggest.js';
import { toCell, typeCells } from '../cells/cell-types.js';
import {
  lazyTable,
  readerOf,
  type ColumnReader,
} from '../columns/lazy-table.js';
import { entriesOf, isRecord, keysOf, tagOf } from '../json.js';
import { checkLimit, MAX_COLUMNS, MAX_ROWS } from '../limits.js';
import { isList, unwrap, type List } from '../lists.js';
import type { ReadOptions, Table } from '../types.js';
import { checkHeaderRow, isHeader, numberedNames } from './header.js';

/** How to build the table, if the value is rows or columns. */
export function tableBuilder(
  value: unknown,
  options: ReadOptions,
): (() => Table) | undefined {
  if (Array.isArray(value)) {
    checkLimit(value.length, MAX_ROWS, 'rows');
    const first: unknown = value.find(
      (row) => row !== null && row !== undefined,
    );
    if (isList(first))
      return () => tableOfLists(rowsOf(value, isList), options);
    if (isRecord(first))
      return () => tableOfRows(rowsOf(value, isRow), options);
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
function rowsOf<Row>(
  items: unknown[],
  fits: (row: unknown) => row is Row,
): Row[] {
  const rows: Row[] = [];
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
  const found = new Set<string>();
  let previous: readonly string[] = [];
  for (const row of rows) {
    const keys = keysOf(row);
    for (let at = 0; at < keys.length; at++) {
      if (keys[at] !== previous[at]) found.add(keys[at]);
    }
    checkLimit(found.size, MAX_COLUMNS, 'columns');
    previous = keys;
  }
  const keys = [...found];
  return lazyTable(keys, rows.length, (name, index) => {
    const key = keys[index];
    const isInherited = key in {};
    const cells = rows.map((row) =>
      isInherited && !Object.hasOwn(row, key) ? null : row[key],
    );
    return readList(name, cells, options);
  });
}

function tableOfLists(rows: List[], options: ReadOptions): Table {
  checkHeaderRow(options.header_row, rows.length);
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  const numbered = numberedNames(width);
  const headerRow = options.header_row ?? (opensWithNames(rows[0]) ? 1 : 0);
  const names = headerRow
    ? numbered.map((_, at) => String(toCell(rows[headerRow - 1][at])))
    : numbered;
  const body = rows.slice(headerRow);
  return lazyTable(names, body.length, (name, index) =>
    readList(
      name,
      body.map((row) => row[index]),
      options,
    ),
  );
}

function opensWithNames(row: List): boolean {
  const cells = Array.from(row, toCell);
  const hasText = cells.some((cell) => cell && typeof cell === 'string');
  const hasDate = cells.some((cell) => typeof cell === 'object');
  return hasText && !hasDate && isHeader(cells.map(String));
}

function tableOfArrays(entries: [string, List][], options: ReadOptions): Table {
  const [[firstName, { length }]] = entries;
  for (const [name, list] of entries) {
    if (list.length === length) continue;
    throw new ChartError(
      'bad-data',
      `Columns must be of one length, but ${quoted(firstName)} has ${length} and ${quoted(name)} has ${list.length}. Fill gaps with null.`,
    );
  }
  const names = entries.map(([name]) => name);
  return lazyTable(names, length, (name, index) =>
    readList(name, entries[index][1], options),
  );
}

function readList(
  name: string,
  list: List,
  options: ReadOptions,
): ColumnReader {
  if (ArrayBuffer.isView(list) && typeof list[0] === 'number') {
    const stored = list as unknown as Float64Array;
    const values =
      tagOf(stored) === 'Float64Array' ? stored : new Float64Array(stored);
    return readerOf({ type: 'number', name, values });
  }
  // Typing may pass over the cells twice, and a proxy is to be read once.
  const cells = Array.isArray(list) ? list.slice() : list;
  return typeCells(
    {
      name,
      length: cells.length,
      at: (row) => toCell(cells[row]),
      plain: (row) => (typeof cells[row] === 'number' ? cells[row] : NaN),
    },
    options,
  );
}

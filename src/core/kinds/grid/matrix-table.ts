import { ChartError } from '../../chart-error.js';
import type { Panel, Source } from '../../charts/plot/kind.js';
import {
  indexReader,
  tableOfReaders,
} from '../../input/columns/column-readers.js';
import { readerOf, type ColumnReader } from '../../input/columns/lazy-table.js';
import { orderedCategories } from '../../input/columns/ordered-categories.js';
import {
  allRows,
  columnNames,
  columnReaderOf,
  groupRows,
} from '../../input/columns/table.js';
import { writtenInOrder } from '../../input/meaning/level-order.js';
import { rolesIn, warnOfTotalColumns } from '../../input/meaning/roles.js';
import type { Role, Table } from '../../input/types.js';
import { checkGridSize } from './limits.js';
import type { GridPicture } from './picture.js';

/** The columns of a matrix, once it has a table row for each cell. */
export const MATRIX = { x: 'Column', y: 'Row', z: 'Value' } as const;

const FACETS = ['row', 'col', 'wrap', 'fig_groups'] as const;

export function isMatrix({ x, y }: Pick<Panel, 'x' | 'y'>): boolean {
  return [x[0], y[0]].sort().join() === `${MATRIX.x},${MATRIX.y}`;
}

export function tableOfPicture({ width, height, values }: GridPicture): Table {
  const cells =
    values instanceof Float64Array ? values : new Float64Array(values);
  return tableOfReaders(cells.length, [
    [MATRIX.x, alongRows(indexReader(allRows(width)), width, height)],
    [MATRIX.y, downRows(indexReader(allRows(height)), width, height)],
    [MATRIX.z, readerOf({ type: 'number', name: MATRIX.z, values: cells })],
  ]);
}

/**
 * Reads a table as a matrix: its integer-named columns, or else its numbers.
 * With `named`, its first text column, or a first column of periods, names the rows. Columns that make panels are kept.
 */
export function tableOfMatrix(source: Source, named: boolean): Table {
  const { table, options } = source;
  const facets = FACETS.flatMap((name) => {
    const given = options[name] ?? [];
    return [given]
      .flat()
      .some((one) => /^(x|y|plane)$/i.test(one) && !table.find(one))
      ? []
      : columnNames(table, given);
  });
  const free = table.names.filter((name) => !facets.includes(name));
  const rowNames = named && rowNamesIn(table, free);
  const cells = free.filter((name) => name !== rowNames);
  const names = cellColumns(
    table,
    rowNames ? partsAmong(source, cells, rowNames) : cells,
  );
  const [width, height] = [names.length, table.length];
  checkGridSize(width, height);

  const values = new Float64Array(width * height);
  names.forEach((name, column) => {
    const cells = table.numbers(name).values;
    for (let row = 0; row < height; row++)
      values[row * width + column] = cells[row];
  });
  // Each panel's rows count from 0.
  const rowNumbers = new Int32Array(height);
  for (const { rows } of groupRows(table, facets, { sort: false })) {
    rows.forEach((row, at) => (rowNumbers[row] = at));
  }
  const columnReader = indexReader(allRows(width), named ? names : undefined);
  const rowReader = rowNames
    ? inWrittenOrder(table, rowNames)
    : indexReader(rowNumbers);
  return tableOfReaders(values.length, [
    [MATRIX.x, alongRows(columnReader, width, height)],
    [MATRIX.y, downRows(rowReader, width, height)],
    [MATRIX.z, readerOf({ type: 'number', name: MATRIX.z, values })],
    ...[...new Set(facets)].map((name): [string, ColumnReader] => [
      name,
      downRows(columnReaderOf(table, name), width, height),
    ]),
  ]);
}

function rowNamesIn(table: Table, free: readonly string[]): string | undefined {
  const [first] = free;
  const isPeriod =
    free.length > 1 && first !== '0' && table.meaning(first).role === 'period';
  return (
    free.find((name) => table.typeOf(name) === 'text') ??
    (isPeriod ? first : undefined)
  );
}

/** In their own order, and without ids and totals, unless the rows have the same names, as in a matrix of correlations. */
function partsAmong(
  { table, options, context }: Source,
  names: readonly string[],
  rowNames: string,
): string[] {
  const { labels } = table.categories(rowNames);
  const roles = rolesIn(table, options.keep_totals);
  const having = (role: Role): string[] =>
    names.filter((name) => roles.get(name) === role && !labels.includes(name));
  const [ids, totals] = [having('id'), having('total')];
  warnOfTotalColumns(context.warn, totals);
  return writtenInOrder(
    names.filter((name) => !ids.includes(name) && !totals.includes(name)),
    context.locale,
  );
}

function cellColumns(table: Table, names: readonly string[]): string[] {
  const numbered = names.filter((name) => /^\d+$/.test(name));
  const numbers = names.filter((name) => table.typeOf(name) === 'number');
  // A blank first heading is named "0", which alone doesn't make the columns numbered.
  if (numbered.length > 1) return numbered.sort((a, b) => +a - +b);
  if (numbers.length) return numbers;
  throw new ChartError(
    'bad-data',
    'With no x, y and z, the table itself is the grid, but it has no column of numbers. Name the columns with x, y and z.',
  );
}

/** The rows of a matrix keep their order, as its columns do, so that its diagonal is drawn as a diagonal. */
function inWrittenOrder(table: Table, name: string): ColumnReader {
  const { codes, labels } = orderedCategories(table, name, true);
  return indexReader(codes, labels);
}

type MatrixValues = Float64Array | Int32Array;

/** Repeats a value per matrix column for every row. */
function alongRows(
  reader: ColumnReader,
  width: number,
  height: number,
): ColumnReader {
  return repeated(reader, width * height, (values, cells) => {
    for (let row = 0; row < height; row++) cells.set(values, row * width);
  });
}

/** Repeats a value per matrix row for every column. */
function downRows(
  reader: ColumnReader,
  width: number,
  height: number,
): ColumnReader {
  return repeated(reader, width * height, (values, cells) => {
    for (let row = 0; row < height; row++) {
      cells.fill(values[row], row * width, (row + 1) * width);
    }
  });
}

function repeated(
  reader: ColumnReader,
  length: number,
  spread: (values: MatrixValues, cells: MatrixValues) => void,
): ColumnReader {
  return {
    type: reader.type,
    numbers() {
      const [column, values] = [reader.numbers(), new Float64Array(length)];
      spread(column.values, values);
      return { ...column, values };
    },
    categories() {
      const [column, codes] = [reader.categories(), new Int32Array(length)];
      spread(column.codes, codes);
      return { ...column, codes };
    },
  };
}

import { ChartError } from '../../chart-error.js';
import type { KindOptions } from '../../charts/plot/kind.js';
import {
  indexReader,
  tableOfReaders,
} from '../../input/columns/column-readers.js';
import type { ColumnReader } from '../../input/columns/lazy-table.js';
import { columnReaderOf } from '../../input/columns/table.js';
import type { Table } from '../../input/types.js';
import type { Spec } from '../../keywords/keyword.js';
import { quoted } from '../../suggest.js';
import { MAX_GRID_SIDE } from '../grid/limits.js';
import { readerOf } from '../../input/columns/lazy-table.js';
import { takeRows } from '../../input/columns/table.js';
import { filterRows } from '../../input/filter/filter.js';
import { withKeywordInError } from '../../keywords/options.js';
import { filtersPlanes } from './keywords.js';

export const PLANE = 'Plane';
const PLANES = ['r', 'gr', 'gb', 'b'];

/** Gives each pixel its plane of the mosaic, and its place in that plane. */
export function splitPlanes(
  table: Table,
  x: string,
  y: string,
  options: { cfa?: string; filter?: string },
): Table {
  const { cfa: pattern = '', filter = '' } = options;
  const [columns, rows] = [x, y].map((name) => pixelPlaces(table, name));
  // Counted from the red pixel, gr is beside it, gb is above or below it, and b is across from it.
  const red = pattern.indexOf('r');
  const planes = columns.map(
    (column, at) => ((rows[at] % 2) * 2 + (column % 2)) ^ red,
  );
  const halved = (places: Int32Array): ColumnReader =>
    indexReader(places.map((place) => place >> 1));
  const readers = new Map(
    table.names.map((name) => [name, columnReaderOf(table, name)]),
  )
    .set(table.find(x) as string, halved(columns))
    .set(table.find(y) as string, halved(rows))
    .set(PLANE, indexReader(planes, PLANES));
  const split = tableOfReaders(table.length, [...readers]);
  if (!filtersPlanes(options)) return split;
  // Planes are numbers, for their order, but the filter knows them by name.
  readers.set(
    PLANE,
    readerOf({ type: 'text', name: PLANE, codes: planes, labels: PLANES }),
  );
  const named = tableOfReaders(table.length, [...readers]);
  const kept = withKeywordInError('filter', () => filterRows(named, filter));
  if (kept.length) return takeRows(split, kept);
  throw new ChartError(
    'no-rows',
    `No pixel passes the filter. The planes are ${PLANES.join(', ')}.`,
  );
}

function pixelPlaces(table: Table, name: string): Int32Array {
  const { values } = table.numbers(name);
  const isPlace = (value: number): boolean =>
    Number.isInteger(value) && value >= 0 && value <= MAX_GRID_SIDE;
  if (values.every(isPlace)) return new Int32Array(values);
  throw new ChartError(
    'bad-data',
    `cfa needs the place of each pixel, so ${quoted(name)} must hold whole numbers from 0 to ${MAX_GRID_SIDE}.`,
  );
}

/** Gives each plane a panel, where the user's keywords don't already. */
export function planeFacets(options: KindOptions): Spec {
  const { row, col, wrap, fig_groups } = options;
  if (/\bplane\b/i.test([row, col, wrap, fig_groups].join())) return {};
  if (row?.length && col?.length) {
    throw new ChartError(
      'bad-keyword',
      'cfa needs a panel for each plane. Set row or col to "Plane".',
    );
  }
  if (row?.length) return { col: PLANE };
  if (col?.length) return { row: PLANE };
  return { wrap: [...[wrap || []].flat(), PLANE] };
}

import type { Source, SubPlot } from '../../charts/plot/kind.js';
import {
  indexReader,
  tableOfReaders,
} from '../../input/columns/column-readers.js';
import { readerOf } from '../../input/columns/lazy-table.js';
import type { Table } from '../../input/types.js';
import { isGiven } from '../../keywords/options.js';
import { MOST_BINS } from '../../stats/histogram.js';
import { extent } from '../../stats/moments.js';
import { gridSource, pictureOf } from '../grid/grid-source.js';
import { MATRIX, tableOfPicture } from '../grid/matrix-table.js';
import { readPicture, type GridPicture } from '../grid/picture.js';
import type { imshowKeywords } from '../imshow/keywords.js';
import { PLANE, splitPlanes } from '../imshow/planes.js';
import {
  allCells,
  matrixColumns,
  numberColumns,
} from '../samples/all-cells.js';
import type { histKeywords } from './keywords.js';

/** `cfa` is the image's keyword, which a histogram reads too. */
export type HistSource = Source<
  typeof histKeywords & Pick<typeof imshowKeywords, 'cfa'>
>;

const CHANNEL = 'Channel';
const CHANNELS = ['R', 'G', 'B'];
const [RED, GREEN, BLUE] = ['#d9453d', '#3a9d4f', '#3f74d9'];
const COLORS = {
  [CHANNEL]: { R: RED, G: GREEN, B: BLUE },
  [PLANE]: { r: RED, gr: GREEN, gb: '#2aa7a7', b: BLUE },
};

/** With neither x nor y, the values are a table's only numbers, or all the cells of an image. */
export function unnamedValues(source: HistSource): SubPlot {
  const { options } = source;
  const { table, column, parts, isImage } = source.remember('cells', () => {
    const cells = cellsOf(source);
    const isImage = cells.table && hasLevels(cells.table, cells.column);
    return { ...cells, isImage };
  });
  const { legend, row, col, wrap } = options;
  const isSplit =
    legend?.length ||
    (parts && new RegExp(`\\b${parts}\\b`, 'i').test([row, col, wrap].join()));
  return {
    table,
    keywords: { x: [column], ...(parts && !isSplit && { legend: [parts] }) },
    defaults: {
      ...(isImage && { bars: false, discrete: !isGiven(options, 'hist_bins') }),
      ...(parts && !options.colors && { color_dict: COLORS }),
    },
  };
}

/** `parts` is the column that tells an image's channels or planes apart. */
function cellsOf(source: HistSource): {
  table?: Table;
  column: string;
  parts?: string;
} {
  const { x, y, z: column } = MATRIX;
  const picture = readPicture(source.data.value) && pictureOf(source);
  if (picture && picture.channels > 1)
    return { table: tableOfChannels(picture), column, parts: CHANNEL };
  const { cfa } = source.options;
  if (cfa) {
    const { table } = gridSource(source, 'hist');
    return {
      table: splitPlanes(table, x, y, source.options),
      column,
      parts: PLANE,
    };
  }
  if (picture) return { table: tableOfPicture(picture), column };
  const numbers = numberColumns(source.table);
  if (numbers.length === 1) return { column: numbers[0] };
  const table = allCells(source.table, matrixColumns(source.table));
  return { table, column: table.names[0] };
}

/** A row for the red, the green and the blue of each pixel. Alpha is no colour. */
function tableOfChannels({
  width,
  height,
  channels,
  values,
}: GridPicture): Table {
  const codes = new Int32Array(width * height * 3).map((_, row) => row % 3);
  const levels = new Float64Array(codes.length).map(
    (_, row) => values[Math.floor(row / 3) * channels + codes[row]],
  );
  return tableOfReaders(codes.length, [
    [MATRIX.z, readerOf({ type: 'number', name: MATRIX.z, values: levels })],
    [CHANNEL, indexReader(codes, CHANNELS)],
  ]);
}

/** Whether the values are whole numbers, few enough for a bin each. */
function hasLevels(table: Table, column: string): boolean {
  const { values } = table.numbers(column);
  const [least, most] = extent(values);
  return values.every((value) => !(value % 1)) && most - least < MOST_BINS;
}

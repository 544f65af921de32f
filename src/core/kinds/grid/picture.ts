import { ChartError } from '../../chart-error.js';
import { isList, unwrap } from '../../input/lists.js';
import { quoted } from '../../suggest.js';
import { checkGridSize } from './limits.js';

/** Pixels row by row from the top, each one number, or three or four for a colour. */
export interface GridPicture {
  readonly width: number;
  readonly height: number;
  readonly channels: number;
  readonly values: ArrayLike<number>;
}

/** Reads `{width, height, values}`, an `ImageData`, or rows of colours. Undefined for any other data. */
export function readPicture(data: unknown): GridPicture | undefined {
  if (Array.isArray(data)) {
    return isList(data[0]) && isList(data[0][0]) ? colorRows(data) : undefined;
  }
  const fields = (data ?? {}) as Record<string, unknown>;
  const { width, height } = fields;
  const list = unwrap(fields.values ?? fields.data);
  if (typeof width !== 'number' || typeof height !== 'number' || !isList(list))
    return undefined;

  const channels = list.length / (width * height);
  const isWhole = [width, height].every(
    (side) => Number.isInteger(side) && side > 0,
  );
  if (!isWhole || ![1, 3, 4].includes(channels)) {
    throw new ChartError(
      'bad-data',
      `The data has ${list.length} values, which don't fill a grid of width ${width} and height ${height}. Give one value for each cell, row by row.`,
    );
  }
  checkGridSize(width, height);
  return { width, height, channels, values: numbersOf(list) };
}

/** Reads rows that hold nothing but numbers, much faster than a table does. Undefined for any other data. */
export function readNumberRows(data: unknown): GridPicture | undefined {
  if (!Array.isArray(data) || !isList(data[0]) || !data[0].length)
    return undefined;
  const [width, height] = [data[0].length, data.length];
  checkGridSize(width, height);
  const values = new Float64Array(width * height);
  for (let row = 0; row < height; row++) {
    const cells: unknown = data[row];
    if (!isList(cells) || cells.length !== width) return undefined;
    for (let column = 0; column < width; column++) {
      const cell = cells[column];
      if (typeof cell !== 'number') return undefined;
      values[row * width + column] = cell;
    }
  }
  return { width, height, channels: 1, values };
}

function colorRows(
  rows: readonly ArrayLike<ArrayLike<unknown>>[],
): GridPicture {
  const [width, height] = [rows[0].length, rows.length];
  const channels = rows[0][0].length;
  checkGridSize(width, height);
  const refuse = (row: number): never => {
    throw new ChartError(
      'bad-data',
      `Row ${row + 1} of the image must have ${width} pixels, all [red, green, blue] or all [red, green, blue, alpha].`,
    );
  };
  if (channels !== 3 && channels !== 4) refuse(0);

  const values = new Float32Array(width * height * channels);
  for (let row = 0, at = 0; row < height; row++) {
    if (rows[row]?.length !== width) refuse(row);
    for (let column = 0; column < width; column++) {
      const pixel = rows[row][column];
      if (!isList(pixel) || pixel.length !== channels) refuse(row);
      for (let channel = 0; channel < channels; channel++) {
        values[at++] = numberOf(pixel[channel]);
      }
    }
  }
  return { width, height, channels, values };
}

function numbersOf(list: ArrayLike<unknown>): ArrayLike<number> {
  if (ArrayBuffer.isView(list) && typeof list[0] === 'number') {
    return list as ArrayLike<number>;
  }
  const numbers = new Float64Array(list.length);
  for (let at = 0; at < list.length; at++) numbers[at] = numberOf(list[at]);
  return numbers;
}

function numberOf(cell: unknown): number {
  if (typeof cell === 'number') return cell;
  if (cell === null || cell === undefined) return NaN;
  if (typeof cell === 'bigint' || typeof cell === 'boolean')
    return Number(cell);
  throw new ChartError(
    'bad-data',
    `A grid holds numbers, but this one has ${quoted(cell)}. Use null for an empty cell.`,
  );
}

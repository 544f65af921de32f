import { ChartError } from '../../chart-error.js';
import { quoted } from '../../suggest.js';
import type { List } from '../lists.js';
import type { ReadOptions } from '../types.js';

const RANGE = /^(-?\d+)(?:\s*[-–]\s*(\d+))?$/;

/** Whether `skip_rows` lists a row, counted from 0, of a file of `length` rows. */
export function skippedRows(
  { skip_rows = [] }: ReadOptions,
  length: number,
): (row: number) => boolean {
  const ranges = skip_rows.map((item) => {
    const [, from = NaN, to = from] = RANGE.exec(item.trim()) ?? [];
    const [first, last] = [+from, +to].map((row) =>
      row < 0 ? length + 1 + row : row,
    );
    if (first <= last) return [first, last];
    throw new ChartError(
      'bad-keyword',
      `skip_rows has ${quoted(item)}. List rows from 1, such as "2,3", a range such as "1-5", or -1 for the last.`,
    );
  });
  if (!ranges.length) return () => false;
  return (row) =>
    ranges.some(([first, last]) => row >= first - 1 && row < last);
}

/** The list itself if `skip_rows` is not set. */
export function withoutSkipped(list: List, options: ReadOptions): List {
  if (!options.skip_rows?.length) return list;
  const isSkipped = skippedRows(options, list.length);
  return (list as unknown[]).filter((_, row) => !isSkipped(row));
}

/** A `0` in `skip_rows` says that no other row under the header is to be left out. */
export function keepsAllRows({ skip_rows = [] }: ReadOptions): boolean {
  return skip_rows.some((item) => item.trim() === '0');
}

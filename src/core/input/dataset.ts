import type { Warn } from '../chart-error.js';
import { openDataset } from './open-dataset.js';
import * as rareReaders from './rare-readers.js';
import { tableReaders } from './table-readers.js';
import type { Dataset, ReadOptions } from './types.js';

/** Reads a file's bytes, text or a value of the page's, at once. Undefined if there is no data. */
export function readDataset(
  source: unknown,
  options: ReadOptions,
  warn: Warn,
): Dataset | undefined {
  return openDataset(source, options, warn, () => ({
    ...tableReaders,
    rare: () => rareReaders,
  }));
}

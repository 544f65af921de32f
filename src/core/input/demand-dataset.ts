import type { Warn } from '../chart-error.js';
import { onDemand, provide } from '../on-demand.js';
import { openDataset } from './open-dataset.js';
import type { TableReaders } from './table-readers.js';
import type { Dataset, ReadOptions } from './types.js';

const READERS = 'the table readers';

/** `readDataset` for layouts: it throws `Loading` until the table readers are there, if the data needs them. */
export function demandDataset(
  source: unknown,
  options: ReadOptions,
  warn: Warn,
): Dataset | undefined {
  return openDataset(source, options, warn, demandReaders);
}

export function demandReaders(): TableReaders {
  return onDemand(
    READERS,
    async () => (await import('./table-readers.js')).tableReaders,
  );
}

/** For a bundle that has the readers anyway. */
export function provideReaders(readers: TableReaders): void {
  provide(READERS, readers);
}

import { ChartError } from '../chart-error.js';
import { plainName } from '../input/columns/lazy-table.js';
import { readDataset } from '../input/dataset.js';
import { schemaOf, type ColumnSchema } from '../input/meaning/schema.js';
import { shapeData, type ShapedData } from '../input/shaping.js';
import { FetchedFile } from '../input/sources.js';
import type { Dataset } from '../input/types.js';
import type { CommonOptions } from '../keywords/common-keywords.js';
import { readOptionsOf } from '../keywords/reading-keywords.js';
import type { LayoutContext } from '../layout/context.js';
import { listenTo, readShared } from './shared-reading.js';

// prettier-ignore
const COLUMN_KEYWORDS = ['x', 'y', 'x2', 'y2', 'z', 'legend', 'groups', 'row', 'col', 'wrap', 'label', 'value', 'bar', 'path', 'fold'];

const NO_DATA: Dataset = {
  value: undefined,
  isTable: false,
  table() {
    throw new ChartError('no-rows', 'There is no data. Set data or src.');
  },
};

export interface DataRequest {
  /** Anything that `readDataset` takes. A new `revision` has the same object read again. */
  readonly source: unknown;
  readonly revision?: number;
  /** Whether keywords carry data, so that there is a chart with no source. */
  readonly isCarried: boolean;
}

/** Reads and shapes a chart's data. A change of filter or fold doesn't read it again. */
export function chartData(
  { source, revision, isCarried }: DataRequest,
  options: CommonOptions,
  { remember, warn, warnLater = warn, locale }: LayoutContext,
): ShapedData | undefined {
  const isShared = source instanceof FetchedFile;
  if (isShared) listenTo(source, warnLater);
  const read = remember('dataset', [source, revision, locale], options, () => {
    const reading = {
      ...readOptionsOf(options, locale, warnLater),
      isNamedColumn: (names: readonly string[]) => namesAny(options, names),
    };
    return isShared
      ? readShared(source, reading, warn)
      : readDataset(source, reading, warn);
  });
  const data = read ?? (isCarried ? NO_DATA : undefined);
  if (!data) return undefined;
  return remember('shape', [data, locale], options, () =>
    shapeData(data, options, readOptionsOf(options, locale, warnLater)),
  );
}

/** Keywords are read only where a file is in doubt, so that a change of column seldom has it read again. */
function namesAny(options: object, names: readonly string[]): boolean {
  const named = COLUMN_KEYWORDS.flatMap(
    (keyword) => (options as Record<string, unknown>)[keyword],
  )
    .flatMap((value) =>
      typeof value === 'string' ? [value, ...value.split(',')] : [],
    )
    .map(plainName);
  return names.some((name) => name && named.includes(plainName(name)));
}

/** How the table was read, before any filter. Empty if the data is no table. */
export function schemaOfData(
  data: ShapedData | undefined,
  { keep_totals }: CommonOptions,
): ColumnSchema[] {
  if (!data?.isTable && !data?.wasTabled()) return [];
  try {
    return schemaOf(data.withoutTotals(data.whole()), keep_totals);
  } catch (error) {
    if (error instanceof ChartError) return [];
    throw error;
  }
}

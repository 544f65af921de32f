import { ChartError, type Warn } from '../chart-error.js';
import { quoted } from '../suggest.js';
import { entriesOf, isRecord, tagOf } from './json.js';
import { isList, unwrap } from './lists.js';
import { once } from './once.js';
import { arrowBuilder } from './readers/arrow.js';
import { contentOf } from './readers/content.js';
import { tableOfGrid } from './readers/grid/grid-table.js';
import {
  hasRowsOutside,
  isKeyedTwice,
  isSurelyFrame,
  keyedColumns,
  seriesColumns,
  splitColumns,
} from './readers/json/data-frames.js';
import {
  errorWithin,
  featureRows,
  isWrapper,
  rowsWithin,
  valueAt,
} from './readers/json/rows-within.js';
import { tableBuilder } from './readers/records.js';
import { FetchedFile } from './sources.js';
import type { Dataset, ReadOptions, Table } from './types.js';

/** Reads a file's bytes, text or a value of the page's. Undefined if there is no data. Packed files and HTML need `prepareReaders` first. */
export function readDataset(
  source: unknown,
  options: ReadOptions,
  warn: Warn,
): Dataset | undefined {
  const { sheet, rows_at, skip_rows } = options;
  const { grid, isSheet, value } = contentOf(unwrap(source), options, warn);
  if (grid) {
    if (rows_at)
      warn('rows_at has no effect, since the data is not JSON. Remove it.');
    const table = tableOfGrid(grid, !!isSheet, options, warn);
    return table.names.length ? datasetOf(undefined, () => table) : undefined;
  }
  if (value === null || value === undefined) return undefined;

  const complaint =
    source instanceof FetchedFile && !rows_at && errorWithin(value);
  if (complaint) {
    throw new ChartError(
      'load-failed',
      `The server sent an error in place of the data: ${quoted(complaint)}.`,
    );
  }
  const dataset = readValue(
    rows_at ? valueAt(value, rows_at) : value,
    options,
    warn,
  );
  if (dataset && sheet)
    warn(
      'sheet has no effect, since the data has no sheets. In JSON, set rows_at.',
    );
  if (dataset && !dataset.isTable && skip_rows?.length)
    warn('skip_rows has no effect, since the data is not in rows. Remove it.');
  return dataset;
}

function readValue(
  given: unknown,
  options: ReadOptions,
  warn: Warn,
): Dataset | undefined {
  if (given === null || given === undefined) return undefined;
  const fromArrow = arrowBuilder(given, options, warn);
  if (fromArrow) return datasetOf(undefined, fromArrow);

  const value = featureRows(given) ?? given;
  const isKeyed = isRecord(value) || tagOf(value) === 'Map';
  if (
    isKeyed
      ? !entriesOf(value as object).length
      : isList(value) && !value.length
  )
    return undefined;
  const split = isRecord(value) && splitColumns(value);
  if (split) return datasetOf(undefined, tableBuilder(split, options));

  // Some services put a page's description before the list of its rows.
  const isPaged =
    Array.isArray(value) &&
    value.length === 2 &&
    isRecord(value[0]) &&
    isRecord(value[1]?.[0]);
  const build = isPaged ? undefined : tableBuilder(value, options, warn);
  if (build || !(isPaged || isRecord(value))) return datasetOf(value, build);
  return readNested(value, options, warn);
}

/** An object that is not columns. Unless it is surely a table, a chart may read it as a shape of its own. */
function readNested(
  value: unknown,
  options: ReadOptions,
  warn: Warn,
): Dataset | undefined {
  if (isRecord(value) && isKeyedTwice(value)) {
    const isByRow = hasRowsOutside(value, options);
    const build = once(() =>
      tableBuilder(keyedColumns(value, isByRow), options)!(),
    );
    if (isSurelyFrame(value)) return datasetOf(undefined, build);
    return { value, isTable: false, table: build };
  }
  const found = rowsWithin(value);
  if (!found.length) {
    const series = isRecord(value) && seriesColumns(value);
    return {
      ...datasetOf(value, series ? tableBuilder(series, options) : undefined),
      isTable: false,
    };
  }

  const [{ path, rows }, ...others] = found;
  const rivals = others.filter(
    (other) => other.length > 1 && other.path !== 'schema.fields',
  );
  const doubt =
    rivals.length > 0 &&
    `The rows at ${quoted(path)} were read. For others, set rows_at, such as ${quoted(rivals[0].path)}.`;
  const inner = once(() => readValue(rows, options, warn) ?? datasetOf(value));
  if (isWrapper(value, found)) {
    if (doubt) warn(doubt);
    return { ...inner(), isTable: true, wrapper: value };
  }
  function table(): Table {
    if (doubt) options.warnOfColumn?.(doubt);
    return inner().table();
  }
  return { value, isTable: false, table };
}

function datasetOf(value: unknown, build?: () => Table): Dataset {
  function refuse(): never {
    throw new ChartError(
      'bad-data',
      `The data is not a table: ${quoted(value)}. Give CSV, rows such as [{"x": 1}], columns such as {"x": [1]}, or an Arrow table.`,
    );
  }
  return { value, isTable: !!build, table: once(build ?? refuse) };
}

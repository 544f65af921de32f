import { ChartError, type Warn } from '../chart-error.js';
import { valuesAt } from '../input/columns/column.js';
import { readDataset } from '../input/dataset.js';
import type { ReadOptions, Table } from '../input/types.js';
import { warnOfLeftOut } from '../left-out.js';

/** Rows, columns, CSV text, an Arrow table, a list of rows of numbers, or a `Table`. */
export type TableSource = string | object;

type Names = string | readonly string[];

export interface TableOptions extends ReadOptions {
  /** Names for the columns of a list of rows of numbers. */
  readonly featureNames?: readonly string[];
  /** Told of whatever is left out; `console.warn` by default. */
  readonly warn?: Warn;
}

export interface VariableOptions extends TableOptions {
  /** By default every numeric column but ids, `index`, `exclude` and the category. */
  readonly variables?: Names;
  readonly index?: Names;
  readonly exclude?: Names;
}

export interface Variables {
  readonly variables: string[];
  readonly columns: Float64Array[];
}

export interface Observations extends Variables {
  /** The table's row for each entry of the columns. */
  readonly rows: number[];
}

export function warnOf(options: TableOptions): Warn {
  return options.warn ?? console.warn;
}

export function tableOf(source: TableSource, options: TableOptions): Table {
  if (isTable(source)) return source;
  const { featureNames } = options;
  const needsNames =
    featureNames && Array.isArray(source) && Array.isArray(source[0]);
  const dataset = readDataset(
    needsNames ? [featureNames, ...source] : source,
    needsNames ? { ...options, header_row: 1 } : options,
    warnOf(options),
  );
  if (dataset) return dataset.table();
  throw new ChartError(
    'no-rows',
    'There is no data. Give CSV, rows such as [{"x": 1}], columns such as {"x": [1]}, or an Arrow table.',
  );
}

function isTable(source: unknown): source is Table {
  return typeof (source as Table | undefined)?.categories === 'function';
}

export function pickVariables(
  table: Table,
  options: VariableOptions,
  category?: string,
): Variables {
  // `column` throws the error that lists the names.
  const spelt = (names?: Names): string[] =>
    [names ?? []]
      .flat()
      .map((name) => table.find(name) ?? table.column(name).name);

  const notVariables = new Set([...spelt(options.index), ...spelt(category)]);
  const excluded = new Set(spelt(options.exclude));
  const chosen = spelt(options.variables);
  const candidates =
    chosen.length > 0
      ? [...new Set(chosen)]
      : table.names.filter(
          (name) =>
            !notVariables.has(name) &&
            table.typeOf(name) === 'number' &&
            table.meaning(name).role !== 'id',
        );
  const variables = candidates.filter((name) => !excluded.has(name));
  if (variables.length === 0) {
    throw new ChartError(
      'bad-data',
      'There is no numeric column to analyse. Name some in variables, or leave fewer out with index and exclude.',
    );
  }
  return {
    variables,
    columns: variables.map((name) => table.numbers(name).values),
  };
}

/** The rows that have every variable, which are the ones `pca` and `linkage` work on. */
export function completeRows(
  source: TableSource,
  options: VariableOptions = {},
): Observations {
  const table = tableOf(source, options);
  const { variables, columns } = pickVariables(table, options);
  const rows: number[] = [];
  for (let row = 0; row < table.length; row++) {
    if (columns.every((values) => Number.isFinite(values[row]))) rows.push(row);
  }

  if (rows.length < 2) {
    throw new ChartError(
      'no-rows',
      `At least 2 rows need a value for every variable, and ${rows.length} of ${table.length} have one. Leave out sparse columns with exclude.`,
    );
  }
  if (rows.length === table.length) return { variables, columns, rows };

  warnOfLeftOut(
    warnOf(options),
    table.length - rows.length,
    'for a missing value',
    { total: table.length },
  );
  const kept = columns.map((values) => valuesAt(values, rows));
  return { variables, columns: kept, rows };
}

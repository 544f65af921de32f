// The one step between a table as it was read and the table that a chart draws: fold, then filter, then totals.
import { ChartError, withKeywordInError } from '../chart-error.js';
import { flaggedPlaces, flagsOfRows } from '../scene/selection.js';
import { quoted } from '../suggest.js';
import { zoningIn } from './cells/zones.js';
import { folded } from './columns/fold.js';
import { allRows, columnNames, takeRows } from './columns/table.js';
import { filterRows } from './filter/filter.js';
import { isRecord } from './json.js';
import type { Level } from './meaning/summing-levels.js';
import { totalRows, type TotalRows } from './meaning/total-rows.js';
import { once } from './once.js';
import type { Dataset, ReadOptions, Table } from './types.js';

export interface ShapeOptions {
  readonly fold?: string | readonly string[];
  readonly filter?: string;
  readonly keep_totals?: boolean;
}

/** A dataset whose `table` is the one to draw. */
export interface ShapedData extends Dataset {
  /** Whether keywords change the table, so that `value` must not be read in its place. */
  readonly isShaped: boolean;
  /** Whether a chart has read it as a table, though it could have been a shape of its own. */
  wasTabled(): boolean;
  /** The same data as a table if it can be one, for a chart that has no nested shape of its own. */
  asTable(): ShapedData;
  /** The table as it was read, which row indices refer to. */
  given(): Table;
  /** The table to choose columns from: `table` before any selection, so that a linked chart keeps its shape. */
  unselected(): Table;
  /** The table with all its rows, folded. */
  whole(): Table;
  /** Filters a table and leaves out its totals: for a chart that adds columns to `whole` first, or makes its own table. */
  narrow(table: Table): Table;
  /** The same with no filter and no warning. */
  withoutTotals(table: Table): Table;
  /** The same data under other keywords, for a layer or one waffle among several. */
  reshaped(options: ShapeOptions): ShapedData;
  /** The same data with only some rows: indices in the given table, in order. */
  within(rows: Int32Array): ShapedData;
}

const NO_TOTALS: TotalRows = { totals: [], doubtful: [] };
const LABELS_LISTED = 3;

/** Its warnings are given whenever a chart asks for the table, and not only the first time. */
export function shapeData(
  data: Dataset,
  options: ShapeOptions,
  reading: ReadOptions,
): ShapedData {
  const { fold = [], keep_totals } = options;
  const { column_types = {}, warnOfColumn: warn } = reading;
  const filter = options.filter?.trim() ?? '';
  const totalsOf = perTable((table) =>
    keep_totals ? NO_TOTALS : totalRows(table),
  );
  let wasTabled = false;
  const whole = once(() => {
    const table = data.table();
    wasTabled = true;
    for (const name of Object.keys(column_types))
      withKeywordInError('column_types', () => table.typeOf(name));
    if (reading.time_zone) zoningIn(reading.time_zone);
    const names = withKeywordInError('fold', () => columnNames(table, fold));
    return folded(table, [...new Set(names)], reading);
  });

  const narrowed = perTable((table) => {
    const passing = filter ? passingRows(table, filter) : undefined;
    const { totals, doubtful } = totalsOf(table);
    const unasked = (levels: readonly Level[]): Level[] =>
      levels.filter((level) => isUnasked(level, passing, filter));
    const leftOut = unasked(totals);
    return {
      table: without(table, leftOut, passing),
      warnings: [
        ...(leftOut.length ? [leftOutWarning(table, leftOut)] : []),
        ...unasked(doubtful).map(doubtWarning),
        ...unusedFormat(table, reading),
      ],
    };
  });
  function narrow(table: Table): Table {
    const result = narrowed(table);
    result.warnings.forEach((message) => warn?.(message));
    return result.table;
  }

  const shaped: ShapedData = {
    value: data.value,
    wrapper: data.wrapper,
    isTable: data.isTable,
    isShaped: !!filter || fold.length > 0,
    table: () => narrow(whole()),
    unselected: () => narrow(whole()),
    given: () => data.table(),
    wasTabled: () => wasTabled,
    asTable: once(() => {
      if (data.isTable || !isRecord(data.value) || !succeeds(whole))
        return shaped;
      return shapeData({ ...data, isTable: true }, options, reading);
    }),
    within: (rows) => selectedData(shaped, rows),
    whole,
    narrow,
    withoutTotals: perTable((table) => without(table, totalsOf(table).totals)),
    reshaped(other) {
      const isSame =
        String(other.fold ?? '') === String(fold) &&
        (other.filter?.trim() ?? '') === filter &&
        other.keep_totals === keep_totals;
      return isSame ? shaped : shapeData(data, other, reading);
    },
  };
  return shaped;
}

function succeeds(read: () => unknown): boolean {
  try {
    read();
    return true;
  } catch (error) {
    if (error instanceof ChartError) return false;
    throw error;
  }
}

function selectedData(data: ShapedData, selected: Int32Array): ShapedData {
  const flagged = perTable((table) => {
    const source = table.sourceRows();
    if (!source) return table;
    const rows =
      table === data.given() && selected[selected.length - 1] < table.length
        ? selected
        : flaggedPlaces(source, flagsOfRows(selected));
    if (rows.length) return takeRows(table, rows);
    throw new ChartError('no-rows', 'None of the rows is selected.');
  });
  const reshapings = new WeakMap<ShapedData, ShapedData>();
  const within: ShapedData = {
    ...data,
    isShaped: true,
    table: () => flagged(data.table()),
    narrow: (table) => flagged(data.narrow(table)),
    asTable: once(() =>
      data.asTable() === data ? within : data.asTable().within(selected),
    ),
    reshaped(options) {
      const other = data.reshaped(options);
      if (!reshapings.has(other)) reshapings.set(other, other.within(selected));
      return reshapings.get(other)!;
    },
  };
  reshapings.set(data, within);
  return within;
}

function perTable<Result>(
  make: (table: Table) => Result,
): (table: Table) => Result {
  const results = new WeakMap<Table, Result>();
  return (table) => {
    if (!results.has(table)) results.set(table, make(table));
    return results.get(table)!;
  };
}

function passingRows(table: Table, filter: string): Int32Array {
  const rows = withKeywordInError('filter', () => filterRows(table, filter));
  if (rows.length || !table.length) return rows;
  throw new ChartError(
    'no-rows',
    `The filter ${quoted(filter)} leaves none of the ${table.length} rows. Loosen it.`,
  );
}

/** Whether some of a total's rows pass the filter by the way. One that it names, or that is all that it leaves, is wanted. */
function isUnasked(
  { label, rows }: Level,
  passing: Int32Array | undefined,
  filter: string,
): boolean {
  if (!passing) return true;
  const own = new Set(rows);
  const count = passing.reduce((sum, row) => sum + +own.has(row), 0);
  return (
    count > 0 && count < passing.length && !(label && filter.includes(label))
  );
}

function without(
  table: Table,
  levels: readonly Level[],
  rows?: Int32Array,
): Table {
  if (!levels.length) return rows ? takeRows(table, rows) : table;
  const gone = new Set(levels.flatMap((level) => level.rows));
  const all = rows ?? allRows(table.length);
  const kept = all.filter((row) => !gone.has(row));
  return takeRows(table, kept.length ? kept : all);
}

function leftOutWarning(table: Table, levels: readonly Level[]): string {
  const rows = new Set(levels.flatMap((level) => level.rows));
  const names = levels.map(({ label, column }) =>
    label ? quoted(label) : `with no ${quoted(column)}`,
  );
  const listed = [...new Set(names)].slice(0, LABELS_LISTED).join(', ');
  const more = names.length > LABELS_LISTED ? ' and more' : '';
  const [first] = rows;
  return rows.size === 1
    ? `Row ${(table.sourceRows()?.[first] ?? first) + 1}, ${names[0]}, was left out as a total. Set keep_totals to draw it.`
    : `${rows.size} rows, ${listed}${more}, were left out as totals. Set keep_totals to draw them.`;
}

function doubtWarning({ label, column }: Level): string {
  return `${quoted(label)} in column ${quoted(column)} is not the sum of the other rows, so it is drawn like them. If it is their total, leave it out with filter.`;
}

function unusedFormat(table: Table, { date_format }: ReadOptions): string[] {
  const holdsDates = (name: string): boolean =>
    /time|duration/.test(table.meaning(name).type);
  if (!date_format || table.names.some(holdsDates)) return [];
  return [
    `date_format is ${quoted(date_format)}, but no column is written that way. Correct it, or name the column in column_types.`,
  ];
}

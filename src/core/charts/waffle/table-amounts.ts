import { ChartError, type Warn } from '../../chart-error.js';
import { dateNames } from '../../format/date-names.js';
import { isNumber } from '../../input/cells/numbers.js';
import { orderedCategories } from '../../input/columns/ordered-categories.js';
import { rowsBehind } from '../../input/columns/rows-behind.js';
import { isOrdered, allRows } from '../../input/columns/table.js';
import { checkLimit } from '../../input/limits.js';
import { writtenInOrder } from '../../input/meaning/level-order.js';
import {
  partColumns,
  type PartColumns,
} from '../../input/meaning/part-columns.js';
import { warnOfTotalColumns } from '../../input/meaning/roles.js';
import { totalsAmong } from '../../input/meaning/total-columns.js';
import type { ShapedData } from '../../input/shaping.js';
import type { Table, TextColumn } from '../../input/types.js';
import type { LayoutContext } from '../../layout/context.js';
import { warnOfLeftOut } from '../../left-out.js';
import { quoted } from '../../suggest.js';
import {
  amountOf,
  checkedAmounts,
  MAX_CATEGORIES,
  type WaffleAmounts,
} from './amounts.js';
import type { WaffleOptions } from './keywords.js';

/** The rows of a table, each sent to one of `count` waffles; -1 leaves a row out. */
export interface RowSplit {
  readonly count: number;
  waffleOf(row: number): number;
}

/** Adds up a table's rows by label. Every waffle of a split gets every category. */
export function sumRows(
  data: ShapedData,
  options: WaffleOptions,
  context: LayoutContext,
  split?: RowSplit,
): WaffleAmounts[] {
  const { warn } = context;
  const table = data.table();
  if (!table.length) {
    throw new ChartError(
      'no-rows',
      `There are no values, only ${quoted(table.names.join())}. Give numbers, or a table with rows.`,
    );
  }
  const list = strayList(table);
  if (list && !split && !options.value) return [checkedAmounts(list)];
  const {
    label,
    wide,
    value = wide?.[0],
  } = columnsOf(data.unselected(), options, warn);
  const quantity = value === undefined ? undefined : table.meaning(value);
  if (wide && !split) {
    const cells = wide.map((name) => table.numbers(name).values[0]);
    return [
      namedParts(
        { ...checkedAmounts(cells, wide), quantity },
        options,
        context,
      ),
    ];
  }
  const values = value === undefined ? undefined : table.numbers(value).values;
  const labels =
    label === undefined
      ? undefined
      : options.labels
        ? table.categories(label)
        : orderedCategories(table, label, !!values);
  const names = labels?.labels;
  const count = names?.length ?? (values ? table.length : 1);
  checkLimit(count, MAX_CATEGORIES, 'categories');
  if (!count) {
    throw new ChartError(
      'no-rows',
      'No row has a label. Set label to a column of names.',
    );
  }

  const sums = Array.from({ length: split?.count ?? 1 }, () =>
    new Array<number>(count).fill(0),
  );
  const leftOut = addRows(sums, table.length, labels, values, split);
  warnOfLeftOut(warn, leftOut, 'with no label or value', {
    total: table.length,
  });
  const isSummed = !values || table.length - leftOut > count;
  const isFreeToRank = labels && isSummed && !isOrdered(table, labels.name);
  const rowsIn = (
    waffle: number,
    categories: readonly number[],
  ): Int32Array => {
    const wanted = new Set(categories);
    const isOwn = (row: number): boolean =>
      wanted.has(categoryOf(row, labels, values)) &&
      (split?.waffleOf(row) ?? 0) === waffle &&
      !Number.isNaN(values?.[row]);
    return rowsBehind(table, allRows(table.length).filter(isOwn));
  };
  const shownNames = labels && dateNames(table, labels.name, context.locale);
  return sums.map((values, waffle) => ({
    names,
    shownNames,
    values,
    quantity,
    isFreeToRank,
    rowsOf: (categories) => rowsIn(waffle, categories),
  }));
}

/** With no labels, each value is a category, and a count is one. */
function categoryOf(
  row: number,
  labels: TextColumn | undefined,
  values: Float64Array | undefined,
): number {
  return labels ? labels.codes[row] : values ? row : 0;
}

/** Adds each row to its waffle's sum for its category. Gives the number of rows that are left out. */
function addRows(
  sums: readonly number[][],
  length: number,
  labels: TextColumn | undefined,
  values: Float64Array | undefined,
  split: RowSplit | undefined,
): number {
  let leftOut = 0;
  for (let row = 0; row < length; row++) {
    const category = categoryOf(row, labels, values);
    const waffle = split ? split.waffleOf(row) : 0;
    if (category < 0 || waffle < 0 || Number.isNaN(values?.[row])) leftOut++;
    else if (!values) sums[waffle][category]++;
    else
      sums[waffle][category] += amountOf(values[row], labels?.labels[category]);
  }
  return leftOut;
}

/** "30,abc,4" arrives as a row with no header. Only "A,30" is a label and its value. */
function strayList(table: Table): string[] | undefined {
  if (table.length > 1 || table.names.some((name, at) => name !== `${at}`))
    return undefined;
  const cells = table.names.map(
    (name) => table.categories(name).labels[0] ?? '',
  );
  return cells.length === 2 && !isNumber(cells[0]) ? undefined : cells;
}

/** Amounts that the author named one by one: in their own order, and with no total among them. */
export function namedParts(
  { names = [], values, quantity }: WaffleAmounts,
  { labels, keep_totals }: WaffleOptions,
  { warn, locale }: LayoutContext,
): WaffleAmounts {
  // Other names for them go by position.
  if (labels) return { names, values, quantity };
  const lists = new Map(names.map((name, at) => [name, [values[at]]]));
  if (lists.size < names.length) return { names, values, quantity };
  const totals = keep_totals ? [] : totalsAmong(lists);
  warnOfTotalColumns(warn, totals);
  const parts = writtenInOrder(
    names.filter((name) => !totals.includes(name)),
    locale,
  );
  return {
    names: parts,
    values: parts.map((name) => lists.get(name)![0]),
    quantity,
  };
}

function columnsOf(
  table: Table,
  options: WaffleOptions,
  warn: Warn,
): PartColumns {
  const {
    label,
    value,
    count: counts,
    col,
    row,
    keep_totals: keepsTotals,
  } = options;
  if (counts && value)
    throw new ChartError('bad-keyword', 'Set count or value, not both.');
  return partColumns(
    table,
    { label, value, counts, taken: [col, row], keepsTotals },
    warn,
  );
}

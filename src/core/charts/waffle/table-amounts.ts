import { ChartError, type Warn } from '../../chart-error.js';
import { isNumber } from '../../input/cells/numbers.js';
import { isOrdered } from '../../input/columns/table.js';
import { checkLimit } from '../../input/limits.js';
import type { Table, TextColumn, Unit } from '../../input/types.js';
import { warnOfLeftOut } from '../../left-out.js';
import { quoted } from '../../suggest.js';
import {
  amountOf,
  checkedAmounts,
  MAX_CATEGORIES,
  type Amounts,
} from './amounts.js';
import type { WaffleOptions } from './keywords.js';

/** The rows of a table, each sent to one of `count` waffles; -1 leaves a row out. */
export interface Split {
  readonly count: number;
  waffleOf(row: number): number;
}

/** Adds up a table's rows by label. Every waffle of a split gets every category. */
export function sumRows(
  table: Table,
  options: WaffleOptions,
  warn: Warn,
  split?: Split,
): Amounts[] {
  if (!table.length) {
    throw new ChartError(
      'no-rows',
      `There are no values, only ${quoted(table.names.join())}. Give numbers, or a table with rows.`,
    );
  }
  const list = strayList(table);
  if (list && !split && !options.value) return [checkedAmounts(list)];
  const { labels, values, unit, wide } = columnsOf(table, options);
  if (wide && !split) {
    return [
      checkedAmounts(
        wide.map((name) => table.numbers(name).values[0]),
        wide,
      ),
    ];
  }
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
  let leftOut = 0;
  for (let row = 0; row < table.length; row++) {
    const category = labels ? labels.codes[row] : values ? row : 0;
    const waffle = split ? split.waffleOf(row) : 0;
    const amount = values ? values[row] : 1;
    if (category < 0 || waffle < 0 || Number.isNaN(amount)) leftOut++;
    else sums[waffle][category] += amountOf(amount, names?.[category]);
  }
  warnOfLeftOut(warn, leftOut, 'with no label or value', {
    total: table.length,
  });
  const isSummed = !values || table.length - leftOut > count;
  const isFreeToRank = labels && isSummed && !isOrdered(table, labels.name);
  return sums.map((values) => ({ names, values, unit, isFreeToRank }));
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

interface Columns {
  readonly labels?: TextColumn;
  /** Without it, rows are counted. */
  readonly values?: Float64Array;
  readonly unit?: Unit;
  /** The columns of a single row of numbers, where each is a category. */
  readonly wide?: readonly string[];
}

function columnsOf(table: Table, options: WaffleOptions): Columns {
  const { count, value } = options;
  if (count && value) {
    throw new ChartError('bad-keyword', 'Set count or value, not both.');
  }
  const taken = [options.label, value, options.col, options.row].map(
    (name) => name && table.find(name),
  );
  const free = table.names.filter((name) => !taken.includes(name));
  const numeric = free.filter((name) => table.typeOf(name) === 'number');
  if (
    table.length === 1 &&
    !count &&
    numeric.length > 1 &&
    numeric.length === table.names.length
  ) {
    return { wide: numeric };
  }

  // With no text, the first column names the rest, as a year or a date does.
  const isSpare = count || value || free.length > Math.min(1, numeric.length);
  const label =
    options.label ??
    free.find(
      (name) => table.typeOf(name) === 'text' && !isSpoilt(table, name),
    ) ??
    (isSpare ? free[0] : undefined);
  const added =
    value ??
    numeric.find((name) => name !== label) ??
    free.find((name) => name !== label && isSpoilt(table, name));
  return {
    labels: label === undefined ? undefined : table.categories(label),
    values:
      count || added === undefined ? undefined : table.numbers(added).values,
    unit: count || added === undefined ? undefined : table.meaning(added).unit,
  };
}

/** Numbers with a stray word among them. Reading them names the word, where counting rows would hide it. */
function isSpoilt(table: Table, name: string): boolean {
  if (table.typeOf(name) !== 'text') return false;
  const sample = table.categories(name).labels.slice(0, 100);
  const numbers = sample.filter(isNumber).length;
  return numbers < sample.length && numbers * 2 >= sample.length;
}

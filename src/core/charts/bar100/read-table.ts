import { ChartError } from '../../chart-error.js';
import { dateNames } from '../../format/date-names.js';
import { valuesByCode } from '../../input/columns/column.js';
import { orderedCategories } from '../../input/columns/ordered-categories.js';
import { columnNames, isOrdered } from '../../input/columns/table.js';
import {
  mergedOrder,
  writtenInOrder,
} from '../../input/meaning/level-order.js';
import { barColumns } from '../../input/meaning/part-columns.js';
import type { ShapedData } from '../../input/shaping.js';
import type { Table } from '../../input/types.js';
import type { LayoutContext } from '../../layout/context.js';
import { warnOfLeftOut } from '../../left-out.js';
import { quoted } from '../../suggest.js';
import {
  checkCounts,
  checkValue,
  totalOf,
  type ShareBar,
  type ShareBars,
  type Segment,
  type SegmentKey,
} from './bars.js';
import type { BarOptions } from './keywords.js';

interface ColumnNames {
  readonly labels: readonly string[];
  readonly codes: ArrayLike<number>;
  /** The time or number behind each label. */
  readonly values?: readonly number[];
}

/** Reads a wide table or a long one. Repeats add up. */
export function readTable(
  data: ShapedData,
  options: BarOptions,
  { warn, locale }: LayoutContext,
): ShareBars {
  const table = data.table();
  const { bar, label, value = [], keep_totals: keepsTotals } = options;
  const named = columnNames(table, value);
  const roles = barColumns(
    data.unselected(),
    { bar, label, values: named, keepsTotals },
    warn,
  );
  if (roles.label && roles.values.length > 1) {
    throw new ChartError(
      'bad-keyword',
      'With label, value must be one column. For a wide table, leave label out.',
    );
  }
  const labels = roles.label
    ? namesIn(
        table,
        roles.label,
        locale,
        roles.values.length > 0 && table.typeOf(roles.label) === 'text',
      )
    : !roles.bar && roles.values.length === 1 && table.length > 1
      ? rowNumbers(table.length)
      : undefined;
  const names = roles.bar
    ? namesIn(table, roles.bar, locale, true)
    : labels || table.length < 2
      ? undefined
      : rowNumbers(table.length);
  if (!names && options.name?.trim() === '') {
    throw new ChartError('bad-data', 'Bar 1 has an empty name. Give it one.');
  }
  const barNames = names?.labels ?? [options.name];
  // The columns of a table with no header are only numbered.
  const given = table.names[0] === '0' ? options.labels : undefined;
  const series =
    labels?.labels ?? roles.values.map((name, at) => given?.[at] ?? name);
  checkCounts(barNames.length, series.length);
  const amounts = roles.values.map((name) => amountsIn(table, name));

  // Each bar's segments, by their place in `series`. Long tables can be sparse.
  const cells = barNames.map(() => new Map<number, Segment>());
  let count = 0;
  let skipped = 0;
  for (let row = 0; row < table.length; row++) {
    const bar = names?.codes[row] ?? 0;
    for (let at = 0; at < (amounts.length || 1); at++) {
      const place = labels?.codes[row] ?? at;
      const value = amounts[at]?.[row] ?? 1;
      const isBlank = Number.isNaN(value);
      if (bar < 0 || place < 0 || (isBlank && labels)) {
        skipped++;
        break;
      }
      if (isBlank) continue;
      checkValue(value, barNames[bar]);
      const segment = cells[bar].get(place);
      if (segment) {
        segment.value += value;
        segment.rows!.push(row);
      } else {
        cells[bar].set(place, {
          series: series[place] ?? place,
          value,
          rows: [row],
        });
        checkCounts(++count, 0);
      }
    }
  }
  warnOfLeftOut(warn, skipped, 'with no bar, label or value');

  const [first, ...others] = roles.values.map((name) => table.meaning(name));
  const quantity = others.every(
    (one) => one.type === first.type && one.unit?.text === first.unit?.text,
  )
    ? first
    : undefined;
  const bars = barNames.map((name, index): ShareBar => {
    const segments = [...cells[index].values()];
    const total = totalOf(segments, name);
    const time = names?.values?.[index];
    return { name, time, total, quantity, segments: total ? segments : [] };
  });
  const empty = bars.filter((bar) => !bar.total).map((bar) => bar.name ?? '');
  if (empty.length) {
    warn(
      `Bars with only zeros or blanks are empty: ${empty.length}, ${quoted(empty.slice(0, 20))}.`,
    );
  }
  const isSummed = !amounts.length || table.length - skipped > count;
  const hasOrder = !!roles.label && isOrdered(table, roles.label);
  const seen = (): SegmentKey[][] =>
    cells.map((own) => [...own.values()].map((one) => one.series));
  const inOrder = !roles.label
    ? named.length || given
      ? series
      : writtenInOrder(series, locale)
    : hasOrder || isSummed
      ? series
      : [...new Set([...mergedOrder(seen()), ...series])];
  return {
    bars,
    table,
    isFreeToRank: !!roles.label && isSummed && !hasOrder,
    series: inOrder.length ? inOrder : [0],
  };
}

function namesIn(
  table: Table,
  name: string,
  locale: string,
  keepsDirection: boolean,
): ColumnNames {
  checkCounts(table.categories(name).labels.length, 0);
  const categories = orderedCategories(table, name, keepsDirection);
  const { labels, codes } = categories;
  const type = table.typeOf(name);
  if (type === 'text') return { labels, codes };
  const column = table.peek(name) ?? table.numbers(name).values;
  const values = Array.from(valuesByCode(categories, column));
  const shown = dateNames(table, name, locale);
  return {
    labels: labels.map((label) => shown?.get(label) ?? label),
    codes,
    values,
  };
}

function rowNumbers(length: number): ColumnNames {
  checkCounts(length, 0);
  const codes = Array.from({ length }, (_, row) => row);
  return { codes, labels: codes.map((row) => `${row + 1}`) };
}

function amountsIn(table: Table, name: string): Float64Array {
  const { type, values } = table.numbers(name);
  if (type === 'number') return values;
  throw new ChartError(
    'bad-data',
    `Column ${quoted(name)} holds dates. Set value to a column of amounts.`,
  );
}

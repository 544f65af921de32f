import { ChartError } from '../../chart-error.js';
import { entriesOf } from '../../input/json.js';
import { isList } from '../../input/lists.js';
import {
  mergedOrder,
  writtenInOrder,
} from '../../input/meaning/level-order.js';
import {
  columnsByRole,
  warnOfTotalColumns,
} from '../../input/meaning/roles.js';
import { totalsAmong } from '../../input/meaning/total-columns.js';
import { mayNameTotal } from '../../input/meaning/total-words.js';
import type { ShapedData } from '../../input/shaping.js';
import type { LayoutContext } from '../../layout/context.js';
import { labelOf, totalOf, type ShareBars } from './bars.js';
import type { BarOptions } from './keywords.js';
import { readTable } from './read-table.js';
import { isOwnList, readValues } from './read-values.js';

const MOST_PARTS = 100;

export function readBars(
  data: ShapedData,
  options: BarOptions,
  context: LayoutContext,
): ShareBars {
  const read = isTable(data, options)
    ? readTable(data, options, context)
    : inOrder(readValues(data.value, options, context.warn), options, context);
  let place = 0;
  for (const { segments } of read.table ? [] : read.bars)
    for (const segment of segments) segment.rows = [place++];
  if (read.bars.length) return read;
  throw new ChartError('no-rows', 'The table has no row that names a bar.');
}

function isTable(data: ShapedData, options: BarOptions): boolean {
  const { value } = data;
  if (data.isShaped || options.bar || options.label || options.value?.length)
    return true;
  if (!data.isTable || value === undefined) return data.isTable;
  if (Array.isArray(value)) return !isOwnList(value);

  // Lists by name are a table's columns if one of them names the rows, and otherwise a bar each.
  const lengths = entriesOf(value as object).map(
    ([, list]) => isList(list) && list.length,
  );
  if (new Set(lengths).size > 1 || !lengths[0]) return false;
  return columnsByRole(data.whole()).keys.length > 0;
}

/** Labelled values in their own order, or else in one that agrees with every bar, and with no total among them. */
function inOrder(
  read: ShareBars,
  { keep_totals, labels }: BarOptions,
  { warn, locale }: LayoutContext,
): ShareBars {
  const written = read.series.flatMap((one) => labelOf(one) ?? []);
  if (labels || written.length < read.series.length) return read;
  const valuesOf = (label: string): number[] =>
    read.bars.map(
      ({ segments }) =>
        segments.find(({ series }) => series === label)?.value ?? NaN,
    );
  const mayHaveTotal =
    !keep_totals && written.length <= MOST_PARTS && written.some(mayNameTotal);
  const totals = mayHaveTotal
    ? totalsAmong(new Map(written.map((label) => [label, valuesOf(label)])))
    : [];
  warnOfTotalColumns(warn, totals);
  const bars = read.bars.map((bar) => {
    if (!totals.length) return bar;
    const segments = bar.segments.filter(
      ({ series }) => !totals.includes(series as string),
    );
    return { ...bar, segments, total: totalOf(segments, bar.name) };
  });
  const merged = mergedOrder(
    bars.map(({ segments }) => segments.map(({ series }) => series as string)),
  );
  return { bars, series: writtenInOrder(merged, locale) };
}

import { ChartError } from '../../chart-error.js';
import { entriesOf } from '../../input/json.js';
import { isList } from '../../input/lists.js';
import type { Dataset } from '../../input/types.js';
import type { LayoutContext } from '../../layout/context.js';
import type { Bars } from './bars.js';
import type { BarOptions } from './keywords.js';
import { hasNames, readTable } from './read-table.js';
import { isOwnList, readValues } from './read-values.js';

export function readBars(
  data: Dataset,
  options: BarOptions,
  context: LayoutContext,
): Bars {
  const read = isTable(data, options)
    ? readTable(data.table(), options, context)
    : readValues(data.value, options, context.warn);
  if (read.bars.length) return read;
  throw new ChartError('no-rows', 'The table has no row that names a bar.');
}

function isTable(data: Dataset, options: BarOptions): boolean {
  const { value } = data;
  if (options.bar || options.label || options.value?.length) return true;
  if (!data.isTable || value === undefined) return data.isTable;
  if (Array.isArray(value)) return !isOwnList(value);

  // Lists by name are a table's columns if one of them names the rows, and otherwise a bar each.
  const lengths = entriesOf(value as object).map(
    ([, list]) => isList(list) && list.length,
  );
  if (new Set(lengths).size > 1 || !lengths[0]) return false;
  return hasNames(data.table());
}

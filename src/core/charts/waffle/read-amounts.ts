import type { Warn } from '../../chart-error.js';
import { entriesOf, isRecord, tagOf } from '../../input/json.js';
import { isList } from '../../input/lists.js';
import type { Dataset } from '../../input/types.js';
import { checkedAmounts, type Amounts } from './amounts.js';
import type { WaffleOptions } from './keywords.js';
import { sumRows } from './table-amounts.js';

/** Reads a table, an object from label to value, or a list. */
export function readAmounts(
  data: Dataset,
  options: WaffleOptions,
  warn: Warn,
): Amounts {
  const { value } = data;
  if (data.isTable || options.label || options.value || options.count) {
    return sumRows(data.table(), options, warn)[0];
  }
  if (isRecord(value) || tagOf(value) === 'Map') {
    const entries = entriesOf(value as object);
    return checkedAmounts(
      entries.map((entry) => entry[1]),
      entries.map((entry) => entry[0]),
    );
  }
  return checkedAmounts(isList(value) ? value : [value]);
}

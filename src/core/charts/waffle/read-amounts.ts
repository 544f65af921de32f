import { entriesOf, isRecord, tagOf } from '../../input/json.js';
import { isList } from '../../input/lists.js';
import type { ShapedData } from '../../input/shaping.js';
import type { LayoutContext } from '../../layout/context.js';
import { checkedAmounts, type WaffleAmounts } from './amounts.js';
import type { WaffleOptions } from './keywords.js';
import { namedParts, sumRows } from './table-amounts.js';

/** Reads a table, an object from label to value, or a list. */
export function readAmounts(
  data: ShapedData,
  options: WaffleOptions,
  context: LayoutContext,
): WaffleAmounts {
  const { value } = data;
  if (
    data.isTable ||
    data.isShaped ||
    options.label ||
    options.value ||
    options.count
  ) {
    return sumRows(data, options, context)[0];
  }
  if (isRecord(value) || tagOf(value) === 'Map') {
    const entries = entriesOf(value as object);
    const isNested = entries.some(
      ([, inner]) => isRecord(inner) || isList(inner),
    );
    if (isNested && data.asTable().isTable && data.whole().length > 1)
      return sumRows(data.asTable(), options, context)[0];
    const amounts = checkedAmounts(
      entries.map((entry) => entry[1]),
      entries.map((entry) => entry[0]),
    );
    return namedParts(amounts, options, context);
  }
  return checkedAmounts(isList(value) ? value : [value]);
}

import { columnNames } from '../../input/columns/table.js';
import { withKeywordInError } from '../../keywords/options.js';
import { isAdditive, type BarPanel } from './amounts.js';

/** The columns of the low and the high end of a y column's error bars. Bars on their side take `x_low` and `x_high` too. */
export function boundColumns(
  { options, table }: BarPanel,
  column: string,
): (string | undefined)[] {
  const place = columnNames(table, options.y ?? []).indexOf(column);
  return (['low', 'high'] as const).map((end) => {
    const axis = options.bar_horizontal && !options[`y_${end}`] ? 'x' : 'y';
    const keyword = `${axis}_${end}` as const;
    const given = options[keyword] ?? [];
    return withKeywordInError(keyword, () => columnNames(table, given))[place];
  });
}

export function warnOfErrorsOnSums(panel: BarPanel): void {
  if (!isAdditive(panel)) return;
  panel.context.warn(
    `The bars are the ${panel.options.aggregate} of several rows, but their error bars show the spread of single rows. Set aggregate="mean".`,
  );
}

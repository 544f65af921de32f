import type { Panel } from '../../charts/plot/kind.js';
import type { Table } from '../../input/types.js';
import { sumAt } from '../../stats/moments.js';
import { presentAt } from '../../stats/selections.js';
import { statistic, type Statistic } from '../../stats/statistic.js';
import { finiteValues } from '../samples/samples.js';
import type { barKeywords } from './keywords.js';

export type BarPanel = Panel<typeof barKeywords>;

/** What makes a bar's value of the values of its rows. */
export function aggregateOf({ options }: BarPanel): Statistic {
  return statistic(options.aggregate) as Statistic;
}

/** The bar's value of some rows; undefined if all are missing. A sum, the usual one, needs no copy of them. */
export function aggregateAt(
  panel: BarPanel,
  values: Float64Array,
  rows: Int32Array,
): number | undefined {
  if (rows.every((row) => Number.isNaN(values[row]))) return undefined;
  return panel.options.aggregate === 'sum'
    ? sumAt(values, rows)
    : aggregateOf(panel)(presentAt(values, rows));
}

/** Whether bars may be added to one another. */
export function isAdditive({ options }: BarPanel): boolean {
  return options.aggregate === 'sum' || options.aggregate === 'count';
}

/** A y column row by row. One that is only counted may be of any type. */
export function amountsOf(
  { options }: BarPanel,
  table: Table,
  column: string,
): Float64Array {
  if (options.aggregate !== 'count' || table.typeOf(column) !== 'text')
    return finiteValues(table, column);
  const { codes } = table.categories(column);
  const ones = new Float64Array(codes.length);
  for (let row = 0; row < codes.length; row++)
    ones[row] = codes[row] < 0 ? NaN : 1;
  return ones;
}

/** What readers see of some y columns: "Mean of Weight". */
export function amountLabel(
  { options, context, labelOf }: BarPanel,
  columns: readonly string[],
): string {
  const { say } = context;
  const name = columns.map(labelOf).join(' & ');
  return {
    sum: name,
    count: name === say('Count') ? name : say('Count of {name}', { name }),
    mean: say('Mean of {name}', { name }),
    median: say('Median of {name}', { name }),
    min: say('Minimum of {name}', { name }),
    max: say('Maximum of {name}', { name }),
  }[options.aggregate];
}

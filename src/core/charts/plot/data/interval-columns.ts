import { ChartError, withKeywordInError } from '../../../chart-error.js';
import { columnNames } from '../../../input/columns/table.js';
import type { Panel, Series } from '../kind.js';

/** The columns where a band or an error bar starts and ends. An end that is not given is the value itself. */
export interface IntervalColumns {
  readonly low: string;
  readonly high: string;
}

/** A series' columns of `y_low`, `y_high`, `x_low` and `x_high`, by the one of its own that they go with. */
export function intervalColumns(
  { options, table }: Panel,
  series: Series,
): Partial<Record<'x' | 'y', IntervalColumns>> {
  const found: Partial<Record<'x' | 'y', IntervalColumns>> = {};
  for (const keyword of ['x', 'y'] as const) {
    if (
      !options[`${keyword}_low`]?.length &&
      !options[`${keyword}_high`]?.length
    )
      continue;
    const side = options.swap === (keyword === 'x') ? 'y' : 'x';
    const own = series[side] ?? '';
    if (
      options[`trans_${side}`] !== undefined ||
      table.typeOf(own) === 'text'
    ) {
      throw new ChartError(
        'bad-keyword',
        `${keyword}_low and ${keyword}_high need a ${keyword} of plain numbers or dates, with no trans_${side}. Remove them, or use another column.`,
      );
    }
    const plotted = columnNames(table, options[keyword] ?? []);
    const [low, high] = (['low', 'high'] as const).map((end) =>
      withKeywordInError(`${keyword}_${end}`, () => {
        const names = columnNames(table, options[`${keyword}_${end}`] ?? []);
        if (names.length > plotted.length) {
          throw new ChartError(
            'bad-keyword',
            `There are ${names.length} columns, and ${keyword} has ${plotted.length}. Give one for each.`,
          );
        }
        const name = names[plotted.indexOf(own)];
        return name && table.numbers(name).name;
      }),
    );
    if (low ?? high) found[side] = { low: low ?? own, high: high ?? own };
  }
  return found;
}

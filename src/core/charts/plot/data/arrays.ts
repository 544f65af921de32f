import type { Say } from '../../../format/words.js';
import { ChartError } from '../../../chart-error.js';
import { withColumns } from '../../../input/columns/table.js';
import { isList, unwrap } from '../../../input/lists.js';
import { tableBuilder } from '../../../input/readers/records.js';
import type { ShapedData } from '../../../input/shaping.js';
import type { Column, Table } from '../../../input/types.js';
import type { Spec } from '../../../keywords/keyword.js';
import { fromJson } from '../../../keywords/values.js';
import type { FigureOptions } from '../keywords/figure-keywords.js';

/** The table and the keywords that stand for `x` and `y` given as arrays of values. */
export function tableOfArrays(
  data: ShapedData,
  options: FigureOptions,
  say: Say,
): { table: Table; keywords: Spec } {
  const given = (axis: 'x' | 'y'): unknown =>
    unwrap(fromJson(options[`${axis}_data`] ?? options[axis]));
  const [x, y] = [given('x'), given('y')];
  if (data.isTable) return arraysBeside(data.whole(), { x, y }, options);

  const [xs, ys] = [setsOf(x), setsOf(y)];
  const count = Math.max(xs.length, ys.length);
  const rows = { x: [] as unknown[], y: [] as unknown[], Set: [] as string[] };
  const keywords = { x: xs.length ? 'x' : '', y: ys.length ? 'y' : '' };
  if (count === 1) {
    const columns = { ...(xs[0] && { x: xs[0] }), ...(ys[0] && { y: ys[0] }) };
    return { table: tableOf(columns, options), keywords };
  }
  // Sets may differ in length, so they go one under the other.
  for (let set = 0; set < count; set++) {
    const [across, up] = [xs, ys].map(
      (sets) => sets[sets.length > 1 ? set : 0],
    );
    const { length } = across ?? up;
    if (
      (xs.length && across?.length !== length) ||
      (ys.length && up?.length !== length)
    ) {
      throw new ChartError(
        'bad-data',
        `Set ${set + 1} of x and of y differ in length. Give each x a y.`,
      );
    }
    for (let row = 0; row < length; row++) {
      rows.x.push(across?.[row]);
      rows.y.push(up?.[row]);
      rows.Set.push(say('Set {number}', { number: set + 1 }));
    }
  }
  return {
    table: tableOf(rows, options),
    keywords: {
      ...keywords,
      legend: 'Set',
      legend_title: options.legend_title ?? '',
    },
  };
}

/** Beside a table, an array is the names of columns, such as years, or else a further column. */
function arraysBeside(
  table: Table,
  given: Record<'x' | 'y', unknown>,
  options: FigureOptions,
): { table: Table; keywords: Spec } {
  const keywords: Record<string, unknown> = {};
  const columns: Column[] = [];
  for (const axis of ['x', 'y'] as const) {
    const values = given[axis];
    if (options[`${axis}_data`] === undefined || !isList(values)) continue;
    const names =
      values.length <= table.names.length
        ? Array.from(values, String)
        : undefined;
    if (names?.every((name) => table.find(name))) {
      keywords[axis] = names;
      continue;
    }
    const name = (keywords[axis] = table.find(axis) ? `${axis} values` : axis);
    columns.push(columnBeside(table, name, values, options));
  }
  return { table: withColumns(table, columns), keywords };
}

/** An array as a column with one value for each row of a table. */
export function columnBeside(
  table: Table,
  name: string,
  values: ArrayLike<unknown>,
  options: FigureOptions,
): Column {
  if (values.length === table.length)
    return tableOf({ [name]: values }, options).column(name);
  throw new ChartError(
    'bad-data',
    `${name} has ${values.length} values, but the table has ${table.length} rows. Give one for each row, or name a column.`,
  );
}

function setsOf(value: unknown): ArrayLike<unknown>[] {
  if (!isList(value)) return [];
  return isList(value[0])
    ? Array.from(value as ArrayLike<ArrayLike<unknown>>)
    : [value];
}

function tableOf(
  columns: object,
  { decimal, date_format }: FigureOptions,
): Table {
  const build = tableBuilder(columns, { decimal, date_format });
  if (build) return build();
  throw new ChartError(
    'bad-data',
    'x and y must be arrays of numbers, dates or names.',
  );
}

import type { Warn } from '../../../chart-error.js';
import { groupRows, takeRows } from '../../../input/columns/table.js';
import { strayRow } from '../../../input/meaning/roles.js';
import type { Table } from '../../../input/types.js';
import { quoted } from '../../../suggest.js';
import { AXES } from '../keywords/axis-keywords.js';
import type { FigureOptions } from '../keywords/figure-keywords.js';
import type { Kind } from '../kind.js';
import { MAX_PANELS, MAX_SERIES, refuseOver } from '../limits.js';
import { columnsOf, type Columns } from './columns.js';
import { groupsOf, ordered } from './grouping.js';
import { transformed } from './transforms.js';

/** What tells a series from the others in a figure. */
export interface SeriesName {
  readonly key: string;
  /** Its value of the legend columns. */
  readonly value?: string;
  /** The plotted columns that its legend entry names. */
  readonly columns: readonly string[];
}

export interface SeriesRows extends SeriesName {
  readonly table: Table;
  readonly x?: string;
  readonly y?: string;
  readonly secondary: boolean;
}

/** The rows of one panel. A blank one has no series. */
export interface Facet {
  readonly table: Table;
  readonly x: readonly string[];
  readonly y: readonly string[];
  /** Its values of the `row`, `col` and `wrap` columns. */
  readonly values: Readonly<Record<'row' | 'col' | 'wrap', string | undefined>>;
  readonly series: readonly SeriesRows[];
}

/** A plot's rows, grouped into panels and series. */
export interface Split {
  readonly table: Table;
  readonly columns: Columns;
  /** Row by row. */
  readonly facets: readonly Facet[];
  /** Undefined where panels wrap. */
  readonly ncol?: number;
  /** In the legend's order. */
  readonly names: readonly SeriesName[];
}

/** One row, column or wrapped panel: a value to match, or one of the plotted columns. */
interface Level {
  readonly value?: string;
  readonly x?: string[];
  readonly y?: string[];
}

export function unsplit(table: Table): Split {
  const none = { x: [], y: [] };
  const name = { key: 'series', columns: [] };
  const values = { row: undefined, col: undefined, wrap: undefined };
  return {
    table,
    columns: {
      ...none,
      z: [],
      groups: [],
      legend: [],
      fig_groups: [],
      row: [],
      col: [],
      wrap: [],
      listed: {},
    },
    facets: [
      {
        table,
        ...none,
        values,
        series: [{ ...name, table, secondary: false }],
      },
    ],
    ncol: 1,
    names: [name],
  };
}

const joined = (labels: readonly string[]): string => labels.join(' | ');

export function splitTable(
  source: Table,
  options: FigureOptions,
  kind: Kind,
  warn: Warn,
): Split {
  const plain = {
    table: source,
    columns: withoutEmptyGroups(source, columnsOf(source, options, kind), warn),
  };
  if (kind.drawsQuantiles)
    warnOfSpoiltNumbers(source, plain.columns.y, options, warn);
  const isTransformed = AXES.some(
    (axis) => options[`trans_${axis}`] !== undefined,
  );
  const { table, columns } = isTransformed
    ? transformed(plain.table, plain.columns, options, kind)
    : plain;
  const valuesOf = (names: readonly string[]): (string | undefined)[] =>
    names.length
      ? groupsOf(table, names, options, warn).map((group) =>
          joined(group.labels),
        )
      : [undefined];
  const [rows, cols, wraps] = (['row', 'col', 'wrap'] as const).map(
    (facet): Level[] => {
      const axis = columns.listed[facet];
      if (axis && columns[axis].length)
        return columns[axis].map((name) => ({ [axis]: [name] }));
      return valuesOf(columns[facet]).map((value) => ({ value }));
    },
  );
  refuseOver(
    MAX_PANELS,
    rows.length * cols.length * wraps.length,
    'panels',
    'Give row, col or wrap a column with fewer values, or filter the rows.',
  );
  const legendValues = ordered(
    valuesOf(columns.legend) as string[],
    options.legend_order,
  );
  const pairCount = (columns.x.length || 1) * (columns.y.length || 1);
  refuseOver(
    MAX_SERIES,
    legendValues.length * pairCount,
    'series',
    'Give legend a column with fewer values, or use color_by.',
  );

  const panelTables = tablesBy(table, [
    ...columns.row,
    ...columns.col,
    ...columns.wrap,
  ]);
  const names = new Map<string | undefined, Map<string, SeriesName>>(
    legendValues.map((value) => [value, new Map()]),
  );
  const facetOf = (row: Level, col: Level, wrap: Level): Facet => {
    const values = { row: row.value, col: col.value, wrap: wrap.value };
    const { x, y } = { ...columns, ...row, ...col, ...wrap };
    const own = panelTables.get(
      joined(Object.values(values).filter((value) => value !== undefined)),
    );
    const seriesTables = own && tablesBy(own, columns.legend);
    const series = legendValues.flatMap((value) => {
      const rowsOfValue = seriesTables?.get(value ?? '');
      return rowsOfValue
        ? seriesOf(
            rowsOfValue,
            value,
            { x: kind.wholeX ? x.slice(0, 1) : x, y },
            options,
          )
        : [];
    });
    for (const one of series) names.get(one.value)?.set(one.key, one);
    return {
      table: own ?? takeRows(table, new Int32Array()),
      x,
      y,
      values,
      series,
    };
  };
  const facets = rows.flatMap((row) =>
    cols.flatMap((col) => wraps.map((wrap) => facetOf(row, col, wrap))),
  );
  return {
    table,
    columns,
    facets,
    ncol: columns.wrap.length || columns.listed.wrap ? undefined : cols.length,
    names: [...names.values()].flatMap((byKey) => [...byKey.values()]),
  };
}

/** Among several columns of `groups`, an empty one would leave out every row. */
function withoutEmptyGroups(
  table: Table,
  columns: Columns,
  warn: Warn,
): Columns {
  if (columns.groups.length < 2) return columns;
  const isEmpty = (name: string): boolean =>
    table.categories(name).codes.every((code) => code < 0);
  const empty = columns.groups.filter(isEmpty);
  if (!empty.length || empty.length === columns.groups.length) return columns;
  warn(`groups leaves out ${empty.map(quoted).join(' and ')}, with no values.`);
  return {
    ...columns,
    groups: columns.groups.filter((name) => !empty.includes(name)),
  };
}

/** Numbers with too many words among them make an axis of names, which is seldom meant. */
function warnOfSpoiltNumbers(
  table: Table,
  names: readonly string[],
  { column_types = {} }: FigureOptions,
  warn: Warn,
): void {
  const typed = Object.keys(column_types).map((name) => table.find(name));
  for (const name of names.filter((one) => !typed.includes(one))) {
    const row = strayRow(table, name);
    if (row >= 0)
      warn(
        `Column ${quoted(name)} is drawn as names, since many of its cells are no numbers, such as ${quoted(table.written(name, row))}. Set column_types to read it as a number or a category.`,
      );
  }
}

/** With nothing to group by, the table itself and no copy. */
function tablesBy(table: Table, names: readonly string[]): Map<string, Table> {
  if (!names.length) return new Map([['', table]]);
  const groups = groupRows(table, names, { sort: false });
  return new Map(
    groups.map(({ labels, rows }) => [joined(labels), takeRows(table, rows)]),
  );
}

/** One series for each pair of an x and a y column. */
function seriesOf(
  table: Table,
  value: string | undefined,
  { x: xs, y: ys }: Pick<Facet, 'x' | 'y'>,
  options: FigureOptions,
): SeriesRows[] {
  const orNone = (names: readonly string[]): readonly (string | undefined)[] =>
    names.length ? names : [undefined];
  return orNone(xs).flatMap((x, across) =>
    orNone(ys).map((y, up) => {
      const named = xs.length > 1 ? [y, x] : ys.length > 1 ? [y] : [];
      const columns = named.filter((name) => name !== undefined);
      const key = joined([value ?? [], columns].flat()) || 'series';
      const secondary =
        (options.twin_x && up > 0) || (options.twin_y && across > 0);
      return { key, value, columns, table, x, y, secondary };
    }),
  );
}

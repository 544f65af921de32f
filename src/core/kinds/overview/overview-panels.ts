import type { SubPlot } from '../../charts/plot/kind.js';
import { groupRows, takeRows, withColumns } from '../../input/columns/table.js';
import type { Table } from '../../input/types.js';
import type { Spec } from '../../keywords/keyword.js';
import { quoted } from '../../suggest.js';
import { givenCategory, NO_COLUMNS } from '../analysis/column-roles.js';
import { numbersColumn } from '../analysis/derived-table.js';
import type { AnalysisSource } from '../analysis/keywords.js';
import { countsPlot } from '../analysis/small-plots/counts-panel.js';
import { histogramPlot } from '../analysis/small-plots/histogram-panel.js';
import { chosenCounts } from '../analysis/small-plots/value-counts.js';
import type { ColumnUse } from './overview-columns.js';

/** A name for a column of counts that the table doesn't use. */
function countName(table: Table): string {
  return table.find('Count') ? 'Count of rows' : 'Count';
}

/** The panel of one column. With no `kind`, numbers are binned and names counted. */
export function columnPlot(
  source: AnalysisSource,
  table: Table,
  column: string,
  use: ColumnUse,
  kind: string,
): SubPlot {
  const isBars = kind === 'bar' || kind === 'barh';
  const isCounted = source.options.counts || use !== 'numbers';
  if (
    kind === 'counts' ||
    (isCounted && (!kind || (!isBars && table.typeOf(column) === 'text')))
  ) {
    return countsPlot(source, table, column);
  }
  if (!kind) return histogramPlot(source, table, column);
  if (isBars) {
    const counts = source.remember(
      `count table ${column}`,
      () => countTable(source, table, column),
      [table],
    );
    const range = kind === 'bar' ? 'x_range' : 'y_range';
    const order = { [range]: counts.categories(column).labels, stacked: true };
    return handedOn(
      counts,
      source.labelOf(column),
      { kind, x: [column], y: countName(table), ...order },
      { [kind === 'bar' ? 'label_x' : 'label_y']: '' },
    );
  }
  const axis = /^box(plot)?$/.test(kind) ? 'y' : 'x';
  return handedOn(
    table,
    source.labelOf(column),
    { kind, [axis]: [column] },
    { [`label_${axis}`]: '' },
  );
}

/** The rows of the chosen values, value by value, each counting 1, for a bar chart to sum. */
function countTable(
  source: AnalysisSource,
  table: Table,
  column: string,
): Table {
  const { shown, all } = chosenCounts(source, table, column);
  if (
    shown.length < all.length &&
    !source.options.top_counts &&
    !source.options.min_counts
  ) {
    source.context.warn(
      `Only the ${shown.length} commonest of the ${all.length} values of ${quoted(column)} are drawn. Set top_counts for more.`,
    );
  }
  const rowsOf = new Map(shown.map(({ label }) => [label, [] as number[]]));
  const { codes, labels } = table.categories(column);
  codes.forEach((code, row) => rowsOf.get(labels[code])?.push(row));
  const rows = Int32Array.from([...rowsOf.values()].flat());
  return withColumns(takeRows(table, rows), [
    numbersColumn(countName(table), new Float64Array(rows.length).fill(1)),
  ]);
}

/** The panel of two columns. With no kind given, their types choose one. */
export function pairPlot(
  source: AnalysisSource,
  table: Table,
  [x, y]: readonly string[],
  given: string,
): SubPlot {
  const title = source.context.say('{y} by {x}', {
    y: source.labelOf(y),
    x: source.labelOf(x),
  });
  const [across, up] = [x, y].map((name) => table.typeOf(name));
  // With many rows for each time, a line would zigzag between them.
  const isSeries =
    across === 'time' &&
    source.remember(`series ${x}`, () => isOncePerTime(source, table, x), [
      table,
    ]);
  const byType =
    across === 'text'
      ? up === 'text'
        ? 'heatmap'
        : 'boxplot'
      : isSeries
        ? 'line'
        : 'scatter';
  const kind = given || byType;
  const order = source.options.sort_by ? { sort: false } : {};
  if (/^box(plot)?$/.test(kind))
    return handedOn(table, title, { kind, y: [y], groups: [x], ...order });
  if (kind === 'heatmap') {
    const counts = source.remember(
      `pairs ${JSON.stringify([x, y])}`,
      () => pairCounts(table, x, y),
      [table],
    );
    const ungrouped = { legend: '', color_by: '' };
    return handedOn(
      counts,
      title,
      { kind, x: [x], y: [y], z: countName(table), ...ungrouped, ...order },
      { cbar: false, cmap: 'Blues', data_labels: true },
    );
  }
  const dots = {
    marker_size: 4,
    marker_fill: true,
    marker_edge_width: 0,
    marker_alpha: 0.6,
  };
  return handedOn(
    table,
    title,
    { kind, x: [x], y: [y], ...order },
    kind === 'scatter' ? dots : {},
  );
}

function isOncePerTime(
  source: AnalysisSource,
  table: Table,
  time: string,
): boolean {
  const keys = [time, givenCategory(source) ?? []].flat();
  return groupRows(table, keys, { sort: false }).every(
    ({ rows }) => rows.length === 1,
  );
}

/** A row for each pair of values that occurs, with its count. */
function pairCounts(table: Table, x: string, y: string): Table {
  const groups = groupRows(table, [x, y], { sort: false });
  const firsts = takeRows(
    table,
    Int32Array.from(groups, ({ rows }) => rows[0]),
  );
  return withColumns(firsts, [
    numbersColumn(
      countName(table),
      groups.map(({ rows }) => rows.length),
    ),
  ]);
}

function handedOn(
  table: Table,
  title: string,
  keywords: Spec,
  defaults: Spec = {},
): SubPlot {
  return {
    table,
    title,
    keywords: { ...NO_COLUMNS, ...keywords },
    defaults: { label_font_size: 12, ...defaults },
  };
}

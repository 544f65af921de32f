import { ChartError } from '../../../../chart-error.js';
import { cellText, takeRows } from '../../../../input/table.js';
import type { Table } from '../../../../input/types.js';
import type { Spec } from '../../../../keywords/keyword.js';
import { quoted } from '../../../../suggest.js';
import type { SubPlot, SubPlotGrid } from '../../kind.js';
import { givenCategory, namesIn, NO_COLUMNS } from './column-roles.js';
import {
  chosenCounts,
  COUNT_LINE,
  countsPlot,
  MOST_COUNTS,
} from './counts-panel.js';
import { numbersColumn, withColumns } from './derived-table.js';
import { histogramPlot } from './histogram-panel.js';
import type { AnalysisSource } from './keywords.js';
import {
  askedPanels,
  MOST_OVERVIEW_COLUMNS,
  sortedRows,
  useOf,
  type ColumnUse,
} from './overview-columns.js';
import { panelGrid } from './panel-grid.js';
import { counted } from './wording.js';

const COUNT = 'Count of rows';
const USUAL_BARS = 12;

export function compose(source: AnalysisSource): SubPlotGrid {
  const { options, context } = source;
  const table = source.remember('sorted', () => sortedRows(source));
  const { panels, uses, skipped } = source.remember(
    'panels',
    () => choosePanels(source, table),
    [table],
  );
  const { kinds = [], titles = [] } = options;
  if (kinds.length > 1 && kinds.length !== panels.length) {
    throw new ChartError(
      'bad-keyword',
      `kinds lists ${kinds.length} kinds for ${panels.length} panels. Give one kind, or one for each panel.`,
    );
  }

  const category = givenCategory(source);
  const plots = panels.map((columns, at) => {
    const kind = (kinds[at] ?? kinds[0] ?? '')
      .toLowerCase()
      .replace(/^auto$/, '');
    if (kind === 'overview')
      throw new ChartError(
        'bad-keyword',
        'kinds can’t list overview itself. Use hist, bar, barh, boxplot, scatter or line.',
      );
    const plot =
      columns.length > 1
        ? pairPlot(source, table, columns, kind)
        : columnPlot(source, table, columns[0], uses[at], kind);
    const grouping = {
      legend: options.legend || (options.category && category),
      ...(plot.layout && { color_by: '', legend: category }),
    };
    return {
      ...plot,
      title: titles[at] ?? plot.title,
      keywords: { ...grouping, ...plot.keywords },
    };
  });

  const lines = Math.min(
    MOST_COUNTS,
    options.top_counts ?? options.min_counts ?? 0,
  );
  const size = `${counted(table.length, 'row', context.locale)} and ${counted(table.names.length, 'column', context.locale)}.`;
  return panelGrid(source, plots, lines * COUNT_LINE, {
    subtitle: [size, ...skipped].join(' '),
  });
}

interface Choice {
  readonly panels: readonly string[][];
  /** Of each panel's first column. */
  readonly uses: readonly ColumnUse[];
  /** Sentences about the columns that have no panel. */
  readonly skipped: readonly string[];
}

function choosePanels(source: AnalysisSource, table: Table): Choice {
  const { options, context } = source;
  const asked = askedPanels(source);
  if (asked)
    return {
      panels: asked,
      uses: asked.map(([name]) => useOf(source, table, name)),
      skipped: [],
    };

  const left = namesIn(table, options.index, options.exclude);
  const names = table.names.filter((name) => !left.includes(name));
  if (names.length > MOST_OVERVIEW_COLUMNS) {
    context.warn(
      `The overview shows the first ${MOST_OVERVIEW_COLUMNS} of ${names.length} columns. Choose others with columns_to_plot.`,
    );
  }
  const all = names
    .slice(0, MOST_OVERVIEW_COLUMNS)
    .map((name) => ({ name, use: useOf(source, table, name) }));
  const telling = all.filter(({ use }) => use === 'numbers' || use === 'names');
  const isListed = (options.kinds?.length ?? 0) > 1 || options.titles?.length;
  const shown = telling.length > 0 && !isListed ? telling : all;

  const sentence = (
    use: ColumnUse,
    opening: string,
    detail?: (name: string) => string,
  ): string[] => {
    const found = all.filter(
      (column) => column.use === use && !shown.includes(column),
    );
    const listed = found
      .slice(0, 8)
      .map(
        ({ name }) =>
          source.labelOf(name) + (detail ? ` (${detail(name)})` : ''),
      );
    const more =
      found.length > listed.length
        ? ` and ${found.length - listed.length} more`
        : '';
    return found.length > 0 ? [`${opening}: ${listed.join(', ')}${more}.`] : [];
  };
  const first = (name: string): string =>
    cellText(table.categories(name), 0).replace(/(?<=^.{24}).+/su, '…');
  return {
    panels: shown.map(({ name }) => [name]),
    uses: shown.map(({ use }) => use),
    skipped: [
      ...sentence('identifier', 'Different in every row', (name) =>
        `${first(name)}, …`.replace('…, …', '…'),
      ),
      ...sentence('constant', 'The same in every row', first),
      ...sentence('empty', 'Empty'),
    ],
  };
}

function columnPlot(
  source: AnalysisSource,
  table: Table,
  column: string,
  use: ColumnUse,
  kind: string,
): SubPlot {
  const isCounted = source.options.counts || use !== 'numbers';
  if (
    kind === 'counts' ||
    (isCounted &&
      (!kind || (kind === 'hist' && table.typeOf(column) === 'text')))
  ) {
    return countsPlot(source, table, column);
  }
  if (!kind) return histogramPlot(source, table, column);
  if (kind === 'bar' || kind === 'barh') {
    const counts = source.remember(
      `count table ${column}`,
      () => countTable(source, table, column),
      [table],
    );
    const order = { sort: false, stacked: true };
    return handedOn(
      counts,
      source.labelOf(column),
      { kind, x: [column], y: COUNT, ...order },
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
  const { shown, all } = chosenCounts(source, table, column, USUAL_BARS);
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
    numbersColumn(COUNT, new Float64Array(rows.length).fill(1)),
  ]);
}

function pairPlot(
  source: AnalysisSource,
  table: Table,
  [x, y]: readonly string[],
  given: string,
): SubPlot {
  const title = `${source.labelOf(y)} by ${source.labelOf(x)}`;
  const [across, up] = [x, y].map((name) => table.typeOf(name));
  const byType =
    across === 'text'
      ? up === 'text'
        ? 'heatmap'
        : 'boxplot'
      : across === 'time'
        ? 'line'
        : 'scatter';
  const kind = given || byType;
  const order = source.options.sort_by ? { sort: false } : {};
  if (/^box(plot)?$/.test(kind))
    return handedOn(table, title, { kind, y: [y], groups: [x], ...order });
  if (kind === 'heatmap') {
    const counts = source.remember(
      'ones',
      () =>
        withColumns(table, [
          numbersColumn(COUNT, new Float64Array(table.length).fill(1)),
        ]),
      [table],
    );
    return handedOn(counts, title, {
      kind,
      x: [x],
      y: [y],
      z: COUNT,
      legend: '',
      color_by: '',
      ...order,
    });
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

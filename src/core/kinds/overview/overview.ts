import { listed } from '../../format/listing.js';
import type { Voice } from '../../format/words.js';
import { ChartError } from '../../chart-error.js';
import type { SubPlotGrid } from '../../charts/plot/kind.js';
import { cellText } from '../../input/columns/table.js';
import type { Table } from '../../input/types.js';
import { givenCategory, namesIn } from '../analysis/column-roles.js';
import type { AnalysisSource } from '../analysis/keywords.js';
import { panelGrid } from '../analysis/small-plots/panel-grid.js';
import { rowCount } from '../analysis/wording.js';
import {
  askedPanels,
  MOST_OVERVIEW_COLUMNS,
  sortedRows,
  useOf,
  type ColumnUse,
} from './overview-columns.js';
import { columnPlot, pairPlot } from './overview-panels.js';

const MOST_NAMED_SKIPS = 6;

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
      legend: category && [category],
      ...((plot.layout ?? category) && { color_by: '' }),
    };
    return {
      ...plot,
      title: titles[at] ?? plot.title,
      keywords: { ...grouping, ...plot.keywords },
    };
  });

  const isCounting = plots.every((plot) => plot.layout);
  const { say } = context;
  const count = table.names.length;
  const size = say(
    isCounting
      ? '{rows} and {columns}; bars count rows.'
      : '{rows} and {columns}.',
    {
      rows: rowCount(table.length, say),
      columns:
        count === 1 ? say('1 column') : say('{count} columns', { count }),
    },
  );
  return panelGrid(source, plots, {
    subtitle:
      skipped.length > 0
        ? `${size} ${say('Not drawn: {list}.', { list: skipped.join('; ') })}`
        : size,
  });
}

interface Choice {
  readonly panels: readonly string[][];
  /** Of each panel's first column. */
  readonly uses: readonly ColumnUse[];
  /** The columns that have no panel, and why. */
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

  const reasons = new Map<string, string[]>();
  for (const { name, use } of all.filter((column) => !shown.includes(column))) {
    const reason = reasonToSkip(table, name, use, context);
    reasons.set(reason, [...(reasons.get(reason) ?? []), source.labelOf(name)]);
  }
  return {
    panels: shown.map(({ name }) => [name]),
    uses: shown.map(({ use }) => use),
    skipped: [...reasons].map(
      ([reason, labels]) =>
        `${listed(labels, MOST_NAMED_SKIPS, context.say)} (${reason})`,
    ),
  };
}

function reasonToSkip(
  table: Table,
  column: string,
  use: ColumnUse,
  { say }: Voice,
): string {
  if (use === 'empty') return say('empty');
  if (use === 'identifier') return say('different in every row');
  const value = cellText(table.categories(column), 0);
  return value.length > 30
    ? say('the same in every row')
    : say('always {value}', { value });
}

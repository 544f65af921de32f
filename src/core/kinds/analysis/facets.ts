import { ChartError } from '../../chart-error.js';
import { groupsOf } from '../../charts/plot/data/grouping.js';
import type { Range, SubPlot, SubPlotGrid } from '../../charts/plot/kind.js';
import { MAX_PANELS, refuseOver } from '../../charts/plot/limits.js';
import { takeRows } from '../../input/columns/table.js';
import type { Table } from '../../input/types.js';
import type { Spec } from '../../keywords/keyword.js';
import { withKeywordInError, withKeywords } from '../../keywords/options.js';
import { extent } from '../../stats/moments.js';
import { quoted } from '../../suggest.js';
import { givenCategory, guessCategory, namesIn } from './column-roles.js';
import type { AnalysisSource } from './keywords.js';

/** One analysis of one table. */
export interface AnalysisPlot extends SubPlot {
  /** What an axis must hold, so that the panels of several groups can be drawn to one scale. */
  readonly reach?: { readonly axis: 'x' | 'z'; readonly range: Range };
}

interface FacetRows {
  readonly title: string;
  /** Undefined for a pair of `row` and `col` values that no row has. */
  readonly table?: Table;
}

const FACETS = ['row', 'col', 'wrap'] as const;
const NO_FACETS = { row: '', col: '', wrap: '' };
const BLANK: SubPlot = {
  keywords: { ...NO_FACETS, x: '', y: '', legend: '', color_by: '' },
  layout: () => ({ bare: true, draw: () => ({}) }),
};

/** Runs an analysis on the rows of each value of `row`, `col` or `wrap`, in a panel of its own. `compares` says that it needs a category. */
export function inPanels(
  source: AnalysisSource,
  analyse: (source: AnalysisSource) => AnalysisPlot,
  compares = false,
): SubPlot | SubPlotGrid {
  const { options, context } = source;
  if (!FACETS.some((name) => options[name]?.length)) return analyse(source);
  if (options.linkage ?? options.components) {
    throw new ChartError(
      'bad-keyword',
      `${options.linkage ? 'linkage' : 'components'} is the result of one analysis, so it can't be split by row, col or wrap. Remove one of them.`,
    );
  }
  const { facets, ncol, columns } = source.remember('facets', () =>
    facetsOf(source),
  );
  const exclude = [...namesIn(source.table, options.exclude), ...columns];
  const whole = { ...source, options: withKeywords(options, { exclude }) };
  // Every panel compares the same groups.
  const category = compares && !givenCategory(whole) && guessCategory(whole);
  const settled = withKeywords(whole.options, category ? { category } : {});

  const results = facets.map(({ table }, at) => {
    if (!table) return undefined;
    try {
      return analyse({
        ...source,
        table,
        options: settled,
        remember: (name, compute, inputs = []) =>
          source.remember(`${at} ${name}`, compute, [
            table,
            category,
            ...inputs,
          ]),
      });
    } catch (error) {
      if (error instanceof ChartError) return error;
      throw error;
    }
  });
  const plots = results.filter(
    (result): result is AnalysisPlot => !!result && !(result instanceof Error),
  );
  if (!plots.length) throw results.find(Boolean);

  const { title, subtitle, filename, ax_size } = plots[0].defaults ?? {};
  const limits = commonLimits(plots);
  return {
    ncol,
    defaults: { title, subtitle, filename, ax_size },
    plots: results.map((result, at) => {
      const { title } = facets[at];
      if (result instanceof Error)
        context.warn(
          `The panel of ${quoted(title)} is blank. ${result.message}`,
        );
      if (!result || result instanceof Error) return { ...BLANK, title };
      return {
        ...result,
        title,
        keywords: { ...result.keywords, ...NO_FACETS },
        defaults: { ...result.defaults, ...limits },
      };
    }),
  };
}

function facetsOf({ table, options, context, labelOf }: AnalysisSource): {
  facets: FacetRows[];
  ncol?: number;
  columns: string[];
} {
  const [row, col, wrap] = FACETS.map((name) =>
    withKeywordInError(name, () => namesIn(table, options[name])),
  );
  if (wrap.length && row.length + col.length) {
    throw new ChartError(
      'bad-keyword',
      "wrap can't go with row or col. Remove one of them.",
    );
  }
  const columns = [...row, ...col, ...wrap];
  const rowsOf = new Map(
    groupsOf(table, columns, options, context.warn).map(({ labels, rows }) => [
      JSON.stringify(labels),
      rows,
    ]),
  );
  const [downs, acrosses] = [row, [...col, ...wrap]].map((names) =>
    groupsOf(table, names, options).map(({ labels }) => labels),
  );
  const count = downs.length * acrosses.length;
  refuseOver(MAX_PANELS, count, 'panels', 'Use a column with fewer values.');
  const facets = downs.flatMap((down) =>
    acrosses.map((across): FacetRows => {
      const labels = [...down, ...across];
      const rows = rowsOf.get(JSON.stringify(labels));
      const names = labels.map(
        (label, at) => `${labelOf(columns[at])}: ${label}`,
      );
      return { title: names.join(', '), table: rows && takeRows(table, rows) };
    }),
  );
  return { facets, columns, ncol: wrap.length ? undefined : acrosses.length };
}

function commonLimits(plots: readonly AnalysisPlot[]): Spec {
  const axis = plots[0].reach?.axis;
  const [low, high] = extent(plots.flatMap(({ reach }) => reach?.range ?? []));
  return axis && low < high
    ? { [`${axis}min`]: low, [`${axis}max`]: high }
    : {};
}

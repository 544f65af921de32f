import { ChartError } from '../../chart-error.js';
import type { SubPlotGrid } from '../../charts/plot/kind.js';
import { roughNumber } from '../../format/number-format.js';
import { takeRows, withColumns } from '../../input/columns/table.js';
import type { Table } from '../../input/types.js';
import { isGiven } from '../../keywords/options.js';
import { mix } from '../../scene/color.js';
import { pickVariables } from '../../stats/observations.js';
import { separate } from '../../stats/separate.js';
import { cutOf, treeOf } from '../analysis/clustering.js';
import { givenCategory, variableOptions } from '../analysis/column-roles.js';
import { labelsColumn } from '../analysis/derived-table.js';
import type { AnalysisSource } from '../analysis/keywords.js';
import { countsPlot } from '../analysis/small-plots/counts-panel.js';
import { histogramPlot } from '../analysis/small-plots/histogram-panel.js';
import { panelGrid } from '../analysis/small-plots/panel-grid.js';
import {
  valueCounts,
  type ValueCount,
} from '../analysis/small-plots/value-counts.js';
import { rowCount } from '../analysis/wording.js';

/** More can't be told apart in a stack. */
const MOST_CLUSTERS = 40;

/** The rows and the cluster of each; null for none. */
interface Membership {
  readonly table: Table;
  readonly labels: readonly (number | null)[];
  nameOf(label: number): string;
}

export function compose(source: AnalysisSource): SubPlotGrid {
  const { options, context } = source;
  const { locale, say } = context;
  const rest = say('Outliers');
  // A column of labels stands in for the tree, unless a cut of the tree is asked for.
  const isCut = isGiven(options, 'level') || isGiven(options, 'linkage');
  const category = isCut ? undefined : givenCategory(source);
  const tree = category ? undefined : treeOf(source);
  const cut = tree && source.remember('cut', () => cutOf(source, tree), [tree]);
  const variables = source.remember(
    'variables',
    () => pickVariables(source.table, variableOptions(source)).variables,
  );
  const column =
    category ??
    (variables.includes('Cluster') ? 'Cluster of the row' : 'Cluster');

  const { table, sizes } = source.remember(
    'clusters',
    () => {
      const membership =
        tree?.rows && cut
          ? {
              table: takeRows(source.table, Int32Array.from(tree.rows)),
              labels: cut.labels,
              nameOf: (label: number) =>
                say('Cluster {number}', { number: label }),
            }
          : membershipBy(source.table, column);
      return withOutliers(membership, column, options.minimum_population, rest);
    },
    [tree, cut, column],
  );

  const clusters = sizes.filter(({ label }) => label !== rest).length;
  if (clusters > MOST_CLUSTERS) {
    throw new ChartError(
      'limit',
      `There are ${clusters} clusters, and at most ${MOST_CLUSTERS} can be stacked. Raise level or minimum_population, or set criterion="maxclust".`,
    );
  }
  const counts = {
    rows: rowCount(table.length, say),
    clusters:
      clusters === 1
        ? say('1 cluster')
        : say('{count} clusters', { count: clusters }),
  };
  const subtitle =
    cut?.distance === undefined
      ? say('{rows} in {clusters}.', counts)
      : say('{rows} in {clusters}, cut at a distance of {distance}.', {
          ...counts,
          distance: roughNumber(cut.distance, locale),
        });
  const plots = [
    {
      ...countsPlot(source, table, column, sizes),
      title: say('Rows in each cluster'),
    },
    ...variables.map((name) => histogramPlot(source, table, name)),
  ].map((plot, at) => ({
    ...plot,
    title: options.titles?.[at] ?? plot.title,
    keywords: { ...plot.keywords, legend: [column], color_by: '' },
  }));
  return panelGrid(source, plots, {
    subtitle,
    legend_title: category ? undefined : '',
    legend_order: sizes.map(({ label }) => label),
    color_override: { [rest]: mix(context.ground, context.ink, 0.5) },
  });
}

function membershipBy(table: Table, column: string): Membership {
  const names = valueCounts(table, column).map(({ label }) => label);
  const places = new Map(names.map((name, place) => [name, place]));
  const { codes, labels } = table.categories(column);
  return {
    table,
    labels: Array.from(codes, (code) => places.get(labels[code]) ?? null),
    nameOf: (place) => names[place],
  };
}

/** The table with a column of clusters, in which the small ones are one. */
function withOutliers(
  { table, labels, nameOf }: Membership,
  column: string,
  minimumPopulation: number,
  rest: string,
): { table: Table; sizes: ValueCount[] } {
  const {
    clusters,
    outliers,
    labels: kept,
  } = separate([...labels.keys()], labels, { minimumPopulation });
  const names = labels.map(() => rest);
  const sizes = clusters.map((rows, at) => {
    const label = nameOf(kept[at]);
    for (const row of rows) names[row] = label;
    return { label, count: rows.length };
  });
  if (outliers.length > 0) sizes.push({ label: rest, count: outliers.length });
  return { table: withColumns(table, [labelsColumn(column, names)]), sizes };
}

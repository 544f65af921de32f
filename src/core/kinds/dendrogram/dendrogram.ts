import type { SubPlot, SubPlotGrid } from '../../charts/plot/kind.js';
import { formatNumber } from '../../format/number-format.js';
import { cellText, tableOfColumns } from '../../input/columns/table.js';
import type { Table } from '../../input/types.js';
import { isGiven } from '../../keywords/options.js';
import { rowsBehind } from '../../input/columns/rows-behind.js';
import { revised } from '../../keywords/revised.js';
import { cutOf, treeOf, type Cut, type Tree } from '../analysis/clustering.js';
import {
  FEW_CATEGORIES,
  givenCategory,
  namingColumn,
  NO_COLUMNS,
} from '../analysis/column-roles.js';
import { labelsColumn, numbersColumn } from '../analysis/derived-table.js';
import { inPanels, type AnalysisPlot } from '../analysis/facets.js';
import type { AnalysisSource } from '../analysis/keywords.js';
import { placeBranches } from './branches.js';
import { layoutDendrogram, LEAF } from './dendrogram-panel.js';

export function compose(source: AnalysisSource): SubPlot | SubPlotGrid {
  return inPanels(source, treePlot);
}

function treePlot(source: AnalysisSource): AnalysisPlot {
  const { options, context } = source;
  const tree = treeOf(source);
  const branches = source.remember(
    'branches',
    () => placeBranches(tree.merges, options.truncate),
    [tree],
  );
  const cut = source.remember('cut', () => cutOf(source, tree), [tree]);
  const names = source.remember('names', () => leafNames(source, tree), [tree]);
  const category = tree.rows && givenCategory(source);
  const groups = source.remember(
    'groups',
    () => groupTable(source, tree, cut, category),
    [tree, cut, category],
  );
  const legend = groups?.names[0];
  const groupCount = legend ? groups.categories(legend).labels.length : 0;

  return {
    table: groups,
    keywords: { ...NO_COLUMNS, color_by: '', legend: legend ?? '' },
    defaults: {
      ax_size: revised(undefined, [
        Math.min(720, Math.max(320, branches.leaves.length * 40)),
        340,
      ]),
      filename: 'Dendrogram',
      grid_major_x: false,
      ticks_major_x: false,
      auto_scale: false,
      lines_width: 1.4,
      legend_on: groupCount > 0 && groupCount <= 2 * FEW_CATEGORIES,
      ...(category ? {} : { legend_title: '' }),
    },
    layout: (panel) =>
      layoutDendrogram(panel, {
        ...tree,
        ...branches,
        cutAt:
          !category ||
          isGiven(options, 'level') ||
          isGiven(options, 'thresh_factor')
            ? cut.distance
            : undefined,
        isCut: !category,
        rowsOf: (leaves) => {
          const { rows } = tree;
          return rows
            ? rowsBehind(
                source.table,
                leaves.map((leaf) => rows[leaf]),
              )
            : [];
        },
        hasTicks: !options.remove_ticks,
        nameOf: ({ id, size }) =>
          names[id] ?? `(${formatNumber(size, context.locale)})`,
      }),
  };
}

/** Without a column of names, a leaf has its row's number, from 0 as in SciPy. */
function leafNames(source: AnalysisSource, { merges, rows }: Tree): string[] {
  if (!rows)
    return Array.from({ length: merges.length + 1 }, (_, leaf) => `${leaf}`);
  const name = namingColumn(source);
  const column = name === undefined ? undefined : source.table.categories(name);
  return rows.map((row) => (column && cellText(column, row)) || `${row}`);
}

/** The leaves that have a colour, each with its category or cluster. A row alone is no cluster. */
function groupTable(
  source: AnalysisSource,
  { rows }: Tree,
  { labels }: Cut,
  category?: string,
): Table | undefined {
  const sizes = new Int32Array(labels.length + 1);
  for (const label of labels) sizes[label]++;
  const column = category && source.table.categories(category);
  const groups = labels.map((label, leaf) => {
    if (column && rows) return cellText(column, rows[leaf]);
    return sizes[label] > 1
      ? source.context.say('Cluster {number}', { number: label })
      : '';
  });
  const leaves = groups.flatMap((group, leaf) => (group ? leaf : []));
  if (leaves.length === 0) return undefined;
  return tableOfColumns([
    labelsColumn(category ?? 'Cluster', groups.filter(Boolean)),
    numbersColumn(LEAF, leaves),
  ]);
}

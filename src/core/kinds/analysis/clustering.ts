import { ChartError } from '../../chart-error.js';
import { fromJson } from '../../keywords/values.js';
import { checkLinkage, clusterLabels } from '../../stats/cluster-labels.js';
import { linkColumns, type Merge } from '../../stats/linkage.js';
import { extent } from '../../stats/moments.js';
import { completeRows } from '../../stats/observations.js';
import { zScores } from '../../stats/scale.js';
import { variableOptions } from './column-roles.js';
import type { AnalysisSource } from './keywords.js';

export interface Tree {
  readonly merges: readonly Merge[];
  /** The table's row for each leaf; undefined for a `linkage` with no table. */
  readonly rows?: readonly number[];
}

/** The given `linkage`, or else that of the table's complete rows. */
export function treeOf(source: AnalysisSource): Tree {
  const { options } = source;
  const given = source.remember('given tree', () => givenTree(source));
  if (given) return given;
  const { rows, columns, variables } = source.remember('observations', () =>
    completeRows(source.table, variableOptions(source)),
  );
  // Keyed by the variables, so that changing the legend does not cluster again.
  const merges = source.remember(
    'merges',
    () =>
      linkColumns(
        options.scale ? columns.map(zScores) : columns,
        options.method,
      ),
    [JSON.stringify(variables)],
  );
  return source.remember('tree', () => ({ merges, rows }), [merges, rows]);
}

function givenTree(source: AnalysisSource): Tree | undefined {
  const merges = fromJson(source.options.linkage);
  if (!merges) return undefined;
  checkLinkage(merges);
  if (!source.data?.isTable) return { merges };

  const leaves = merges.length + 1;
  const rows =
    source.table.length === leaves
      ? Array.from({ length: leaves }, (_, row) => row)
      : completeRows(source.table, variableOptions(source)).rows;
  if (rows.length === leaves) return { merges, rows };
  throw new ChartError(
    'bad-data',
    `linkage joins ${leaves} rows, and the table has ${source.table.length}. Give the table that was clustered, or leave linkage out.`,
  );
}

export interface Cut {
  /** Each leaf's cluster, from 1. */
  readonly labels: readonly number[];
  /** Where the tree is cut, if by distance. */
  readonly distance?: number;
}

export function cutOf({ options }: AnalysisSource, { merges }: Tree): Cut {
  const { criterion } = options;
  if (options.level === undefined && criterion !== 'distance') {
    throw new ChartError(
      'bad-keyword',
      `criterion="${criterion}" needs a level, such as level="3".`,
    );
  }
  const [, greatest] = extent(merges.map((merge) => merge[2]));
  const level = options.level ?? options.thresh_factor * greatest;
  return {
    labels: clusterLabels(merges, level, { criterion }),
    distance: criterion === 'distance' ? level : undefined,
  };
}

import { takeRows } from '../../../input/columns/table.js';
import type { Table } from '../../../input/types.js';
import type { LayoutContext } from '../../../layout/context.js';
import type { FigureOptions } from '../keywords/figure-keywords.js';
import { MAX_FIGURES, refuseOver } from '../limits.js';
import { labelOf } from './column-labels.js';
import { namedColumns } from './columns.js';
import { groupsOf } from './grouping.js';

/** The rows of each figure of `fig_groups`, and its values as `Name=value`. */
export function figureGroups(
  table: Table,
  options: FigureOptions,
  context: LayoutContext,
): { table: Table; where: string[] }[] {
  const names = namedColumns(table, options, 'fig_groups');
  const groups = context.remember(
    'figures',
    [table, names.join()],
    options,
    () => {
      const found = groupsOf(table, names, options, context.warn);
      refuseOver(
        MAX_FIGURES,
        found.length,
        'figures',
        'Give fig_groups a column with fewer values.',
      );
      return found.map(({ labels, rows }) => ({
        labels,
        table: takeRows(table, rows),
      }));
    },
  );
  return groups.map((group) => ({
    table: group.table,
    where: names.map(
      (name, at) => `${labelOf(options, name)}=${group.labels[at]}`,
    ),
  }));
}

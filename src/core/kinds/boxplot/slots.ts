import type { Panel } from '../../charts/plot/kind.js';
import { median } from '../../stats/quantiles.js';
import { bySize, sortKeys } from '../samples/ranking.js';
import { checkGroupCount, groupsOf } from '../samples/samples.js';
import type { boxKeywords } from './keywords.js';

export type BoxPanel = Panel<typeof boxKeywords>;
export type BoxOptions = BoxPanel['options'];

/** The place of one box. Slot i lies at x = i + 1. */
export interface Slot {
  /** Its value of each `groups` column. */
  readonly group: readonly string[];
  /** Its y column's place in `panel.y`. */
  readonly column: number;
}

/** Neighbouring slots that have the same label, and the same labels above it. */
export interface Span {
  readonly label: string;
  readonly first: number;
  readonly last: number;
}

function groupAxis({ options }: BoxPanel): 'x' | 'y' {
  return options.box_horizontal ? 'y' : 'x';
}

/** A slot for each combination of groups in any of the panels that share x, and for each y column. */
export function slotsOf(panel: BoxPanel): readonly Slot[] {
  const panels = panel.sharing(groupAxis(panel));
  const groups = panels[0].remember(
    'box groups',
    () => orderedGroups(panels),
    panels.map(({ table }) => table),
  );
  checkGroupCount(groups.length * panel.y.length);
  return groups.flatMap((group) =>
    panel.y.map((_, column) => ({ group, column })),
  );
}

function orderedGroups(panels: readonly BoxPanel[]): (readonly string[])[] {
  const [first] = panels;
  if (!first.groups.length) return [[]];
  const distinct = new Map(
    panels
      .flatMap(({ table }) => groupsOf(table, first.groups))
      .map(({ labels }) => [JSON.stringify(labels), labels]),
  );
  checkGroupCount(distinct.size);
  const ranks = first.groups.map((column) => {
    const listed = first.categories(groupAxis(first), column);
    const labels = first.options.sort_by
      ? bySize(first, listed, sortKeys(panels, column, listed, median))
      : listed;
    return new Map(labels.map((label, rank) => [label, rank]));
  });
  const rankOf = (group: readonly string[], level: number): number =>
    ranks[level].get(group[level]) ?? ranks[level].size;
  return [...distinct.values()].sort((a, b) => {
    const level = ranks.findIndex((_, at) => a[at] !== b[at]);
    return (
      rankOf(a, level) - rankOf(b, level) || (a[level] < b[level] ? -1 : 1)
    );
  });
}

/** A slot's labels, outermost first. Several y columns are the innermost level. */
export function labelsOf(
  panel: BoxPanel,
  { group, column }: Slot,
): readonly string[] {
  return panel.y.length > 1
    ? [...group, panel.labelOf(panel.y[column])]
    : group;
}

export function spansOf(
  labels: readonly (readonly string[])[],
  level: number,
): Span[] {
  const spans: Span[] = [];
  let first = 0;
  labels.forEach((own, last) => {
    const next = labels[last + 1];
    if (next && own.every((label, at) => at > level || label === next[at]))
      return;
    spans.push({ label: own[level], first, last });
    first = last + 1;
  });
  return spans;
}

import { cycled } from '../../charts/plot/data/series-styles.js';
import type {
  AxisPlan,
  Panel,
  PanelPlan,
  PlotArea,
} from '../../charts/plot/kind.js';
import { linePaint } from '../../layout/styles.js';
import { mix, withAlpha } from '../../scene/color.js';
import type { SceneNode } from '../../scene/scene.js';
import { rounded } from '../../scene/svg/element.js';
import { rowCount } from '../analysis/wording.js';
import { branchTargets, heightOf, markOf } from './branch-targets.js';
import type { Colored, Dendrogram } from './branches.js';
import { sharedGroups, type DendrogramBranch } from './branches.js';

/** The column of the panel's table that holds each row's leaf. */
export const LEAF = 'Leaf of the tree';

/** A branch narrower than this, in pixels, and too crowded to tell apart, is drawn as one wedge. */
const WEDGE_WIDTH = 9;
const LEAF_GAP = 3;
const LABEL_GAP = 15;

export function layoutDendrogram(
  panel: Panel,
  dendrogram: Dendrogram,
): PanelPlan {
  const groups = panel.remember(
    'groups',
    () => sharedGroups(dendrogram.merges, seriesOfRows(panel, dendrogram)),
    [dendrogram.merges],
  );
  const tree = { ...dendrogram, groups };
  return {
    x: leafAxis(panel, tree),
    y: { label: panel.context.say('Distance'), zero: true },
    data: [{ y: tree.forks.map((fork) => fork.distance) }],
    draw(area) {
      const { open, closed } = visibleBranches(tree, area);
      const reachable = [...open, ...closed].sort((a, b) => a.x - b.x);
      return {
        nodes: [
          ...cutLine(tree, area),
          ...branchPaths(panel, tree, area, open, closed),
        ],
        targets: [branchTargets(panel, tree, area, reachable)],
        marks: () => tree.forks.map((fork) => markOf(panel, tree, fork)),
      };
    },
  };
}

function seriesOfRows(panel: Panel, { order }: Dendrogram): Int32Array {
  const places = new Int32Array(order.length).fill(-1);
  panel.series.forEach(({ table, label }, place) => {
    if (label === undefined || !table.find(LEAF)) return;
    for (const leaf of table.numbers(LEAF).values) places[leaf] = place;
  });
  return places;
}

/** Names each leaf where there is room, or once the reader zooms; otherwise gives the size of each large cluster. */
function leafAxis({ context }: Panel, tree: Colored): AxisPlan {
  const { leaves, groups, order } = tree;
  const isTruncated = leaves.length < order.length;
  const label = context.say(
    isTruncated ? 'Observations (rows in each branch)' : 'Observations',
  );
  const domain = [-0.5, leaves.length - 0.5] as const;
  if (!tree.hasTicks) return { label, domain, ticks: [] };

  const isZoomed = Object.keys(context.view.domains ?? {}).length > 0;
  const fits =
    leaves.length <= 60 || leaves.length * LABEL_GAP <= context.width;
  if (isTruncated || isZoomed || fits)
    return { label, categories: leaves.map(tree.nameOf) };

  if (!tree.isCut) return { label, domain, ticks: [] };
  const ticks = tree.forks
    .filter((fork) => groups[fork.id] < 0)
    .flatMap((fork) => fork.children)
    .filter(({ id, size }) => groups[id] >= 0 && size >= order.length / 12)
    .map(({ left, right, size }) => ({
      value: (left + right) / 2,
      label: rowCount(size, context.say),
    }))
    .sort((a, b) => a.value - b.value);
  return { label, domain, ticks };
}

/** The forks in view that are drawn as such, and the leaves and wedges that they end in. */
function visibleBranches(
  { root }: Colored,
  { x, box }: PlotArea,
): { open: DendrogramBranch[]; closed: DendrogramBranch[] } {
  const step = Math.abs(x.at(1) - x.at(0));
  const open: DendrogramBranch[] = [];
  const closed: DendrogramBranch[] = [];
  const pending = [root];
  for (let branch; (branch = pending.pop());) {
    const ends = [x.at(branch.left), x.at(branch.right)];
    if (Math.max(...ends) < box.x || Math.min(...ends) > box.x + box.width)
      continue;
    const isCrowded =
      step < LEAF_GAP && (branch.right - branch.left) * step < WEDGE_WIDTH;
    (isCrowded || branch.children.length === 0 ? closed : open).push(branch);
    if (!isCrowded) pending.push(...branch.children);
  }
  return { open, closed };
}

/** From a fork across to one of its children and down. A truncated branch runs to the foot. */
function limb(
  fork: DendrogramBranch,
  child: DendrogramBranch,
  area: PlotArea,
): string {
  const end = child.children.length > 0 ? child.distance : 0;
  return `M${rounded(area.x.at(fork.x))} ${heightOf(fork.distance, area)}H${rounded(area.x.at(child.x))}V${heightOf(end, area)}`;
}

function wedge(
  { x, left, right, distance }: DendrogramBranch,
  area: PlotArea,
): string {
  const [apex, from, to] = [x, left, right].map((value) =>
    rounded(area.x.at(value)),
  );
  return `M${apex} ${heightOf(distance, area)}L${to} ${heightOf(0, area)}H${from}z`;
}

/** One path of lines and one of wedges for each colour. */
function branchPaths(
  { series, options }: Panel,
  { groups, isCut }: Colored,
  area: PlotArea,
  open: DendrogramBranch[],
  closed: DendrogramBranch[],
): SceneNode[] {
  const paths = [undefined, ...series].map((one) => ({
    one,
    lines: '',
    wedges: '',
  }));
  for (const fork of open) {
    for (const child of fork.children)
      paths[groups[(isCut ? fork : child).id] + 1].lines += limb(
        fork,
        child,
        area,
      );
  }
  for (const branch of closed) {
    if (branch.children.length > 0)
      paths[groups[branch.id] + 1].wedges += wedge(branch, area);
  }

  return paths.flatMap(({ one, lines, wedges }) => {
    const own = <Value>(values: readonly Value[]): Value =>
      cycled(values, one?.index ?? 0);
    const plain = one?.color ?? mix(area.ground, area.ink, 0.6);
    const color = withAlpha(
      options.lines_color ? own(options.lines_color) : plain,
      own(options.lines_alpha),
    );
    const line = linePaint(
      color,
      own(options.lines_style),
      own(options.lines_width),
    );
    const shared = { type: 'path', part: 'branch', key: one?.key } as const;
    return [
      {
        ...shared,
        d: wedges,
        fill: withAlpha(color, 0.6),
        stroke: color,
        strokeWidth: 0.5,
      },
      { ...shared, d: lines, ...line, round: true },
    ].filter(({ d }) => d);
  });
}

function cutLine({ cutAt }: Colored, area: PlotArea): SceneNode[] {
  if (!cutAt) return [];
  const d = `M${area.box.x} ${heightOf(cutAt, area)}h${area.box.width}`;
  return [
    {
      type: 'path',
      part: 'cut',
      d,
      crisp: true,
      ...linePaint(withAlpha(area.ink, 0.45), '--', 1),
    },
  ];
}

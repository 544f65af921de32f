import { formatNumber, formatShare } from '../../../../layout/number-format.js';
import { linePaint } from '../../../../layout/styles.js';
import { contains, grown } from '../../../../scene/boxes.js';
import { mix, withAlpha } from '../../../../scene/color.js';
import type {
  Mark,
  SceneNode,
  Target,
  Targets,
} from '../../../../scene/scene.js';
import { rounded } from '../../../../scene/svg/element.js';
import type { Merge } from '../../../../stats/linkage.js';
import type { AxisPlan, Panel, PanelPlan, PlotArea } from '../../kind.js';
import { sharedGroups, type Branch, type Branches } from './branches.js';
import { counted } from './wording.js';

/** The column of the panel's table that holds each row's leaf. */
export const LEAF = 'Leaf of the tree';

/** A branch narrower than this, in pixels, and too crowded to tell apart, is drawn as one wedge. */
const WEDGE_WIDTH = 9;
const LEAF_GAP = 3;
const LABEL_GAP = 15;
const REACH = 16;

export interface Dendrogram extends Branches {
  readonly merges: readonly Merge[];
  readonly cutAt?: number;
  /** Whether the colours are clusters, which end below the fork that joins them to another. */
  readonly isCut: boolean;
  readonly hasTicks: boolean;
  nameOf(leaf: Branch): string;
}

interface Colored extends Dendrogram {
  /** For each branch by id, its place in `panel.series`, or -1 if it has rows of several or of none. */
  readonly groups: Int32Array;
}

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
    y: { label: 'Distance', zero: true },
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
  const label = isTruncated
    ? 'Observations (rows in each branch)'
    : 'Observations';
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
      label: counted(size, 'row', context.locale),
    }))
    .sort((a, b) => a.value - b.value);
  return { label, domain, ticks };
}

/** The forks in view that are drawn as such, and the leaves and wedges that they end in. */
function visibleBranches(
  { root }: Colored,
  { x, box }: PlotArea,
): { open: Branch[]; closed: Branch[] } {
  const step = Math.abs(x.at(1) - x.at(0));
  const open: Branch[] = [];
  const closed: Branch[] = [];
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

/** The pixel of a distance. On a logarithmic axis, 0 lies at the foot. */
function heightOf(distance: number, { y, box }: PlotArea): number {
  const pixel = y.at(distance);
  return rounded(Number.isFinite(pixel) ? pixel : box.y + box.height);
}

/** From a fork across to one of its children and down. A truncated branch runs to the foot. */
function limb(fork: Branch, child: Branch, area: PlotArea): string {
  const end = child.children.length > 0 ? child.distance : 0;
  return `M${rounded(area.x.at(fork.x))} ${heightOf(fork.distance, area)}H${rounded(area.x.at(child.x))}V${heightOf(end, area)}`;
}

function wedge({ x, left, right, distance }: Branch, area: PlotArea): string {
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
  open: Branch[],
  closed: Branch[],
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
      values[(one?.index ?? 0) % values.length];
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

function markOf({ series }: Panel, tree: Colored, branch: Branch): Mark {
  const [a, b] = tree.merges[branch.id - tree.order.length] ?? [
    branch.id,
    null,
  ];
  return {
    a,
    b,
    distance: branch.distance,
    size: branch.size,
    series: series[tree.groups[branch.id]]?.label,
  };
}

/** Left and right go along the tree, up to the parent and down to the first child. */
function branchTargets(
  panel: Panel,
  tree: Colored,
  area: PlotArea,
  branches: Branch[],
): Targets {
  const pointOf = (branch: Branch): { x: number; y: number } => ({
    x: area.x.at(branch.x),
    y: heightOf(branch.children.length > 0 ? branch.distance : 0, area),
  });
  const shown = branches.filter((branch) =>
    contains(grown(area.box, 1), pointOf(branch)),
  );
  return {
    count: shown.length,
    find(point) {
      if (!contains(area.box, point)) return undefined;
      let nearest: { index: number; distance: number } | undefined;
      shown.forEach((branch, index) => {
        const [first = branch, second = branch] = branch.children;
        const across = Math.max(
          0,
          area.x.at(first.x) - point.x,
          point.x - area.x.at(second.x),
        );
        const distance = Math.hypot(across, pointOf(branch).y - point.y);
        if (distance < (nearest?.distance ?? REACH))
          nearest = { index, distance };
      });
      return nearest;
    },
    get(index) {
      const branch = shown[index];
      return branch && targetOf(panel, tree, area, branch, pointOf(branch));
    },
    step(index, direction) {
      const branch = shown[index];
      const next = {
        left: shown[index - 1],
        right: shown[index + 1],
        up: shown.find((other) => other.children.includes(branch)),
        down: branch.children[0],
      }[direction];
      const place = shown.indexOf(next as Branch);
      if (place >= 0) return place;
      return direction === 'up' || direction === 'down' ? index : undefined;
    },
  };
}

function targetOf(
  panel: Panel,
  tree: Colored,
  area: PlotArea,
  branch: Branch,
  point: { x: number; y: number },
): Target {
  const { locale } = panel.context;
  const members = Array.from(
    tree.order.subarray(branch.start, branch.start + branch.size),
  );
  const own = panel.series[tree.groups[branch.id]];
  const sizes = new Int32Array(panel.series.length + 1);
  for (const row of members) sizes[tree.groups[row] + 1]++;
  const makeUp = panel.series
    .map(({ label = '' }, place) => ({ label, size: sizes[place + 1] }))
    .filter(({ size }) => size > 0)
    .sort((a, b) => b.size - a.size)
    .slice(0, 5)
    .map(
      ({ label, size }) =>
        [label, formatShare(size / branch.size, locale, 0)] as const,
    );
  const names = members
    .slice(0, 3)
    .map((row) => tree.nameOf(tree.all[row]))
    .join(', ');

  const left = Math.max(area.box.x, area.x.at(branch.left - 0.5));
  const right = Math.min(
    area.box.x + area.box.width,
    area.x.at(branch.right + 0.5),
  );
  const foot = Math.min(area.box.y + area.box.height, heightOf(0, area));
  const extent = {
    x: left,
    y: point.y,
    width: Math.max(0, right - left),
    height: Math.max(0, foot - point.y),
  };
  const box = grown({ ...point, width: 0, height: 0 }, 4);
  return {
    box,
    mark: markOf(panel, tree, branch),
    overlay: [
      { type: 'rect', ...extent, fill: withAlpha(area.ink, 0.1) },
      { type: 'rect', ...box, radius: 4, fill: own?.color ?? area.ink },
    ],
    tooltip: {
      title: branch.size > 1 ? counted(branch.size, 'row', locale) : names,
      color: own?.color,
      rows: [
        ...(branch.size > 1
          ? ([
              [
                'Distance',
                formatNumber(+branch.distance.toPrecision(4), locale),
              ],
              ['Rows', branch.size > 3 ? `${names}, …` : names],
            ] as const)
          : []),
        ...makeUp,
      ],
    },
  };
}

import type { Panel, PlotArea } from '../../charts/plot/kind.js';
import { formatNumber, formatShare } from '../../format/number-format.js';
import { contains, grown } from '../../scene/boxes.js';
import { withAlpha } from '../../scene/color.js';
import type { Mark, Target, Targets } from '../../scene/scene.js';
import { rounded } from '../../scene/svg/element.js';
import { rowCount } from '../analysis/wording.js';
import type { DendrogramBranch, Colored } from './branches.js';

/** How near, in pixels, the pointer must be to a fork. */
const REACH = 16;

/** The pixel of a distance. On a logarithmic axis, 0 lies at the foot. */
export function heightOf(distance: number, { y, box }: PlotArea): number {
  const pixel = y.at(distance);
  return rounded(Number.isFinite(pixel) ? pixel : box.y + box.height);
}

export function markOf(
  { series }: Panel,
  tree: Colored,
  branch: DendrogramBranch,
): Mark {
  const [a, b] = tree.merges[branch.id - tree.order.length] ?? [
    branch.id,
    null,
  ];
  return {
    type: 'join',
    a,
    b,
    distance: branch.distance,
    size: branch.size,
    series: series[tree.groups[branch.id]]?.label,
  };
}

/** Left and right go along the tree, up to the parent and down to the first child. */
export function branchTargets(
  panel: Panel,
  tree: Colored,
  area: PlotArea,
  branches: DendrogramBranch[],
): Targets {
  const pointOf = (branch: DendrogramBranch): { x: number; y: number } => ({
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
      const place = shown.indexOf(next as DendrogramBranch);
      if (place >= 0) return place;
      return direction === 'up' || direction === 'down' ? index : undefined;
    },
  };
}

function targetOf(
  panel: Panel,
  tree: Colored,
  area: PlotArea,
  branch: DendrogramBranch,
  point: { x: number; y: number },
): Target {
  const { locale, say } = panel.context;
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
  const name = tree.nameOf(tree.all[members[0]]);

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
    rows: () => tree.rowsOf(members),
    overlay: [
      { type: 'rect', ...extent, fill: withAlpha(area.ink, 0.1) },
      { type: 'rect', ...box, radius: 4, fill: own?.color ?? area.ink },
    ],
    tooltip: {
      title: branch.size > 1 ? rowCount(branch.size, say) : name,
      color: own?.color,
      rows: [
        ...(branch.size > 1
          ? ([
              [
                say('Distance'),
                formatNumber(+branch.distance.toPrecision(4), locale),
              ],
              [say('First row'), name],
            ] as const)
          : []),
        ...makeUp,
      ],
    },
  };
}

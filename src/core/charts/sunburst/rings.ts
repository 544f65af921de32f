import { isGiven } from '../../keywords/options.js';
import type { Box } from '../../scene/scene.js';
import { centerOf } from '../../scene/boxes.js';
import { TURN, type Dial, type Sector } from '../../scene/sector.js';
import { divide, spanOf, turnOf, type RingWedge } from './angles.js';
import type { Branch } from './branch.js';
import type { SunburstFigure } from './figure.js';

const RING_WIDTH = 0.4;
const HOLE = 0.3;
/** The width of a ring that has no room for labels, and the most that all such rings take. */
const SLIM_WIDTH = 0.1;
const SLIM_TOTAL = 0.4;
/** The least width of a labelled ring, in font sizes. */
const LEAST_RING = 4.4;
const NO_SPACING = [0, 0];
/** In pixels along the rim: neighbours that are thinner than this together are laid out as one. */
const GATHERED_BELOW = 0.75;

/** Wedges to paint. Siblings are neighbours in the list. */
export interface Wedges {
  readonly dial: Dial;
  readonly wedges: readonly RingWedge[];
  sectorAt(index: number): Sector;
}

/** The shown tree, ring by ring. Index 0 is the branch in the centre. */
export interface Rings extends Wedges {
  /** The index of the first wedge that is drawn: 0 with `plot_center`, or else 1. */
  readonly first: number;
  /** Of the outermost rim, in pixels. */
  readonly radius: number;
  readonly parents: readonly number[];
  /** The children of wedge i are those from `firstChild[i]` up to `firstChild[i + 1]`. */
  readonly firstChild: readonly number[];
  /** In ring units. */
  readonly inner: readonly number[];
  readonly outer: readonly number[];
  /** Every branch that is shown, in the order of the wedges. */
  branches(): Branch[];
  /** The same rings with a wedge for every branch, however thin. Made on first use. */
  inFull(): Rings;
}

/** Lays out the tree under `root` to fill a box. */
export function layoutRings(
  root: Branch,
  box: Box,
  figure: SunburstFigure,
  gatheredBelow = GATHERED_BELOW,
): Rings {
  const { options, settings } = figure;
  const { plot_center, plot_minimal_angle, origin } = options;
  const edge = Math.min(options.wedge_edge_width / 2 + 1, box.height / 4);
  const radius = Math.max(0.5, Math.min(box.width, box.height) / 2 - edge);
  const levels = Math.min(root.height, options.max_depth ?? Infinity);
  // A zoomed chart needs a middle to go back by, even in a theme that has none.
  const wanted =
    root.parent && !isGiven(options, 'hole') ? undefined : options.hole;
  const hole = wanted ?? (plot_center ? 0 : HOLE);
  const middle = hole + (plot_center ? RING_WIDTH : 0);
  const leastShare =
    (LEAST_RING * Math.min(12, options.label_font_size)) / radius;
  const isEven =
    !options.label_on || options.interactive || settings.wedge_width;
  const wide = isEven ? levels : wideRings(levels, middle, leastShare);
  const { ring_width } = options;
  const slim = Math.min(SLIM_WIDTH, SLIM_TOTAL / (levels - wide));

  const shown = spanOf(root);
  const leastValue = (plot_minimal_angle / 360) * root.value;
  const hasOwnRadii = settings.wedge_width || settings.wedge_spacing;
  const runValue = hasOwnRadii
    ? 0
    : (gatheredBelow / (TURN * radius)) * root.value;
  const top = divide(root, shown.x1 - shown.x0, {
    isOpen: ({ branches: [branch] }) =>
      branch.value > leastValue && branch.depth - root.depth < levels,
    // Those that are too narrow to be drawn only hold their place.
    joins: (run, branch) =>
      leastValue
        ? Math.max(run.branches[0].value, branch.value) <= leastValue
        : run.value + branch.value < runValue,
  });

  const nodes: (typeof top)[] = [];
  const wedges: RingWedge[] = [];
  const parents: number[] = [];
  const firstChild: number[] = [];
  const inner: number[] = [];
  const outer: number[] = [];
  /** Where the children of each wedge begin. */
  const beyond: number[] = [];

  function add(node: typeof top, parent: number): void {
    const { branches, value } = node.data;
    const [branch] = branches;
    const from = parent < 0 ? hole : beyond[parent];
    const isDrawn = branch !== root || plot_center;
    const usual =
      ring_width ?? (branch.depth - root.depth > wide ? slim : RING_WIDTH);
    const width = isDrawn ? (settings.wedge_width?.(branch) ?? usual) : from;
    const spacing = (isDrawn && settings.wedge_spacing?.(branch)) || NO_SPACING;
    const start = isDrawn ? from + spacing[0] : 0;
    const [x0, x1] = [shown.x0 + node.x0, shown.x0 + node.x1];
    nodes.push(node);
    wedges.push({ branch, value, x0, x1 });
    parents.push(parent);
    inner.push(start);
    outer.push(start + width);
    beyond.push(start + width + spacing[1]);
  }

  add(top, -1);
  let extent = 0;
  for (let index = 0; index < nodes.length; index++) {
    firstChild.push(nodes.length);
    extent = Math.max(extent, outer[index]);
    for (const child of nodes[index].children ?? []) {
      if (child.data.branches[0].value > leastValue) add(child, index);
    }
  }
  firstChild.push(nodes.length);
  const hasRuns = nodes.some(({ data }) => data.branches.length > 1);

  const scale = radius / (extent + Math.max(...origin.map(Math.abs)) || 1);
  const { x, y } = centerOf(box);
  let full: Rings | undefined;
  const rings: Rings = {
    dial: {
      x: x + origin[0] * scale,
      y: y - origin[1] * scale,
      zero: options.start_angle / 360,
      sign: options.direction === 'clockwise' ? 1 : -1,
    },
    radius: extent * scale,
    first: plot_center ? 0 : 1,
    wedges,
    parents,
    firstChild,
    inner,
    outer,
    sectorAt: (index) => ({
      start: turnOf(wedges[index].x0, shown),
      end: turnOf(wedges[index].x1, shown),
      inner: inner[index] * scale,
      outer: outer[index] * scale,
    }),
    branches() {
      const all: Branch[] = [];
      for (const { data } of nodes)
        for (const branch of data.branches) all.push(branch);
      return all;
    },
    inFull: () =>
      (full ??= hasRuns ? layoutRings(root, box, figure, 0) : rings),
  };
  return rings;
}

/** How many rings can each have this share of the radius, if the rest are slim. */
function wideRings(levels: number, middle: number, leastShare: number): number {
  let wide = levels;
  for (; wide > 2; wide--) {
    const slim = Math.min(SLIM_TOTAL, (levels - wide) * SLIM_WIDTH);
    if (RING_WIDTH / (middle + wide * RING_WIDTH + slim) >= leastShare) break;
  }
  return wide;
}

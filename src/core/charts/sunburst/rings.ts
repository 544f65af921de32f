import { isGiven } from '../../keywords/options.js';
import type { Box } from '../../scene/scene.js';
import { centerOf } from '../../scene/boxes.js';
import type { Dial, Sector } from '../../scene/sector.js';
import type { Branch } from './branch.js';
import type { Figure } from './figure.js';

const RING_WIDTH = 0.4;
const HOLE = 0.3;
/** The width of a ring that has no room for labels, and the most that all such rings take. */
const SLIM_WIDTH = 0.1;
const SLIM_TOTAL = 0.4;
/** The least width of a labelled ring, in font sizes. */
const LEAST_RING = 4.4;
const NO_SPACING = [0, 0];

/** Wedges to paint. Siblings are neighbours in the list. */
export interface Wedges {
  readonly dial: Dial;
  readonly branches: readonly Branch[];
  sectorAt(index: number): Sector;
}

/** The shown tree, ring by ring. Index 0 is the branch in the centre. */
export interface Rings extends Wedges {
  /** The index of the first wedge that is drawn: 0 with `plot_center`, or else 1. */
  readonly first: number;
  readonly parents: Int32Array;
  /** The children of wedge i are those from `firstChild[i]` up to `firstChild[i + 1]`. */
  readonly firstChild: Int32Array;
  /** In ring units. */
  readonly inner: Float64Array;
  readonly outer: Float64Array;
}

/** Lays out the tree under `root` to fill a box. */
export function layoutRings(
  root: Branch,
  box: Box,
  { tree, options, settings }: Figure,
): Rings {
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

  const branches: Branch[] = [];
  const parents = new Int32Array(tree.size);
  const firstChild = new Int32Array(tree.size + 1);
  const inner = new Float64Array(tree.size);
  const outer = new Float64Array(tree.size);
  /** Where the children of each wedge begin. */
  const beyond = new Float64Array(tree.size);

  function add(branch: Branch, parent: number): void {
    const from = parent < 0 ? hole : beyond[parent];
    const isDrawn = branch !== root || plot_center;
    const usual =
      ring_width ?? (branch.depth - root.depth > wide ? slim : RING_WIDTH);
    const width = isDrawn ? (settings.wedge_width?.(branch) ?? usual) : from;
    const spacing = (isDrawn && settings.wedge_spacing?.(branch)) || NO_SPACING;
    const start = isDrawn ? from + spacing[0] : 0;
    const index = branches.push(branch) - 1;
    parents[index] = parent;
    inner[index] = start;
    outer[index] = start + width;
    beyond[index] = start + width + spacing[1];
  }

  add(root, -1);
  let extent = 0;
  const leastValue = (plot_minimal_angle / 360) * root.value;
  for (let index = 0; index < branches.length; index++) {
    const { children, depth } = branches[index];
    firstChild[index] = branches.length;
    extent = Math.max(extent, outer[index]);
    if (!children || depth - root.depth >= levels) continue;
    for (const child of children) {
      if (child.value > leastValue) add(child, index);
    }
  }
  firstChild[branches.length] = branches.length;

  const scale = radius / (extent + Math.max(...origin.map(Math.abs)) || 1);
  const { x, y } = centerOf(box);
  return {
    dial: {
      x: x + origin[0] * scale,
      y: y - origin[1] * scale,
      zero: options.start_angle / 360,
      sign: options.direction === 'clockwise' ? 1 : -1,
    },
    first: plot_center ? 0 : 1,
    branches,
    parents,
    firstChild,
    inner,
    outer,
    sectorAt: (index) => ({
      start: turnOf(branches[index].x0, root),
      end: turnOf(branches[index].x1, root),
      inner: inner[index] * scale,
      outer: outer[index] * scale,
    }),
  };
}

/** Where a share of the whole tree's turn lies while `root` fills the circle. */
export function turnOf(
  share: number,
  { x0, x1 }: Pick<Branch, 'x0' | 'x1'>,
): number {
  return Math.max(0, Math.min(1, (share - x0) / (x1 - x0)));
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

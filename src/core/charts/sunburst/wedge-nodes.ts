import { withAlpha } from '../../scene/color.js';
import type { Color, PathNode } from '../../scene/scene.js';
import { sectorPath, TURN, type Sector } from '../../scene/sector.js';
import type { RingWedge } from './angles.js';
import type { Branch } from './branch.js';
import type { SunburstFigure } from './figure.js';
import type { Wedges } from './rings.js';

/** In pixels along the outer edge: thinner wedges merge with their neighbours. */
const MERGED_BELOW = 1;
/** Thinner wedges share a node with all others of their paint, and have no key of their own. */
export const SHARED_BELOW = 4;
/** A wedge is at least this many times as thick as its edge, so that its colour shows. */
const FILL_PER_EDGE = 10;

/** Neighbouring thin wedges that are painted as one. */
interface PaintedRun extends Sector {
  end: number;
  last: Branch;
  /** Where its colour was last compared. */
  sampled: number;
  readonly fill: Color;
}

export function arcOf({ start, end, outer }: Sector): number {
  return (end - start) * TURN * outer;
}

export function keyOf({ branch }: RingWedge): string {
  return `${branch.place}`;
}

/** The wedges from index `first` on. The number of nodes follows the pixels, not the data. */
export function wedgeNodes(
  { dial, wedges, sectorAt }: Wedges,
  first: number,
  figure: SunburstFigure,
): PathNode[] {
  const { options, settings, context, fillOf } = figure;
  const {
    wedge_edge_color = context.ground,
    wedge_edge_alpha,
    wedge_edge_width,
  } = options;
  /** By key, or by paint for those that are shared. */
  const nodes = new Map<string, PathNode>();

  function paint(
    sector: Sector,
    branch: Branch,
    fill: Color,
    key?: string,
  ): void {
    const thickness = Math.min(arcOf(sector), sector.outer - sector.inner);
    // In quarters of a pixel, so that thin wedges come in few paints.
    const widest = Math.floor((4 * thickness) / FILL_PER_EDGE) / 4;
    const strokeWidth = Math.min(
      settings.line_width?.(branch) ?? wedge_edge_width,
      widest,
    );
    const edge = settings.edge_color?.(branch) ?? wedge_edge_color;
    const stroke = withAlpha(
      edge,
      wedge_edge_alpha * (settings.alpha?.(branch) ?? 1),
    );
    const look = key ?? fill + stroke + strokeWidth;
    const d = (nodes.get(look)?.d ?? '') + sectorPath(dial, sector);
    nodes.set(look, {
      type: 'path',
      key: key ?? 'thin',
      part: 'wedge',
      d,
      fill,
      stroke,
      strokeWidth,
      round: true,
    });
  }

  /** Whether a thin wedge continues a run. Only one colour can show in a pixel, so only one is asked for. */
  function continues(
    run: PaintedRun,
    sector: Sector,
    wedge: RingWedge,
  ): boolean {
    const { start, inner, outer } = sector;
    const pixel = 1 / (TURN * outer);
    if (run.inner !== inner || run.outer !== outer || start < run.start)
      return false;
    if (start - run.start < pixel) return true;
    if (start - run.end > pixel / 4) return false;
    const parent = wedge.branch.parent!;
    const parentArc = (parent.value / wedge.value) * arcOf(sector);
    if (parent !== run.last.parent && parentArc >= SHARED_BELOW) return false;
    if (start - run.sampled < pixel) return true;
    run.sampled = start;
    return fillOf(wedge) === run.fill;
  }

  let run: PaintedRun | undefined;
  function endRun(): void {
    if (!run) return;
    const { start, end, inner, outer, last, fill } = run;
    paint({ start, end, inner, outer }, last, fill);
  }

  for (let index = first; index < wedges.length; index++) {
    const wedge = wedges[index];
    const { branch } = wedge;
    const sector = sectorAt(index);
    const arc = arcOf(sector);
    if (!(arc > 0 && sector.outer > sector.inner)) continue;
    if (arc >= MERGED_BELOW) {
      paint(
        sector,
        branch,
        fillOf(wedge),
        arc < SHARED_BELOW ? undefined : keyOf(wedge),
      );
    } else if (run && continues(run, sector, wedge)) {
      run.end = sector.end;
      run.last = branch;
    } else {
      endRun();
      const { start, end, inner, outer } = sector;
      run = {
        start,
        end,
        inner,
        outer,
        sampled: start,
        last: branch,
        fill: fillOf(wedge),
      };
    }
  }
  endRun();
  return [...nodes.values()];
}

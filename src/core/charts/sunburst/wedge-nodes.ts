import { withAlpha } from '../../scene/color.js';
import type { Color, PathNode } from '../../scene/scene.js';
import type { Branch } from './branch.js';
import type { Figure } from './figure.js';
import type { Wedges } from './rings.js';
import { sectorPath, TURN, type Sector } from './sector.js';

/** In pixels along the outer edge: thinner wedges merge with their neighbours. */
const MERGED_BELOW = 1;
/** Thinner wedges share a node with all others of their paint, and have no key of their own. */
export const SHARED_BELOW = 4;
/** A wedge is at least this many times as thick as its edge, so that its colour shows. */
const FILL_PER_EDGE = 10;

/** Neighbouring thin wedges that are painted as one. */
interface Run extends Sector {
  end: number;
  last: Branch;
  readonly fill: Color;
}

export function arcOf({ start, end, outer }: Sector): number {
  return (end - start) * TURN * outer;
}

/** The wedges from index `first` on. The number of nodes follows the pixels, not the data. */
export function wedgeNodes(
  { dial, branches, sectorAt }: Wedges,
  first: number,
  figure: Figure,
): PathNode[] {
  const { options, settings, context, fillOf } = figure;
  const {
    wedge_edge_color = context.ground,
    wedge_edge_alpha,
    wedge_edge_width,
  } = options;
  const nodes: PathNode[] = [];
  const shared = new Map<string, PathNode>();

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
    const d = sectorPath(dial, sector);
    const node = {
      type: 'path',
      part: 'wedge',
      d,
      fill,
      stroke,
      strokeWidth,
      round: true,
    } as const;
    if (key) return void nodes.push({ ...node, key });
    const look = fill + stroke + strokeWidth;
    shared.set(look, {
      ...node,
      key: 'thin',
      d: (shared.get(look)?.d ?? '') + d,
    });
  }

  /** Whether a thin wedge continues a run. Within the run's first pixel, its colour can't show anyway. */
  function continues(run: Run, sector: Sector, branch: Branch): boolean {
    const pixel = 1 / (TURN * sector.outer);
    if (
      run.inner !== sector.inner ||
      run.outer !== sector.outer ||
      sector.start < run.start
    )
      return false;
    if (sector.start - run.start < pixel) return true;
    const { parent } = branch;
    const isKin =
      parent === run.last.parent ||
      (parent!.value / branch.value) * arcOf(sector) < SHARED_BELOW;
    return (
      isKin && sector.start - run.end < pixel / 4 && fillOf(branch) === run.fill
    );
  }

  let run: Run | undefined;
  for (let index = first; index < branches.length; index++) {
    const branch = branches[index];
    const sector = sectorAt(index);
    const arc = arcOf(sector);
    if (!(arc > 0 && sector.outer > sector.inner)) continue;
    if (arc >= MERGED_BELOW) {
      paint(
        sector,
        branch,
        fillOf(branch),
        arc < SHARED_BELOW ? undefined : `${index}`,
      );
    } else if (run && continues(run, sector, branch)) {
      run.end = sector.end;
      run.last = branch;
    } else {
      if (run) paint(run, run.last, run.fill);
      run = { ...sector, last: branch, fill: fillOf(branch) };
    }
  }
  if (run) paint(run, run.last, run.fill);
  return [...shared.values(), ...nodes];
}

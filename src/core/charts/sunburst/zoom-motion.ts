import { turnOf, type RingWedge } from './angles.js';
import type { Rings, Wedges } from './rings.js';

/** The wedges of two zooms, at any point on the way from one to the other. */
export function wedgesBetween(
  from: Rings,
  to: Rings,
): (progress: number) => Wedges {
  const drawn = [from, to].flatMap((rings) => rings.wedges.slice(rings.first));
  // A branch in both is painted once: as a run of thin ones, if either zoom has it so.
  const byBranch = new Map(drawn.map((wedge) => [wedge.branch, wedge]));
  for (const wedge of drawn) {
    if (wedge.value > byBranch.get(wedge.branch)!.value)
      byBranch.set(wedge.branch, wedge);
  }
  const wedges = [...byBranch.values()];
  const [before, after] = [from, to].map((rings) => radiiIn(rings, wedges));
  const [[left], [reached]] = [from.wedges, to.wedges];
  return (progress) => {
    const blend = (a: number, b: number): number => a + (b - a) * progress;
    const turnAt = (share: number): number =>
      blend(turnOf(share, left), turnOf(share, reached));
    return {
      dial: {
        ...to.dial,
        x: blend(from.dial.x, to.dial.x),
        y: blend(from.dial.y, to.dial.y),
      },
      wedges,
      sectorAt: (index) => ({
        start: turnAt(wedges[index].x0),
        end: turnAt(wedges[index].x1),
        inner: blend(before[index].inner, after[index].inner),
        outer: blend(before[index].outer, after[index].outer),
      }),
    };
  };
}

/** A wedge that a zoom doesn't show keeps to its ring, or folds into the middle or the rim. */
function radiiIn(
  rings: Rings,
  wedges: readonly RingWedge[],
): { inner: number; outer: number }[] {
  const branches = rings.wedges.map(({ branch }) => branch);
  const own = new Map(branches.map((branch, index) => [branch, index]));
  const byDepth = new Map(branches.map(({ depth }, index) => [depth, index]));
  const [root] = branches;
  return wedges.map(({ branch }) => {
    const index = own.get(branch) ?? byDepth.get(branch.depth) ?? -1;
    if (index >= rings.first) return rings.sectorAt(index);
    const { outer } = rings.sectorAt(
      branch.depth > root.depth ? own.size - 1 : 0,
    );
    return { inner: outer, outer };
  });
}

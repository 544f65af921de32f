import type { Branch } from './branch.js';
import { turnOf, type Rings, type Wedges } from './rings.js';

/** The wedges of two zooms, at any point on the way from one to the other. */
export function wedgesBetween(
  from: Rings,
  to: Rings,
): (progress: number) => Wedges {
  const branches = [
    ...new Set(
      [from, to].flatMap((rings) => rings.branches.slice(rings.first)),
    ),
  ];
  const [before, after] = [from, to].map((rings) => radiiIn(rings, branches));
  const [[left], [reached]] = [from.branches, to.branches];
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
      branches,
      sectorAt: (index) => ({
        start: turnAt(branches[index].x0),
        end: turnAt(branches[index].x1),
        inner: blend(before[index].inner, after[index].inner),
        outer: blend(before[index].outer, after[index].outer),
      }),
    };
  };
}

/** A wedge that a zoom doesn't show keeps to its ring, or folds into the middle or the rim. */
function radiiIn(
  rings: Rings,
  branches: readonly Branch[],
): { inner: number; outer: number }[] {
  const own = new Map(rings.branches.map((branch, index) => [branch, index]));
  const byDepth = new Map(
    rings.branches.map(({ depth }, index) => [depth, index]),
  );
  const [root] = rings.branches;
  return branches.map((branch) => {
    const index = own.get(branch) ?? byDepth.get(branch.depth) ?? -1;
    if (index >= rings.first) return rings.sectorAt(index);
    const { outer } = rings.sectorAt(
      branch.depth > root.depth ? own.size - 1 : 0,
    );
    return { inner: outer, outer };
  });
}

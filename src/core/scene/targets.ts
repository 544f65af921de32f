import { contains } from './boxes.js';
import type { Direction, Point, Scene, Target, Targets } from './scene.js';

/** A target's address in a Scene. */
export interface Place {
  readonly set: number;
  readonly index: number;
}

/** A short list of targets, each hit inside its box. Where boxes overlap, the later wins. */
export function targetList(targets: readonly Target[]): Targets {
  return {
    count: targets.length,
    find(point) {
      const index = targets.findLastIndex(({ box }) => contains(box, point));
      return index < 0 ? undefined : { index, distance: 0 };
    },
    get: (index) => targets[index],
  };
}

/** The same targets, each changed as it is built. */
export function changedTargets(
  targets: Targets,
  change: (target: Target) => Target,
): Targets {
  return {
    isLegend: targets.isLegend,
    count: targets.count,
    find: (point) => targets.find(point),
    step: targets.step?.bind(targets),
    points: targets.points?.bind(targets),
    get(index, point) {
      const target = targets.get(index, point);
      return target && change(target);
    },
  };
}

/** Those of a set that are drawn. */
export function* targetsIn(targets: Targets): Generator<Target> {
  for (let index = 0; index < targets.count; index++) {
    const target = targets.get(index);
    if (target) yield target;
  }
}

/** The nearest target to a point; of equally near ones, the last drawn. */
export function placeAt(scene: Scene, point: Point): Place | undefined {
  let nearest: Place | undefined;
  let least = Infinity;
  scene.targets.forEach((targets, set) => {
    const found = targets.find(point);
    if (found && found.distance <= least) {
      nearest = { set, index: found.index };
      least = found.distance;
    }
  });
  return nearest;
}

/** The first target of a set or of those after it (`by` 1), or the last of it or of those before (-1). */
export function edgePlace(
  scene: Scene,
  set: number,
  by: 1 | -1,
): Place | undefined {
  for (let at = set; scene.targets[at]; at += by) {
    const targets = scene.targets[at];
    const index = drawnIndex(targets, by > 0 ? 0 : targets.count - 1, by);
    if (index !== undefined) return { set: at, index };
  }
  return undefined;
}

/** Where an arrow key leads: on through the set, then into its neighbour. */
export function placeAfter(
  scene: Scene,
  { set, index }: Place,
  direction: Direction,
): Place | undefined {
  const targets = scene.targets[set];
  const by = direction === 'right' || direction === 'down' ? 1 : -1;
  const next = targets.step
    ? targets.step(index, direction)
    : drawnIndex(targets, index + by, by);
  if (next !== undefined) return { set, index: next };
  return edgePlace(scene, set + by, by);
}

function drawnIndex(
  targets: Targets,
  from: number,
  by: number,
): number | undefined {
  for (let index = from; index >= 0 && index < targets.count; index += by) {
    if (targets.get(index)) return index;
  }
  return undefined;
}

/** The same entry in another drawing, if the place is in a legend. */
export function legendPlace(
  from: Scene,
  { set, index }: Place,
  to: Scene,
): Place | undefined {
  const legendsOf = ({ targets }: Scene): number[] =>
    [...targets.keys()].filter((at) => targets[at].isLegend);
  const same: number | undefined = legendsOf(to)[legendsOf(from).indexOf(set)];
  if (same === undefined) return undefined;
  return { set: same, index: Math.min(index, to.targets[same].count - 1) };
}

import { formatShare } from '../../format/number-format.js';
import { grown } from '../../scene/boxes.js';
import type {
  Direction,
  Point,
  SceneNode,
  Target,
  Targets,
} from '../../scene/scene.js';
import { middleOf, polarOf, sectorPath } from '../../scene/sector.js';
import { branchRows } from './branch-rows.js';
import { pathOf, type Branch } from './branch.js';
import type { SunburstFigure } from './figure.js';
import { markAt } from './marks.js';
import type { Rings } from './rings.js';
import { arcOf, keyOf, SHARED_BELOW } from './wedge-nodes.js';
import { nameOf, valueText } from './wording.js';

export interface WedgeBehavior {
  /** The label that shows only while the reader is on a wedge. */
  label?(index: number): SceneNode[];
  describe?(branch: Branch): [string, string][];
}

/** The centre and the wedges, by their index in the rings. */
export function wedgeTargets(
  rings: Rings,
  figure: SunburstFigure,
  behavior: WedgeBehavior,
): Targets {
  const { dial, wedges, parents, firstChild, sectorAt } = rings;
  const { options, context, tree, fillOf } = figure;
  const rowsUnder = branchRows(tree);

  /** Walks out from the centre, with a binary search by angle in each ring. */
  function find(point: Point): ReturnType<Targets['find']> {
    const [turn, radius] = polarOf(dial, point);
    let index = 0;
    while (radius >= sectorAt(index).outer) {
      let [low, high] = [firstChild[index], firstChild[index + 1]];
      if (low === high) return undefined;
      while (high - low > 1) {
        const middle = (low + high) >> 1;
        if (sectorAt(middle).start <= turn) low = middle;
        else high = middle;
      }
      index = low;
    }
    const { start, end, inner } = sectorAt(index);
    const isInside =
      turn >= start && turn <= end && (radius >= inner || !index);
    return isInside ? { index, distance: 0 } : undefined;
  }

  function get(index: number, point?: Point): Target | undefined {
    const wedge = wedges[index];
    if (!wedge) return undefined;
    const { branch } = wedge;
    const sector = sectorAt(index);
    const isWedge = index >= rings.first;
    if (!isWedge && !branch.parent) return undefined;

    const trail: number[] = [];
    for (let at = index; at >= 0; at = parents[at]) trail.push(at);
    // A thin wedge shares its node, which fades, so it is painted again.
    const repainted = trail
      .filter((at) => at && arcOf(sectorAt(at)) < SHARED_BELOW)
      .map((at): SceneNode => {
        const fill = fillOf(wedges[at]);
        return {
          type: 'path',
          d: sectorPath(dial, sectorAt(at)),
          fill,
          stroke: fill,
          strokeWidth: 1,
        };
      });
    const label = (index && behavior.label?.(index)) || [];
    const anchor = (!label.length && point) || middleOf(dial, sector);
    const goal = index ? branch.height && branch : branch.parent;
    return {
      box: grown({ ...anchor, width: 0, height: 0 }, label.length ? 24 : 8),
      outline: sectorPath(dial, sector),
      mark: markAt(rings, index, figure),
      tooltip: {
        title:
          branch
            .ancestors()
            .slice(0, -1)
            .reverse()
            .map((one) => nameOf(one, figure))
            .join(' › ') || nameOf(branch, figure),
        color: fillOf(wedge),
        rows: rowsOf(branch),
      },
      highlight: index ? trail.map((at) => keyOf(wedges[at])) : undefined,
      labels: index ? [branch.name] : undefined,
      rows: isWedge ? () => rowsUnder(branch) : undefined,
      overlay: [...repainted, ...label],
      select: options.zoom && goal ? { root: pathOf(goal) } : undefined,
    };
  }

  function rowsOf(branch: Branch): [string, string][] {
    const wholes = branch.depth > 1 ? [branch.parent!, tree.top] : [tree.top];
    return [
      [
        tree.valueName
          ? (context.sayColumn?.(tree.valueName) ?? tree.valueName)
          : context.say('Value'),
        valueText(branch.value, figure),
      ],
      ...wholes.map((whole): [string, string] => [
        whole.name
          ? context.say('Share of {name}', { name: nameOf(whole, figure) })
          : context.say('Share of total'),
        formatShare(branch.value / whole.value, context.locale),
      ]),
      ...(behavior.describe?.(branch) ?? []),
    ];
  }

  /** Left and right go round the siblings, up to the parent and down to the first child. */
  function step(index: number, direction: Direction): number | undefined {
    const parent = parents[index];
    const hasChildren = firstChild[index] < firstChild[index + 1];
    if (direction === 'down') return hasChildren ? firstChild[index] : index;
    if (!index) return direction === 'right' && hasChildren ? 1 : undefined;
    if (direction === 'up') return get(parent) ? parent : undefined;
    const first = firstChild[parent];
    const count = firstChild[parent + 1] - first;
    return (
      first +
      ((index - first + count + (direction === 'right' ? 1 : -1)) % count)
    );
  }

  return { count: wedges.length, find, get, step };
}

/** Targets that are made when the reader first reaches for one. `count` may be more than there are. */
export function deferredTargets(count: number, make: () => Targets): Targets {
  let made: Targets | undefined;
  const targets = (): Targets => (made ??= make());
  return {
    count,
    find: (point) => targets().find(point),
    get: (index, point) => targets().get(index, point),
    step: (index, direction) => targets().step?.(index, direction),
  };
}

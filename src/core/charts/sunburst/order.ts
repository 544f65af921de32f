import { orderOfLabels } from '../../input/meaning/level-order.js';
import type { Branch, BranchTree } from './branch.js';

/** A ring with more names than this is not searched for an order. */
const MOST_LEVELS = 100;

type Arrange = (siblings: Branch[]) => unknown;

/** Puts the children of each parent in order. Returns those of the top as their column has them. */
export function orderSiblings(
  { top, levels }: BranchTree,
  parents: readonly Branch[],
  order: string,
  locale: string,
): Branch[] {
  // By name, months and scales still go by their own order.
  const isByName = order.startsWith('key');
  const rings =
    order === 'auto' || isByName
      ? (levels ?? levelsOfNames(parents, locale))
      : [];
  const own = rings.map(
    (names) =>
      names && inOrderOf(order === 'key reverse' ? names.toReversed() : names),
  );
  const topBranches = [...top.children!];
  own[0]?.(topBranches);
  const usual = arrangeBy(order === 'auto' ? 'value reverse' : order, locale);
  for (const { depth, children } of parents) (own[depth] ?? usual)(children!);
  return topBranches;
}

/** For each ring, the order that its names have of themselves, if any. */
function levelsOfNames(
  parents: readonly Branch[],
  locale: string,
): (readonly string[] | undefined)[] {
  const rings: Set<string>[] = [];
  for (const { depth, children } of parents) {
    const names = (rings[depth] ??= new Set());
    for (const { name } of children!) {
      if (names.size > MOST_LEVELS) break;
      names.add(name);
    }
  }
  return rings.map((names) =>
    names.size > MOST_LEVELS
      ? undefined
      : orderOfLabels([...names], locale)?.levels,
  );
}

function inOrderOf(levels: readonly string[]): Arrange {
  const places = new Map(levels.map((name, place) => [name, place]));
  const placeOf = ({ name }: Branch): number => places.get(name) ?? places.size;
  return (siblings) => siblings.sort((a, b) => placeOf(a) - placeOf(b));
}

/** Sorting is stable, so ties keep their order in reverse too. */
function arrangeBy(order: string, locale: string): Arrange {
  const [by, reverse] = order.split(' ');
  const sign = reverse ? -1 : 1;
  if (by === 'keep') return (siblings) => reverse && siblings.reverse();
  // A comparison that gives only small integers allocates nothing.
  const byValue = (a: Branch, b: Branch): number =>
    a.value > b.value ? sign : a.value < b.value ? -sign : 0;
  if (by === 'value') return (siblings) => siblings.sort(byValue);
  const { compare } = new Intl.Collator(locale, { numeric: true });
  return (siblings) => siblings.sort((a, b) => sign * compare(a.name, b.name));
}

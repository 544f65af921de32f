// Müllner's two quadratic ways to find a hierarchy's joins. Ties fall as they do in SciPy.
import { ChartError } from '../chart-error.js';
import { Centres, squared } from './centres.js';

/** Joins the clusters that hold rows `a` and `b`. */
export interface Join {
  readonly a: number;
  readonly b: number;
  readonly distance: number;
}

/** The distance from another cluster to the union of A and B. */
type UnionDistance = (
  toA: number,
  toB: number,
  between: number,
  sizeA: number,
  sizeB: number,
  sizeOther: number,
) => number;

/** The distances between clusters, each known by one of its rows. */
interface Distances {
  between(a: number, b: number): number;
  /** The first place in `active`, at or after `from`, whose cluster may lie within `reach` of the tip; or else the end. */
  nextWithin(
    tip: number,
    reach: number,
    active: readonly number[],
    from: number,
  ): number;
  /** The union takes b's place. `others` still holds b. */
  unite(a: number, b: number, others: readonly number[]): void;
}

/** Distances that differ by less than this share may be equal but for rounding. */
const TIE = 1e-10;

/** Joins by a table of all distances, which each join updates. */
export function nearestNeighbourChain(
  columns: Float64Array[],
  unionDistance: UnionDistance,
): Join[] {
  const table = pairDistances(columns);
  const sizes = new Int32Array(columns[0].length).fill(1);
  return followChain(sizes.length, {
    between: (a, b) => table[pairIndex(a, b)],
    nextWithin(tip, reach, active, from) {
      let place = from;
      for (; place < active.length; place++) {
        const other = active[place];
        if (other !== tip && table[pairIndex(tip, other)] <= reach) break;
      }
      return place;
    },
    unite(a, b, others) {
      const between = table[pairIndex(a, b)];
      for (const other of others) {
        if (other === b) continue;
        const toB = pairIndex(other, b);
        const toA = table[pairIndex(other, a)];
        table[toB] = unionDistance(
          toA,
          table[toB],
          between,
          sizes[a],
          sizes[b],
          sizes[other],
        );
      }
      sizes[b] += sizes[a];
    },
  });
}

/** Ward's joins from the clusters' centres. With no table it stays in the cache, but exact ties may fall otherwise than in SciPy. */
export function wardByCentres(columns: Float64Array[]): Join[] {
  return followChain(columns[0].length, new Centres(columns));
}

/** As `wardByCentres`, but undefined if a tie would decide anything: the joins are those that a table gives. */
export function untiedWard(columns: Float64Array[]): Join[] | undefined {
  // Centres that lie far from zero would lose digits.
  const moved = columns.map((values) =>
    values.map((value) => value - values[0]),
  );
  const rows = columns[0].length;
  const joins = followChain(rows, new Centres(moved), { stopsAtTie: true });
  const heights = Float64Array.from(joins, ({ distance }) => distance).sort();
  const isUntied =
    joins.length === rows - 1 &&
    !heights.some((height, at) => areTied(height, heights[at + 1]));
  return isUntied ? joins : undefined;
}

function areTied(a: number, b: number): boolean {
  return Math.abs(a - b) <= TIE * Math.min(a, b);
}

/** Follows nearest neighbours until two are each other's nearest, joins them, and goes on from the rest of the chain. */
function followChain(
  rows: number,
  distances: Distances,
  { stopsAtTie = false } = {},
): Join[] {
  const active = Array.from({ length: rows }, (_, row) => row);
  const chain: number[] = [];
  const joins: Join[] = [];

  while (active.length > 1) {
    if (chain.length === 0) chain.push(active[0]);
    const previous = chain.at(-2);
    const tip = chain[chain.length - 1];
    const { nearest, isTied } = nearestTo(tip, previous, active, distances);
    if (isTied && stopsAtTie) break;
    if (nearest !== previous) {
      chain.push(nearest);
      continue;
    }

    chain.length -= 2;
    const a = Math.min(tip, nearest);
    const b = Math.max(tip, nearest);
    joins.push({ a, b, distance: distances.between(a, b) });
    active.splice(active.indexOf(a), 1);
    distances.unite(a, b, active);
    // Rounding can lead the chain back to an earlier link.
    if (chain.includes(a) || chain.includes(b)) chain.length = 0;
  }
  return joins;
}

/** The previous link wins a tie, or the chain could run in a circle. */
function nearestTo(
  tip: number,
  previous: number | undefined,
  active: readonly number[],
  distances: Distances,
): { nearest: number; isTied: boolean } {
  let nearest = previous;
  let least =
    previous === undefined ? Infinity : distances.between(tip, previous);
  let second = Infinity;
  for (let place = 0; ; place++) {
    place = distances.nextWithin(tip, least * (1 + TIE), active, place);
    if (place === active.length) break;
    const other = active[place];
    if (other === tip || other === previous) continue;
    const distance = distances.between(tip, other);
    if (distance < least) [nearest, least, second] = [other, distance, least];
    else if (distance < second) second = distance;
  }
  return {
    nearest: nearest ?? refuseOverflow(),
    isTied: areTied(least, second),
  };
}

/** Prim's tree, whose edges are the joins of single linkage. It needs no table of distances. */
export function spanningTree(columns: Float64Array[]): Join[] {
  const rows = columns[0].length;
  const toTree = new Float64Array(rows).fill(Infinity);
  const squares = new Float64Array(rows);
  const outside = Array.from(toTree.keys()).slice(1);
  const joins: Join[] = [];
  let newest = 0;
  while (outside.length > 0) {
    addSquaredDistances(columns, newest, squares.fill(0));
    let closest = 0;
    for (let i = 0; i < outside.length; i++) {
      const row = outside[i];
      toTree[row] = Math.min(toTree[row], Math.sqrt(squares[row]));
      if (toTree[row] < toTree[outside[closest]]) closest = i;
    }
    const [row] = outside.splice(closest, 1);
    if (toTree[row] === Infinity) refuseOverflow();
    joins.push({ a: newest, b: row, distance: toTree[row] });
    newest = row;
  }
  return joins;
}

function pairIndex(a: number, b: number): number {
  return a > b ? ((a * (a - 1)) >> 1) + b : ((b * (b - 1)) >> 1) + a;
}

function pairDistances(columns: Float64Array[]): Float64Array {
  const rows = columns[0].length;
  const distances = new Float64Array(pairIndex(rows, 0));
  for (let row = 1; row < rows; row++) {
    const start = pairIndex(row, 0);
    const toEarlier = distances.subarray(start, start + row);
    addSquaredDistances(columns, row, toEarlier);
    for (let i = 0; i < row; i++) toEarlier[i] = Math.sqrt(toEarlier[i]);
  }
  return distances;
}

function addSquaredDistances(
  columns: Float64Array[],
  row: number,
  squares: Float64Array,
): void {
  let next = 0;
  // Four columns at a time read and write the sums a quarter as often.
  for (; next + 4 <= columns.length; next += 4) {
    const [first, second, third, fourth] = columns.slice(next, next + 4);
    const [a, b, c, d] = [first[row], second[row], third[row], fourth[row]];
    for (let other = 0; other < squares.length; other++) {
      squares[other] =
        squares[other] +
        squared(first[other] - a) +
        squared(second[other] - b) +
        squared(third[other] - c) +
        squared(fourth[other] - d);
    }
  }
  for (const values of columns.slice(next)) {
    const from = values[row];
    for (let other = 0; other < squares.length; other++)
      squares[other] += squared(values[other] - from);
  }
}

function refuseOverflow(): never {
  throw new ChartError(
    'bad-data',
    'The rows are too far apart for their distances to be computed. Divide the values by a common factor.',
  );
}

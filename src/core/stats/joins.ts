// Müllner's two quadratic ways to find a hierarchy's joins. Ties fall as they do in SciPy.
import { ChartError } from '../chart-error.js';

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
  /** The union takes b's place. `others` still holds b. */
  unite(a: number, b: number, others: readonly number[]): void;
}

/** Joins by a table of all distances, which each join updates. */
export function nearestNeighbourChain(
  columns: Float64Array[],
  unionDistance: UnionDistance,
): Join[] {
  const table = pairDistances(columns);
  const sizes = new Int32Array(columns[0].length).fill(1);
  return followChain(sizes.length, {
    between: (a, b) => table[pairIndex(a, b)],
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
  const width = columns.length;
  const sizes = new Float64Array(columns[0].length).fill(1);
  const centres = new Float64Array(sizes.length * width).map(
    (_, at) => columns[at % width][Math.floor(at / width)],
  );
  return followChain(sizes.length, {
    between(a, b) {
      let squares = 0;
      for (let at = 0; at < width; at++) {
        const difference = centres[a * width + at] - centres[b * width + at];
        squares += difference * difference;
      }
      return Math.sqrt(
        (2 * sizes[a] * sizes[b] * squares) / (sizes[a] + sizes[b]),
      );
    },
    unite(a, b) {
      sizes[b] += sizes[a];
      for (let at = 0; at < width; at++) {
        const difference = centres[a * width + at] - centres[b * width + at];
        centres[b * width + at] += (difference * sizes[a]) / sizes[b];
      }
    },
  });
}

/** Follows nearest neighbours until two are each other's nearest, joins them, and goes on from the rest of the chain. */
function followChain(rows: number, distances: Distances): Join[] {
  const active = Array.from({ length: rows }, (_, row) => row);
  const chain: number[] = [];
  const joins: Join[] = [];

  while (active.length > 1) {
    if (chain.length === 0) chain.push(active[0]);
    const previous = chain.at(-2);
    const tip = chain[chain.length - 1];
    const nearest = nearestTo(tip, previous, active, distances);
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
): number {
  let nearest = previous;
  let least =
    previous === undefined ? Infinity : distances.between(tip, previous);
  for (let i = 0; i < active.length; i++) {
    if (active[i] === tip) continue;
    const distance = distances.between(tip, active[i]);
    if (distance < least) {
      least = distance;
      nearest = active[i];
    }
  }
  return nearest ?? refuseOverflow();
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
  for (const values of columns) {
    const from = values[row];
    for (let other = 0; other < squares.length; other++) {
      const difference = values[other] - from;
      squares[other] += difference * difference;
    }
  }
}

function refuseOverflow(): never {
  throw new ChartError(
    'bad-data',
    'The rows are too far apart for their distances to be computed. Divide the values by a common factor.',
  );
}

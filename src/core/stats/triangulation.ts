import Delaunator from 'delaunator';
import { extent, type Values } from './moments.js';

/** Distinct points, scaled to the unit square so that the units of x and y don't shape the triangles. */
export interface Mesh {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly z: Float64Array;
  readonly xRange: readonly [number, number];
  readonly yRange: readonly [number, number];
  /** Three points per triangle. Edge `e` runs from `corners[e]` to `corners[nextEdge(e)]`. */
  readonly corners: Uint32Array;
  /** The same edge in the neighbouring triangle, or -1 on the hull. */
  readonly twins: Int32Array;
}

export function nextEdge(edge: number): number {
  return edge % 3 === 2 ? edge - 2 : edge + 1;
}

/** Leaves out points with a missing value, and averages z over repeated points. */
export function triangulate(xs: Values, ys: Values, zs: Values): Mesh {
  const rows = Uint32Array.from(xs.keys()).filter((row) =>
    Number.isFinite(xs[row] + ys[row] + zs[row]),
  );
  rows.sort((a, b) => xs[a] - xs[b] || ys[a] - ys[b]);

  const points = { x: [] as number[], y: [] as number[], z: [] as number[] };
  let repeats = 0;
  for (const row of rows) {
    const last = points.z.length - 1;
    if (xs[row] === points.x[last] && ys[row] === points.y[last]) {
      points.z[last] += (zs[row] - points.z[last]) / ++repeats;
      continue;
    }
    points.x.push(xs[row]);
    points.y.push(ys[row]);
    points.z.push(zs[row]);
    repeats = 1;
  }

  const xRange = extent(points.x);
  const yRange = extent(points.y);
  const x = toUnit(points.x, xRange);
  const y = toUnit(points.y, yRange);
  const pairs = new Float64Array(2 * x.length).map((_, i) =>
    i % 2 ? y[i >> 1] : x[i >> 1],
  );
  const { triangles: corners, halfedges: twins } = new Delaunator(pairs);
  const z = Float64Array.from(points.z);
  return { x, y, z, xRange, yRange, corners, twins };
}

function toUnit(
  values: Values,
  [min, max]: readonly [number, number],
): Float64Array {
  return Float64Array.from(values).map((v) => (v - min) / (max - min || 1));
}

/** Every edge once, as pairs of points. */
function edgesOf(corners: Uint32Array, twins: Int32Array): Uint32Array {
  const links = new Uint32Array(2 * corners.length);
  let length = 0;
  for (let edge = 0; edge < corners.length; edge++) {
    if (twins[edge] > edge) continue;
    links[length++] = corners[edge];
    links[length++] = corners[nextEdge(edge)];
  }
  return links.subarray(0, length);
}

/** The points that share an edge with point `p` are `joined[starts[p]]` up to `joined[starts[p + 1]]`. */
export function neighboursOf({ x, corners, twins }: Mesh): {
  starts: Uint32Array;
  joined: Uint32Array;
} {
  const ends = edgesOf(corners, twins);
  const starts = new Uint32Array(x.length + 1);
  for (let i = 0; i < ends.length; i++) starts[ends[i] + 1]++;
  for (let i = 0; i < x.length; i++) starts[i + 1] += starts[i];
  const free = starts.slice();
  const joined = new Uint32Array(ends.length);
  for (let i = 0; i < ends.length; i++) joined[free[ends[i]]++] = ends[i ^ 1];
  return { starts, joined };
}

export type Weights = readonly [number, number, number];

/** A place as a blend of the corners of the triangle whose first edge is `first`. */
export function weightsAt(
  { x, y, corners }: Mesh,
  first: number,
  atX: number,
  atY: number,
): Weights {
  const a = corners[first];
  const b = corners[first + 1];
  const c = corners[first + 2];
  const area = (x[a] - x[c]) * (y[b] - y[c]) - (x[b] - x[c]) * (y[a] - y[c]);
  const u = (atX - x[c]) * (y[b] - y[c]) - (x[b] - x[c]) * (atY - y[c]);
  const v = (x[a] - x[c]) * (atY - y[c]) - (atX - x[c]) * (y[a] - y[c]);
  return [u / area, v / area, 1 - u / area - v / area];
}

import {
  neighboursOf,
  nextEdge,
  weightsAt,
  type Mesh,
  type Weights,
} from './triangulation.js';
import { extent } from './moments.js';

const MOST_SWEEPS = 100;
const SLOPE_TOLERANCE = 1e-7;

/** The height inside the triangle whose first edge is `first`. */
export type Interpolant = (first: number, weights: Weights) => number;

/** Clough and Tocher's smooth surface: three cubic Bézier patches per triangle, which meet at its centroid. */
export function cubicSurface(mesh: Mesh): Interpolant {
  const { x, y, z, corners } = mesh;
  const [slopeX, slopeY] = smoothestSlopes(mesh);
  // The control height a third of the way from one point to another.
  const toward = (from: number, to: number): number =>
    z[from] +
    (slopeX[from] * (x[to] - x[from]) + slopeY[from] * (y[to] - y[from])) / 3;

  return (first, weights) => {
    const at = (i: number): number => corners[first + (i % 3)];
    const outer = [0, 1, 2].map(
      (i) =>
        (z[at(i)] + toward(at(i), at(i + 1)) + toward(at(i), at(i + 2))) / 3,
    );
    // Chosen so that the slope across each edge changes linearly along it.
    const middle = [0, 1, 2].map((i) => {
      const [a, b] = [at(i), at(i + 1)];
      const [ab, ba] = [toward(a, b), toward(b, a)];
      const lean = crossingLean(mesh, first + i);
      const bend = z[b] - 3 * ba + 3 * ab - z[a];
      const sides = outer[i] + outer[(i + 1) % 3] - z[a] - ba + 2 * ab;
      return (sides - lean * bend) / 2;
    });
    const inner = outer.map(
      (height, i) => (height + middle[i] + middle[(i + 2) % 3]) / 3,
    );
    const centre = (inner[0] + inner[1] + inner[2]) / 3;

    // The patch lies opposite the corner of least weight.
    const least = Math.min(...weights);
    const i = (weights.indexOf(least) + 1) % 3;
    const j = (i + 1) % 3;
    const [u, v, w] = [weights[i] - least, weights[j] - least, 3 * least];
    const alongEdge =
      u ** 3 * z[at(i)] +
      3 * u * v * (u * toward(at(i), at(j)) + v * toward(at(j), at(i))) +
      v ** 3 * z[at(j)];
    return (
      alongEdge +
      3 * w * (u * u * outer[i] + 2 * u * v * middle[i] + v * v * outer[j]) +
      3 * w * w * (u * inner[i] + v * inner[j]) +
      w ** 3 * centre
    );
  };
}

/** How far along an edge the line between the centroids on its two sides crosses it. */
function crossingLean(mesh: Mesh, edge: number): number {
  const { x, y, corners, twins } = mesh;
  const twin = twins[edge];
  if (twin < 0) return 0.5;
  const far = corners[nextEdge(nextEdge(twin))];
  const weights = weightsAt(mesh, edge - (edge % 3), x[far], y[far]);
  const end = weights[nextEdge(edge) % 3];
  const apex = weights[nextEdge(nextEdge(edge)) % 3];
  const lean = (1 + end / (1 - apex)) / 3;
  return Number.isFinite(lean) ? lean : 0.5;
}

/** Nielson's slopes, which bend the curves along the edges least, found by relaxing one point at a time. */
function smoothestSlopes(mesh: Mesh): [Float64Array, Float64Array] {
  const { x, y, z } = mesh;
  const { starts, joined } = neighboursOf(mesh);
  const slopeX = new Float64Array(z.length);
  const slopeY = new Float64Array(z.length);
  const [min, max] = extent(z);

  const relax = (point: number): number => {
    let xx = 0;
    let xy = 0;
    let yy = 0;
    let pullX = 0;
    let pullY = 0;
    for (let i = starts[point]; i < starts[point + 1]; i++) {
      const other = joined[i];
      const dx = x[other] - x[point];
      const dy = y[other] - y[point];
      const square = dx * dx + dy * dy;
      const stiffness = 1 / (square * Math.sqrt(square));
      const farRise = slopeX[other] * dx + slopeY[other] * dy;
      const rise = 1.5 * (z[other] - z[point]) - 0.5 * farRise;
      xx += stiffness * dx * dx;
      xy += stiffness * dx * dy;
      yy += stiffness * dy * dy;
      pullX += stiffness * rise * dx;
      pullY += stiffness * rise * dy;
    }
    const determinant = xx * yy - xy * xy;
    if (!(determinant > 0)) return 0;
    const nextX = (yy * pullX - xy * pullY) / determinant;
    const nextY = (xx * pullY - xy * pullX) / determinant;
    const moved =
      Math.abs(nextX - slopeX[point]) + Math.abs(nextY - slopeY[point]);
    slopeX[point] = nextX;
    slopeY[point] = nextY;
    return moved / (max - min + Math.abs(nextX) + Math.abs(nextY));
  };

  for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
    let change = 0;
    for (let point = 0; point < z.length; point++) {
      change = Math.max(change, relax(point));
    }
    if (!(change > SLOPE_TOLERANCE)) break;
  }
  return [slopeX, slopeY];
}

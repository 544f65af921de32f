import { ChartError } from '../chart-error.js';
import { cubicSurface, type Interpolant } from './cubic-surface.js';
import { evenSteps } from './even-steps.js';
import type { Values } from './moments.js';
import {
  neighboursOf,
  triangulate,
  weightsAt,
  type Mesh,
} from './triangulation.js';

const LONGEST_SIDE = 2000;
// Keeps the nodes that lie exactly on the hull, whichever way they round.
const EDGE_SLACK = 1e-9;

export interface ResampleOptions {
  readonly method?: 'linear' | 'nearest' | 'cubic';
  readonly columns?: number;
  readonly rows?: number;
}

export interface SampledSurface {
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** `z[row * x.length + column]`; NaN outside the points' hull, except by `nearest`. */
  readonly z: Float64Array;
}

/** Scattered points on an even grid over their extent, as SciPy's `griddata` with `rescale`. */
export function resample(
  x: Values,
  y: Values,
  z: Values,
  { method = 'cubic', columns = 50, rows = 50 }: ResampleOptions = {},
): SampledSurface {
  for (const side of [columns, rows]) {
    if (Number.isInteger(side) && side >= 2 && side <= LONGEST_SIDE) continue;
    throw new ChartError(
      'limit',
      `A grid has 2 to ${LONGEST_SIDE} nodes a side, not ${side}.`,
    );
  }
  const mesh = triangulate(x, y, z);
  if (mesh.corners.length === 0) {
    throw new ChartError(
      'bad-data',
      'A surface needs at least three points with x, y and z that are not all on one line.',
    );
  }
  return {
    x: evenSteps(...mesh.xRange, columns),
    y: evenSteps(...mesh.yRange, rows),
    z:
      method === 'nearest'
        ? sampleNearest(mesh, columns, rows)
        : sampleSurface(mesh, surfaceOf(mesh, method), columns, rows),
  };
}

function surfaceOf(mesh: Mesh, method: 'linear' | 'cubic'): Interpolant {
  if (method === 'cubic') return cubicSurface(mesh);
  const { z, corners } = mesh;
  return (first, [, v, w]) => {
    const base = z[corners[first]];
    const rise = (corner: number): number => z[corners[first + corner]] - base;
    return base + v * rise(1) + w * rise(2);
  };
}

/** Each triangle fills the nodes that it covers. */
function sampleSurface(
  mesh: Mesh,
  surface: Interpolant,
  columns: number,
  rows: number,
): Float64Array {
  const heights = new Float64Array(columns * rows).fill(NaN);
  const nodesUnder = (
    places: Float64Array,
    first: number,
    nodes: number,
  ): [number, number] => {
    const a = places[mesh.corners[first]];
    const b = places[mesh.corners[first + 1]];
    const c = places[mesh.corners[first + 2]];
    return [
      Math.ceil(Math.min(a, b, c) * (nodes - 1) - EDGE_SLACK),
      Math.floor(Math.max(a, b, c) * (nodes - 1) + EDGE_SLACK),
    ];
  };

  for (let first = 0; first < mesh.corners.length; first += 3) {
    const [left, right] = nodesUnder(mesh.x, first, columns);
    const [bottom, top] = nodesUnder(mesh.y, first, rows);
    for (let row = bottom; row <= top; row++) {
      for (let column = left; column <= right; column++) {
        const atX = column / (columns - 1);
        const weights = weightsAt(mesh, first, atX, row / (rows - 1));
        if (Math.min(...weights) >= -EDGE_SLACK) {
          heights[row * columns + column] = surface(first, weights);
        }
      }
    }
  }
  return heights;
}

/** In a Delaunay triangulation, stepping to ever closer neighbours ends at the closest point. */
function sampleNearest(
  mesh: Mesh,
  columns: number,
  rows: number,
): Float64Array {
  const { starts, joined } = neighboursOf(mesh);
  let nearest = mesh.corners[0];
  return new Float64Array(columns * rows).map((_, node) => {
    const atX = (node % columns) / (columns - 1);
    const atY = Math.floor(node / columns) / (rows - 1);
    const distance = (point: number): number =>
      (mesh.x[point] - atX) ** 2 + (mesh.y[point] - atY) ** 2;
    let from: number;
    do {
      from = nearest;
      for (let i = starts[from]; i < starts[from + 1]; i++) {
        if (distance(joined[i]) < distance(nearest)) nearest = joined[i];
      }
    } while (nearest !== from);
    return mesh.z[nearest];
  });
}

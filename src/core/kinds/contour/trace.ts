import { ChartError } from '../../chart-error.js';
import { once } from '../../input/columns/lazy-table.js';
import type { SampledSurface } from '../../stats/resample.js';

/** The line segments of all the levels of one panel. */
export const MAX_CONTOUR_SEGMENTS = 600_000;

/** x and y by turns, in the grid's units. A closed line ends where it starts. */
export type Polyline = readonly number[];

export interface Contour {
  /** Where the surface is at the level. */
  lines(): readonly Polyline[];
  /** The outlines of where it is at the level or above. */
  rings(): readonly Polyline[];
}

/**
 * A place on the grid is one number, made of the two nodes that it lies between.
 * A list of segments holds the start and the end of each, with the higher ground always on the same side.
 */
type Segments = number[];

/** Marching squares, where a cell with one node missing is a triangle. The levels ascend. */
export function traceContours(
  grid: SampledSurface,
  levels: readonly number[],
): Contour[] {
  const { z } = grid;
  const crossings = levels.map((): Segments => []);
  const boundaryEdges = new Set<number>();
  const pair = (from: number, to: number): number => from * z.length + to;
  const between = (a: number, b: number): number =>
    pair(Math.min(a, b), Math.max(a, b));
  let total = 0;

  forEachCell(grid, (corners) => {
    let [low, high, middle] = [Infinity, -Infinity, 0];
    corners.forEach((node, at) => {
      low = Math.min(low, z[node]);
      high = Math.max(high, z[node]);
      middle += z[node] / corners.length;
      // Shared edges cancel, leaving the boundary.
      const next = corners[(at + 1) % corners.length];
      if (!boundaryEdges.delete(pair(next, node)))
        boundaryEdges.add(pair(node, next));
    });
    for (
      let index = 0;
      index < levels.length && levels[index] <= high;
      index++
    ) {
      const level = levels[index];
      if (level <= low) continue;
      const cuts: number[] = [];
      corners.forEach((node, at) => {
        const next = corners[(at + 1) % corners.length];
        if (z[node] >= level !== z[next] >= level)
          cuts.push(between(node, next));
      });
      // Cuts lead down and up by turns. At a saddle, the cell's middle decides which of them join.
      const partner = middle >= level ? 1 : cuts.length - 1;
      for (let at = z[corners[0]] >= level ? 0 : 1; at < cuts.length; at += 2) {
        crossings[index].push(cuts[at], cuts[(at + partner) % cuts.length]);
        if (++total > MAX_CONTOUR_SEGMENTS) throw tooRough();
      }
    }
  });

  return levels.map((level, index) => {
    const outline = crossings[index].slice();
    for (const edge of boundaryEdges) {
      const ends = [Math.floor(edge / z.length), edge % z.length];
      if (!ends.some((node) => z[node] >= level)) continue;
      const cut = between(ends[0], ends[1]);
      outline.push(
        ...ends.map((node) => (z[node] >= level ? pair(node, node) : cut)),
      );
    }
    const located = (segments: Segments): Polyline[] =>
      joined(segments).map((places) => locate(grid, places, level));
    return {
      lines: once(() => located(crossings[index])),
      rings: once(() => located(outline)),
    };
  });
}

function tooRough(): ChartError {
  return new ChartError(
    'limit',
    `The contours are over the limit of ${MAX_CONTOUR_SEGMENTS.toLocaleString('en')} line segments. Use fewer levels, smoother data, or kind="heatmap".`,
  );
}

/** Visits the corners that have a height, always in the same turning direction. */
function forEachCell(
  { x, y, z }: SampledSurface,
  visit: (corners: readonly number[]) => void,
): void {
  const isKnown = (node: number): boolean => !Number.isNaN(z[node]);
  for (let row = 0; row < y.length - 1; row++) {
    for (let column = 0; column < x.length - 1; column++) {
      const first = row * x.length + column;
      const above = first + x.length;
      const corners = [first, first + 1, above + 1, above].filter(isKnown);
      if (corners.length > 2) visit(corners);
    }
  }
}

/** Joins segments end to start. Open lines come first, so that each is taken from its beginning. */
function joined(segments: Segments): number[][] {
  const onward = new Map<number, number[]>();
  const ends = new Set<number>();
  for (let at = 0; at < segments.length; at += 2) {
    const [start, end] = [segments[at], segments[at + 1]];
    onward.set(start, [...(onward.get(start) ?? []), end]);
    ends.add(end);
  }
  const starts = [...onward.keys()];
  const lines: number[][] = [];
  for (const start of starts.filter((one) => !ends.has(one)).concat(starts)) {
    const line: number[] = [];
    let place: number | undefined = start;
    for (; place !== undefined; place = onward.get(place)?.pop()) {
      line.push(place);
    }
    if (line.length > 1) lines.push(line);
  }
  return lines;
}

function locate(
  { x, y, z }: SampledSurface,
  places: readonly number[],
  level: number,
): Polyline {
  const points: number[] = [];
  for (const place of places) {
    const [from, to] = [Math.floor(place / z.length), place % z.length];
    const share = from === to ? 0 : (level - z[from]) / (z[to] - z[from]);
    const mixed = (a: number, b: number): number => a + (b - a) * share;
    points.push(
      mixed(x[from % x.length], x[to % x.length]),
      mixed(y[Math.floor(from / x.length)], y[Math.floor(to / x.length)]),
    );
  }
  return points;
}

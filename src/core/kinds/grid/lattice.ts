import type { PlotArea, Scale } from '../../charts/plot/kind.js';
import { contains } from '../../scene/boxes.js';
import type {
  Box,
  Direction,
  Point,
  Target,
  Targets,
} from '../../scene/scene.js';

/** Where the columns or the rows of a grid are on the screen. */
export interface Track {
  readonly count: number;
  /** The pixel at which a lane starts; `edge(count)` is the end of the last. */
  edge(lane: number): number;
  /** The first lane in view, and the one after the last. */
  readonly from: number;
  readonly to: number;
  laneAt(pixel: number): number;
}

export interface Lattice {
  readonly box: Box;
  readonly across: Track;
  readonly down: Track;
}

/** Lanes of one unit each, the first centred on `origin`. */
export function evenTrack(scale: Scale, count: number, origin = 0): Track {
  const [low, high] = scale.domain
    .map((value) => Math.min(count, Math.max(0, value - origin + 0.5)))
    .sort((a, b) => a - b);
  return {
    count,
    edge: (lane) => scale.at(origin + lane - 0.5),
    from: Math.floor(low + 1e-9),
    to: Math.ceil(high - 1e-9),
    laneAt: (pixel) => Math.floor(scale.invert(pixel) - origin + 0.5),
  };
}

export function latticeOf(area: PlotArea, across: Track, down: Track): Lattice {
  return { box: area.box, across, down };
}

/** The box of one cell, or of a block of them. */
export function cellBox(
  { across, down }: Lattice,
  column: number,
  row: number,
  columns = 1,
  rows = 1,
): Box {
  const [left, right] = [across.edge(column), across.edge(column + columns)];
  const [top, bottom] = [down.edge(row), down.edge(row + rows)];
  return {
    x: Math.min(left, right),
    y: Math.min(top, bottom),
    width: Math.abs(right - left),
    height: Math.abs(bottom - top),
  };
}

/** A target for each cell in view that has a value. Arrow keys move as on the screen, over blank cells. */
export function cellTargets(
  { box, across, down }: Lattice,
  has: (cell: number) => boolean,
  targetOf: (column: number, row: number) => Target,
): Targets {
  const width = across.count;
  const isInView = (column: number, row: number): boolean =>
    column >= across.from &&
    column < across.to &&
    row >= down.from &&
    row < down.to;
  const signOf = (track: Track): number =>
    track.edge(track.to) < track.edge(track.from) ? -1 : 1;

  return {
    count: width * down.count,
    find(point: Point) {
      const [column, row] = [across.laneAt(point.x), down.laneAt(point.y)];
      const index = row * width + column;
      const isHit = contains(box, point) && isInView(column, row) && has(index);
      return isHit ? { index, distance: 0 } : undefined;
    },
    get(index) {
      const column = index % width;
      const row = Math.floor(index / width);
      return isInView(column, row) && has(index)
        ? targetOf(column, row)
        : undefined;
    },
    step(index: number, direction: Direction) {
      const by = direction === 'right' || direction === 'down' ? 1 : -1;
      const isSideways = direction === 'left' || direction === 'right';
      const [along, other] = isSideways ? [across, down] : [down, across];
      const place = [index % width, Math.floor(index / width)];
      let [lane, line] = isSideways ? place : place.reverse();
      // Past the end of a line comes the start of the next, so every cell of a sparse grid can be reached.
      for (;;) {
        lane += by * signOf(along);
        if (lane < along.from || lane >= along.to) {
          if (!isSideways) return undefined;
          lane = lane < along.from ? along.to - 1 : along.from;
          line += by * signOf(other);
        }
        const [column, row] = isSideways ? [lane, line] : [line, lane];
        if (!isInView(column, row)) return undefined;
        if (has(row * width + column)) return row * width + column;
      }
    },
  };
}

/** The places of the values that are not missing. */
export function filledCells(values: Float64Array): Int32Array {
  const cells = new Int32Array(values.length);
  let count = 0;
  for (let cell = 0; cell < values.length; cell++) {
    if (!Number.isNaN(values[cell])) cells[count++] = cell;
  }
  return cells.subarray(0, count);
}

import { BLOCK } from '../block-bounds.js';
import type { Coordinates, LineLayer, PathNode } from '../scene.js';
import { rounded } from '../svg/element.js';
import type { PixelArea } from '../svg/layer-painters.js';
import { hasStroke } from '../svg/shapes.js';
import { shapePath } from '../symbols.js';
import { inArea } from './surface.js';

/** A line reduced to what shows, in device pixels from the area's corner. */
export interface Trace {
  /** x and y of each corner. A pair of NaN comes before each unbroken stretch. */
  readonly corners: number[];
  /** x and y of each point that has a gap on both sides. */
  readonly dots: number[];
}

export function dotSize(layer: LineLayer): number {
  return Math.max(3, 2 * (layer.strokeWidth ?? 1));
}

/** Of neighbouring rows in one pixel column, keeps the first, the lowest, the highest and the last. */
export function traceOf(layer: LineLayer, area: PixelArea): Trace {
  const pen = new Pen(area, dotSize(layer) * area.ratio);
  const across = inArea(layer.x, area, 'x');
  const up = inArea(layer.y, area, 'y');
  const { values: xs, scale: xScale, offset: xOffset } = across;
  const { values: ys, scale: yScale, offset: yOffset } = up;
  const length = hasStroke(layer) ? xs.length : 0;
  const extremes = new Float64Array(2);

  for (let row = 0; row < length;) {
    const first = ys[row];
    const x = xs[row] * xScale + xOffset;
    const y = first * yScale + yOffset;
    row++;
    if (!Number.isFinite(x + y)) {
      pen.lift();
      continue;
    }
    // All that lies off one side counts as one column.
    let left = Math.floor(x);
    let right = left + 1;
    if (x < pen.left) [left, right] = [-Number.MAX_VALUE, pen.left];
    else if (x > pen.right) [left, right] = [pen.right, Infinity];

    const next = row < length ? xs[row] * xScale + xOffset : NaN;
    if (!(next >= left && next < right)) {
      pen.lineTo(x, y);
      continue;
    }

    const start = row;
    row = columnEnd(across, up, start, left, right, extremes);
    const least = extremes[0];
    const most = extremes[1];

    const last = ys[row - 1];
    const turns = least < Math.min(first, last) || most > Math.max(first, last);
    if (turns && right - left === 1) {
      // Down the middle of the column, so that a spike is as strong as the rest of the line.
      const ends =
        first < last ? [first, least, most, last] : [first, most, least, last];
      for (const value of ends)
        pen.lineTo(left + 0.5, value * yScale + yOffset);
    } else {
      pen.lineTo(x, y);
      if (row > start)
        pen.lineTo(xs[row - 1] * xScale + xOffset, last * yScale + yOffset);
    }
  }
  pen.lift();
  return pen;
}

/** The first row past a column, whose lowest and highest y go to `extremes`. Engines make a loop fast sooner in a small function. */
function columnEnd(
  { values: xs, bounds: xBounds, scale, offset }: Coordinates,
  { values: ys, bounds: yBounds }: Coordinates,
  row: number,
  left: number,
  right: number,
  extremes: Float64Array,
): number {
  let least = ys[row - 1];
  let most = least;
  while (row < xs.length) {
    if (row % BLOCK === 0 && xBounds && yBounds) {
      const at = row / (BLOCK / 2);
      const from = xBounds[at] * scale + offset;
      const to = xBounds[at + 1] * scale + offset;
      const isInside = from >= left && from < right && to >= left && to < right;
      if (isInside && yBounds[at + 1] - yBounds[at] < Infinity) {
        if (yBounds[at] < least) least = yBounds[at];
        if (yBounds[at + 1] > most) most = yBounds[at + 1];
        row = Math.min(xs.length, row + BLOCK);
        continue;
      }
    }
    const x = xs[row] * scale + offset;
    const value = ys[row];
    if (!(x >= left && x < right && Number.isFinite(value))) break;
    if (value < least) least = value;
    if (value > most) most = value;
    row++;
  }
  extremes[0] = least;
  extremes[1] = most;
  return row;
}

/** Collects a trace, cut at a margin around the area: painters go wrong on the huge coordinates of a deep zoom. */
class Pen implements Trace {
  readonly corners: number[] = [];
  readonly dots: number[] = [];
  readonly left: number;
  readonly right: number;
  private readonly bottom: number;
  private x = NaN;
  private y = NaN;
  private visited = 0;
  private moved = false;
  private joined = false;

  constructor(area: PixelArea, margin: number) {
    this.left = -Math.ceil(margin);
    this.right = area.width - this.left;
    this.bottom = area.height - this.left;
  }

  lineTo(x: number, y: number): void {
    if (this.visited++ && (x !== this.x || y !== this.y)) {
      this.moved = true;
      if (this.holds(x, y) && this.joined) this.corners.push(x, y);
      else this.cutTo(x, y);
    }
    this.x = x;
    this.y = y;
  }

  lift(): void {
    if (this.visited && !this.moved && this.holds(this.x, this.y))
      this.dots.push(this.x, this.y);
    this.visited = 0;
    this.moved = this.joined = false;
  }

  private holds(x: number, y: number): boolean {
    return (
      x >= this.left && x <= this.right && y >= this.left && y <= this.bottom
    );
  }

  private cutTo(x: number, y: number): void {
    const ends = [this.x, this.y, x, y];
    const shows =
      cut(ends, 0, this.left, this.right) &&
      cut(ends, 1, this.left, this.bottom);
    if (shows && !this.joined) this.corners.push(NaN, NaN, ends[0], ends[1]);
    if (shows) this.corners.push(ends[2], ends[3]);
    this.joined = shows && this.holds(x, y);
  }
}

/** Moves a segment's ends into a range of one axis. False if it lies outside. */
function cut(ends: number[], axis: number, low: number, high: number): boolean {
  const other = 1 - axis;
  if (
    Math.max(ends[axis], ends[2 + axis]) < low ||
    Math.min(ends[axis], ends[2 + axis]) > high
  )
    return false;
  const slope = (ends[2 + other] - ends[other]) / (ends[2 + axis] - ends[axis]);
  // Measured from the nearer end, whose digits still mean something.
  const near = Math.abs(ends[axis]) < Math.abs(ends[2 + axis]) ? 0 : 2;
  const from = ends[near + axis];
  const across = ends[near + other];
  for (let end = 0; end < 4; end += 2) {
    const limited = Math.max(low, Math.min(high, ends[end + axis]));
    if (limited === ends[end + axis]) continue;
    ends[end + axis] = limited;
    ends[end + other] = across + (limited - from) * slope;
  }
  return Number.isFinite(ends[other] + ends[2 + other]);
}

/** A solid line always has round joins, since a mitre would make a spike look taller than it is. */
export function lineShapes(
  layer: LineLayer,
  { corners, dots }: Trace,
  area: PixelArea,
): PathNode[] {
  const { stroke, strokeWidth, dash } = layer;
  const figureX = (x: number): number => rounded((x + area.x) / area.ratio);
  const figureY = (y: number): number => rounded((y + area.y) / area.ratio);
  let line = '';
  for (let at = 2; at < corners.length; at += 2) {
    if (Number.isNaN(corners[at])) continue;
    line += `${Number.isNaN(corners[at - 2]) ? 'M' : 'L'}${figureX(corners[at])} ${figureY(corners[at + 1])}`;
  }
  let discs = '';
  for (let at = 0; at < dots.length; at += 2) {
    discs += shapePath(
      0.5,
      dotSize(layer),
      figureX(dots[at]),
      figureY(dots[at + 1]),
    );
  }
  const shapes: PathNode[] = [
    {
      type: 'path',
      d: line,
      stroke,
      strokeWidth,
      dash,
      round: layer.round || !dash?.length,
    },
    { type: 'path', d: discs, fill: stroke },
  ];
  return shapes.filter(({ d }) => d);
}

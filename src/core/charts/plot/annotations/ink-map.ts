import { pathPoints } from '../../../layout/path-points.js';
import { cornersOf, textBox } from '../../../scene/boxes.js';
import { traceOf } from '../../../scene/pixels/line-trace.js';
import { pixelArea } from '../../../scene/pixels/pixel-area.js';
import type {
  Box,
  PathNode,
  Point,
  PointsLayer,
  SceneNode,
} from '../../../scene/scene.js';

/** The side of a cell, in pixels. */
const CELL = 4;
/** How bad it is to cover a cell of text, of a mark, and of a fill or a picture. */
export const INK = { text: 40, mark: 4, fill: 1 } as const;

/** Where a plot area is drawn on, coarsely, for finding room for a text. */
export class InkMap {
  /** The boxes of the texts that it was given. */
  readonly labels: Box[] = [];
  readonly #box: Box;
  readonly #columns: number;
  readonly #rows: number;
  readonly #cells: Uint8Array;
  /** The sum of the cells above and left of each corner; stale after a change. */
  #sums?: Int32Array;

  constructor(box: Box, nodes: readonly SceneNode[]) {
    this.#box = box;
    this.#columns = Math.ceil(box.width / CELL) + 1;
    this.#rows = Math.ceil(box.height / CELL) + 1;
    this.#cells = new Uint8Array(this.#columns * this.#rows);
    for (const node of nodes) this.#addNode(node);
  }

  /** The ink under a box. */
  under(box: Box): number {
    const sums = (this.#sums ??= this.#summed());
    const [left, top, right, bottom] = this.#cellsOf(box);
    if (left >= right || top >= bottom) return 0;
    const at = (column: number, row: number): number =>
      sums[row * (this.#columns + 1) + column];
    return (
      at(right, bottom) - at(left, bottom) - at(right, top) + at(left, top)
    );
  }

  /** The ink that a straight line crosses, leaving out plain fills. */
  along(from: Point, to: Point): number {
    let total = 0;
    this.#walk(from, to, (cell) => {
      if (this.#cells[cell] > INK.fill) total += this.#cells[cell];
    });
    return total;
  }

  addBox(box: Box, ink: number): void {
    const [left, top, right, bottom] = this.#cellsOf(box);
    for (let row = top; row < bottom; row++)
      for (let column = left; column < right; column++)
        this.#add(row * this.#columns + column, ink);
  }

  addLine(from: Point, to: Point, ink: number = INK.mark): void {
    this.#walk(from, to, (cell) => this.#add(cell, ink));
  }

  #add(cell: number, ink: number): void {
    if (this.#cells[cell] < ink) this.#cells[cell] = ink;
    this.#sums = undefined;
  }

  #addNode(node: SceneNode): void {
    switch (node.type) {
      case 'group':
        return node.children.forEach((child) => this.#addNode(child));
      case 'text':
        this.labels.push(textBox(node));
        return this.addBox(textBox(node), INK.text);
      case 'rect':
      case 'raster':
        return this.addBox(node, INK.fill);
      case 'rects':
        for (let at = 0; at < node.boxes.length; at += 4) {
          const [x, y, width, height] = node.boxes.subarray(at, at + 4);
          this.addBox({ x, y, width, height }, INK.mark);
        }
        return;
      case 'points':
        return this.#addPoints(node);
      case 'path':
        return this.#addPath(node);
      case 'line': {
        const area = pixelArea(this.#box, 1);
        const { corners, dots } = traceOf(node, area);
        const pointOf = (pixels: number[], at: number): Point => ({
          x: pixels[at] + area.x,
          y: pixels[at + 1] + area.y,
        });
        for (let at = 2; at < corners.length; at += 2)
          this.addLine(pointOf(corners, at - 2), pointOf(corners, at));
        for (let at = 0; at < dots.length; at += 2)
          this.addLine(pointOf(dots, at), pointOf(dots, at));
      }
    }
  }

  /** Each cell keeps its largest marker, so that a million rows cost little more than a look at each. */
  #addPoints({ x, y, size, sizes }: PointsLayer): void {
    const box = this.#box;
    const largest = new Float32Array(this.#cells.length);
    for (let row = 0; row < x.values.length; row++) {
      const across = (x.values[row] * x.scale + x.offset - box.x) / CELL;
      const down = (y.values[row] * y.scale + y.offset - box.y) / CELL;
      if (!(
        across >= 0 &&
        across < this.#columns &&
        down >= 0 &&
        down < this.#rows
      ))
        continue;
      const cell = (down | 0) * this.#columns + (across | 0);
      largest[cell] = Math.max(largest[cell], sizes ? sizes[row] : size);
    }
    largest.forEach((side, cell) => {
      if (!side) return;
      const left = box.x + ((cell % this.#columns) + 0.5) * CELL - side / 2;
      const top =
        box.y + (Math.floor(cell / this.#columns) + 0.5) * CELL - side / 2;
      this.addBox({ x: left, y: top, width: side, height: side }, INK.mark);
    });
  }

  #addPath({ d, fill, transform }: PathNode): void {
    if (transform) return;
    for (const part of d.split(/(?=M)/)) {
      // An arc is traced in hundreds of steps, which a small shape doesn't repay.
      if (/a/i.test(part) && d.length > 5000) continue;
      const points = pathPoints(part);
      points.forEach((point, at) =>
        this.addLine(points[Math.max(0, at - 1)], point),
      );
      if (fill) this.#addPolygon(points);
    }
  }

  #addPolygon(points: readonly Point[]): void {
    const crossings = Array.from({ length: this.#columns }, (): number[] => []);
    points.forEach((to, at) => {
      const from = points.at(at - 1) as Point;
      const [start, end] = [from.x, to.x].map(
        (x) => (x - this.#box.x) / CELL - 0.5,
      );
      const last = Math.min(this.#columns, Math.max(start, end));
      for (
        let column = Math.max(0, Math.ceil(Math.min(start, end)));
        column < last;
        column++
      )
        crossings[column].push(
          from.y + ((to.y - from.y) * (column - start)) / (end - start),
        );
    });
    crossings.forEach((heights, column) => {
      heights.sort((a, b) => a - b);
      const x = this.#box.x + (column + 0.5) * CELL;
      for (let at = 1; at < heights.length; at += 2)
        this.addBox(
          {
            x,
            y: heights[at - 1],
            width: 0,
            height: heights[at] - heights[at - 1],
          },
          INK.fill,
        );
    });
  }

  /** The first column and row that a box touches, and those past its last. */
  #cellsOf(
    box: Box,
  ): [left: number, top: number, right: number, bottom: number] {
    const [near, , far] = cornersOf(box);
    const cellOf = (
      pixel: number,
      start: number,
      count: number,
      past: number,
    ): number =>
      Math.max(0, Math.min(count, Math.floor((pixel - start) / CELL) + past));
    return [
      cellOf(near.x, this.#box.x, this.#columns, 0),
      cellOf(near.y, this.#box.y, this.#rows, 0),
      cellOf(far.x, this.#box.x, this.#columns, 1),
      cellOf(far.y, this.#box.y, this.#rows, 1),
    ];
  }

  #walk(from: Point, to: Point, visit: (cell: number) => void): void {
    const length = Math.hypot(to.x - from.x, to.y - from.y);
    const steps = Math.min(
      4 * (this.#columns + this.#rows),
      Math.ceil(length / CELL) + 1,
    );
    for (let step = 0; step <= steps; step++) {
      const column = Math.floor(
        (from.x + ((to.x - from.x) * step) / steps - this.#box.x) / CELL,
      );
      const row = Math.floor(
        (from.y + ((to.y - from.y) * step) / steps - this.#box.y) / CELL,
      );
      if (column >= 0 && column < this.#columns && row >= 0 && row < this.#rows)
        visit(row * this.#columns + column);
    }
  }

  #summed(): Int32Array {
    const width = this.#columns + 1;
    const sums = new Int32Array(width * (this.#rows + 1));
    for (let row = 0; row < this.#rows; row++) {
      let run = 0;
      for (let column = 0; column < this.#columns; column++) {
        run += this.#cells[row * this.#columns + column];
        sums[(row + 1) * width + column + 1] =
          sums[row * width + column + 1] + run;
      }
    }
    return sums;
  }
}

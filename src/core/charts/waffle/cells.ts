// From a place in filling order to pixels and back, by arithmetic.
import { union } from '../../scene/boxes.js';
import type { Box, Point } from '../../scene/scene.js';
import type { BlockSize } from './block-size.js';
import { eachCell, type BlockGrid, type CellSpan } from './grid.js';

export interface PlacedGrid {
  readonly grid: BlockGrid;
  readonly size: BlockSize;
  readonly box: Box;
}

function lineLength(grid: BlockGrid): number {
  return grid.vertical ? grid.columns : grid.rows;
}

/** Whether a line fills leftwards or upwards, against the screen's axis. */
function runsBack(grid: BlockGrid, line: number): boolean {
  const turnsBack = grid.snake && line % 2 === 1;
  return (grid.vertical ? grid.fromRight : !grid.fromTop) !== turnsBack;
}

/** The screen's row or column of a line. It is its own inverse. */
function acrossOf(grid: BlockGrid, line: number): number {
  if (grid.vertical) return grid.fromTop ? line : grid.rows - 1 - line;
  return grid.fromRight ? grid.columns - 1 - line : line;
}

/** `[column, row]` of each cell that a span touches, from the bottom left. */
export function cellsOf(grid: BlockGrid, span: CellSpan): [number, number][] {
  const length = lineLength(grid);
  const cells: [number, number][] = [];
  eachCell(span, (from) => {
    const line = Math.floor(from / length);
    const step = Math.floor(from) % length;
    const along = runsBack(grid, line) ? length - 1 - step : step;
    const across = acrossOf(grid, line);
    const top = grid.rows - 1;
    cells.push(grid.vertical ? [along, top - across] : [across, top - along]);
  });
  return cells;
}

/** The box of a stretch within one line: a block, a part of one, or several. */
export function runBox(
  { grid, size, box }: PlacedGrid,
  from: number,
  to: number,
): Box {
  const { width, height, gapX, gapY } = size;
  const length = lineLength(grid);
  const line = Math.floor(from / length);
  const first = runsBack(grid, line)
    ? (line + 1) * length - to
    : from - line * length;
  const last = first + to - from;
  const side = grid.vertical ? width : height;
  const gap = grid.vertical ? gapX : gapY;
  const start = first * side + Math.floor(first + 1e-10) * gap;
  const reach = last * side + (Math.ceil(last - 1e-10) - 1) * gap - start;
  const across = acrossOf(grid, line);
  return grid.vertical
    ? {
        x: box.x + start,
        y: box.y + across * (height + gapY),
        width: reach,
        height,
      }
    : {
        x: box.x + across * (width + gapX),
        y: box.y + start,
        width,
        height: reach,
      };
}

/** The x, y, width and height of each block of a span. Whole blocks are stepped along their line, for speed. */
export function blockBoxes(
  placed: PlacedGrid,
  { start, end }: CellSpan,
): Float32Array {
  const { grid, size } = placed;
  const length = lineLength(grid);
  const boxes = new Float32Array(4 * (Math.ceil(end) - Math.floor(start)));
  let at = 0;
  for (let from = start; from < end;) {
    const cell = Math.floor(from);
    const line = Math.floor(cell / length);
    const { x, y, width, height } = runBox(
      placed,
      from,
      Math.min(end, cell + 1),
    );
    const wholeEnd = Math.min(Math.floor(end), (line + 1) * length);
    const count = from === cell ? Math.max(1, wholeEnd - cell) : 1;
    const way = runsBack(grid, line) ? -1 : 1;
    const dx = grid.vertical ? way * (size.width + size.gapX) : 0;
    const dy = grid.vertical ? 0 : way * (size.height + size.gapY);
    for (let block = 0; block < count; block++) {
      boxes[at++] = x + block * dx;
      boxes[at++] = y + block * dy;
      boxes[at++] = width;
      boxes[at++] = height;
    }
    from = cell + count;
  }
  return boxes;
}

/** A span as at most three boxes: the rest of its first line, its whole lines, and the start of its last. */
export function areasOf(placed: PlacedGrid, { start, end }: CellSpan): Box[] {
  const length = lineLength(placed.grid);
  const head = Math.min(end, Math.ceil(start / length) * length);
  const tail = Math.max(head, Math.floor(end / length) * length);
  const areas: Box[] = [];
  if (start < head) areas.push(runBox(placed, start, head));
  if (head < tail) {
    areas.push(
      union([
        runBox(placed, head, head + length),
        runBox(placed, tail - length, tail),
      ]),
    );
  }
  if (tail < end) areas.push(runBox(placed, tail, end));
  return areas;
}

/** The place in filling order under a point, or NaN outside the grid. A gap belongs to the nearer block. */
export function placeUnder(
  { grid, size, box }: PlacedGrid,
  point: Point,
): number {
  const x = blocksAlong(point.x - box.x, size.width, size.gapX, grid.columns);
  const y = blocksAlong(point.y - box.y, size.height, size.gapY, grid.rows);
  const [along, across] = grid.vertical ? [x, y] : [y, x];
  const line = acrossOf(grid, Math.floor(across));
  const length = lineLength(grid);
  return line * length + (runsBack(grid, line) ? length - along : along);
}

function blocksAlong(
  offset: number,
  side: number,
  gap: number,
  count: number,
): number {
  const block = Math.floor((offset + gap / 2) / (side + gap));
  const share = (offset - block * (side + gap)) / side;
  const inside = Math.max(1e-6, Math.min(1 - 1e-6, share));
  return block >= 0 && block < count ? block + inside : NaN;
}

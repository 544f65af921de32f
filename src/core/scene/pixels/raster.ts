import type { Box, PathNode, RasterLayer } from '../scene.js';
import { rounded } from '../svg/element.js';
import { mixed, OPAQUE, type Surface } from './surface.js';

/** For each pixel along one axis, the place of its centre among the cells, or -1 outside them. */
function cellPlaces(
  pixels: number,
  start: number,
  length: number,
  cells: number,
): Float64Array {
  return new Float64Array(pixels).map((_, pixel) => {
    const place = ((pixel + 0.5 - start) / length) * cells;
    return place >= 0 && place < cells ? place : -1;
  });
}

/** A number per cell. Copies only where the bytes don't start on a word. */
function cellsOf({ pixels }: RasterLayer): Int32Array {
  const { buffer, byteOffset, length } =
    pixels.byteOffset % 4 ? pixels.slice() : pixels;
  return new Int32Array(buffer, byteOffset, length / 4);
}

/** On a surface that is still empty, whole rows are copied. */
export function paintRaster(
  surface: Surface,
  layer: RasterLayer,
  isEmpty: boolean,
): void {
  const { width, height, ratio, x: left, y: top } = surface.area;
  const { columns, rows, smooth } = layer;
  const cells = cellsOf(layer);
  const across = cellPlaces(
    width,
    layer.x * ratio - left,
    layer.width * ratio,
    columns,
  );
  const down = cellPlaces(
    height,
    layer.y * ratio - top,
    layer.height * ratio,
    rows,
  );
  const places = Int32Array.from(across, Math.floor);
  const line = new Int32Array(width);
  for (let y = 0; y < height; y++) {
    if (down[y] < 0) continue;
    if (smooth) {
      for (let x = 0; x < width; x++) {
        if (across[x] >= 0)
          line[x] = blendedAt(cells, columns, rows, across[x], down[y]);
      }
    } else if (Math.floor(down[y]) !== Math.floor(down[y - 1])) {
      pickCells(cells, (down[y] | 0) * columns, places, line);
    }
    if (isEmpty) surface.pixels.set(line, y * width);
    else paintRow(surface, line, y);
  }
}

function pickCells(
  cells: Int32Array,
  start: number,
  places: Int32Array,
  line: Int32Array,
): void {
  for (let x = 0; x < places.length; x++) {
    if (places[x] >= 0) line[x] = cells[start + places[x]];
  }
}

function paintRow(surface: Surface, line: Int32Array, y: number): void {
  for (let x = 0; x < line.length; x++) {
    const alpha = ((line[x] >>> 24) * (OPAQUE / 255) + 0.5) | 0;
    if (alpha) surface.under(x, y, line[x] & 0xffffff, alpha);
  }
}

function blendedAt(
  cells: Int32Array,
  columns: number,
  rows: number,
  x: number,
  y: number,
): number {
  const column = Math.max(0, x - 0.5);
  const row = Math.max(0, y - 0.5);
  const at = (row | 0) * columns + (column | 0);
  const right = column < columns - 1 ? 1 : 0;
  const below = row < rows - 1 ? columns : 0;
  const share = column - (column | 0);
  const upper = blended(cells[at], cells[at + right], share);
  const lower = blended(cells[at + below], cells[at + below + right], share);
  return blended(upper, lower, row - (row | 0));
}

/** Colours are weighted by alpha, so that an empty cell leaves no dark fringe. */
function blended(from: number, to: number, share: number): number {
  const weight = (to >>> 24) * share;
  const alpha = (from >>> 24) * (1 - share) + weight;
  return alpha
    ? mixed(from, to, Math.round((256 * weight) / alpha)) |
        ((alpha + 0.5) << 24)
    : 0;
}

/** One path per colour. */
export function rasterShapes(layer: RasterLayer, clip: Box): PathNode[] {
  const { columns, rows } = layer;
  const cells = cellsOf(layer);
  const edges = (
    start: number,
    length: number,
    count: number,
    low: number,
    span: number,
  ): number[] =>
    Array.from({ length: count + 1 }, (_, edge) =>
      rounded(
        Math.max(low, Math.min(low + span, start + (length * edge) / count)),
      ),
    );
  const xs = edges(layer.x, layer.width, columns, clip.x, clip.width);
  const ys = edges(layer.y, layer.height, rows, clip.y, clip.height);
  const paths = new Map<number, string>();
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const rgba = cells[row * columns + column];
      const left = xs[column];
      while (column + 1 < columns && cells[row * columns + column + 1] === rgba)
        column++;
      const right = xs[column + 1];
      if (!(rgba >>> 24) || left === right || ys[row] === ys[row + 1]) continue;
      paths.set(
        rgba,
        `${paths.get(rgba) ?? ''}M${left} ${ys[row]}H${right}V${ys[row + 1]}H${left}z`,
      );
    }
  }
  return Array.from(paths, ([rgba, d]) => ({
    type: 'path',
    d,
    fill: hexOf(rgba),
    crisp: true,
  }));
}

function hexOf(rgba: number): string {
  const shifts = rgba >>> 24 === 255 ? [0, 8, 16] : [0, 8, 16, 24];
  return `#${shifts.map((shift) => ((rgba >>> shift) & 255).toString(16).padStart(2, '0')).join('')}`;
}

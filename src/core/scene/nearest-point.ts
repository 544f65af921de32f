import { BLOCK } from './block-bounds.js';
import { contains, grown } from './boxes.js';
import type { Box, Coordinates, Point } from './scene.js';

/** A row on the axis's very limit can land a rounding error outside. */
const SLACK = 0.01;

/**
 * The row drawn nearest to a point, within `reach` pixels and inside the clip. Of equals, the one drawn on top.
 * A scan takes a few milliseconds per million rows, and needs no index to build again after each zoom.
 */
export function nearestPoint(
  { x: across, y: up }: { readonly x: Coordinates; readonly y: Coordinates },
  point: Point,
  reach: number,
  clip?: Box,
): { index: number; distance: number } | undefined {
  const { values: xs, scale, bounds } = across;
  const inside = clip && grown(clip, SLACK);
  let index = -1;
  let least = Math.min(reach * reach, Number.MAX_VALUE);
  const shift = across.offset - point.x;
  for (let start = 0; start < xs.length; start += BLOCK) {
    if (bounds) {
      const from = bounds[start / (BLOCK / 2)] * scale + shift;
      const to = bounds[start / (BLOCK / 2) + 1] * scale + shift;
      if (from * to > 0 && Math.min(from * from, to * to) > least + SLACK)
        continue;
    }
    let row = start;
    const end = Math.min(xs.length, start + BLOCK);
    for (; (row = nextNear(xs, row, end, scale, shift, least)) < end; row++) {
      const x = xs[row] * scale + across.offset;
      const y = up.values[row] * up.scale + up.offset;
      const squared = (x - point.x) ** 2 + (y - point.y) ** 2;
      if (squared <= least && (!inside || contains(inside, { x, y }))) {
        least = squared;
        index = row;
      }
    }
  }
  return index < 0 ? undefined : { index, distance: Math.sqrt(least) };
}

/** The rows drawn within half a pixel of a point, each way. */
export function rowsOnPixel(
  { values: xs, scale, offset }: Coordinates,
  up: Coordinates,
  point: Point,
): number[] {
  const rows: number[] = [];
  const end = xs.length;
  const shift = offset - point.x;
  for (
    let row = 0;
    (row = nextNear(xs, row, end, scale, shift, 0.25)) < end;
    row++
  )
    if (Math.abs(up.values[row] * up.scale + up.offset - point.y) <= 0.5)
      rows.push(row);
  return rows;
}

/** The first row whose x alone doesn't rule it out, or else `end`. */
function nextNear(
  xs: Float64Array,
  row: number,
  end: number,
  scale: number,
  shift: number,
  squaredReach: number,
): number {
  for (; row < end; row++) {
    const x = xs[row] * scale + shift;
    if (x * x <= squaredReach + SLACK) break;
  }
  return row;
}

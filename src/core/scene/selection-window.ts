// A brush over very many small points selects all that lie in a box, so a hole in the veil shows them as they are.
import { grown } from './boxes.js';
import type { Box, RowPoints } from './scene.js';
import { narrowed } from './svg/layer-painters.js';

/** Fewer points are soon drawn again. */
const FEWEST_POINTS = 20_000;
/** In pixels. The window's edge would be seen to cut larger markers. */
const LARGEST_MARKER = 4;

/** The box around the selected points of one plot area. Undefined if any other lies in it, or they are few or large. */
export function windowOn(
  sets: readonly RowPoints[],
  flags: Uint8Array,
): Box | undefined {
  const count = sets.reduce((total, { rows }) => total + rows.length, 0);
  const areSmall = sets.every(
    ({ layer }) => !layer.sizes && layer.size <= LARGEST_MARKER,
  );
  if (count < FEWEST_POINTS || !areSmall) return undefined;
  // Left, top, right and bottom.
  const edges = Float64Array.of(Infinity, Infinity, -Infinity, -Infinity);
  for (const points of sets) widenToSelected(edges, points, flags);
  const [left, top, right, bottom] = edges;
  const isBox = right - left > LARGEST_MARKER && bottom - top > LARGEST_MARKER;
  if (!isBox || sets.some((points) => hasOtherIn(edges, points, flags)))
    return undefined;
  const box = { x: left, y: top, width: right - left, height: bottom - top };
  return narrowed(sets[0].clip, grown(box, sets[0].layer.size / 2));
}

function widenToSelected(
  edges: Float64Array,
  { layer: { x: across, y: up }, rows }: RowPoints,
  flags: Uint8Array,
): void {
  for (let at = 0; at < rows.length; at++) {
    if (rows[at] >= flags.length || !flags[rows[at]]) continue;
    const x = across.values[at] * across.scale + across.offset;
    const y = up.values[at] * up.scale + up.offset;
    if (x < edges[0]) edges[0] = x;
    if (y < edges[1]) edges[1] = y;
    if (x > edges[2]) edges[2] = x;
    if (y > edges[3]) edges[3] = y;
  }
}

function hasOtherIn(
  edges: Float64Array,
  { layer: { x: across, y: up }, rows }: RowPoints,
  flags: Uint8Array,
): boolean {
  for (let at = 0; at < rows.length; at++) {
    if (rows[at] < flags.length && flags[rows[at]]) continue;
    const x = across.values[at] * across.scale + across.offset;
    const y = up.values[at] * up.scale + up.offset;
    if (x >= edges[0] && y >= edges[1] && x <= edges[2] && y <= edges[3])
      return true;
  }
  return false;
}

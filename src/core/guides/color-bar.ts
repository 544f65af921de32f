import type { Box, Color, PathNode, RectNode } from '../scene/scene.js';
import { isHorizontal, pixelRange, type Side } from './axis/sides.js';

/** Bands too thin to tell from a smooth gradient. */
const SMOOTH_BANDS = 128;

/** A colour bar's bands, from the left or the bottom. `colorOf` takes a share from 0 to 1. */
export function colorBands(
  box: Box,
  side: Side,
  colorOf: (share: number) => Color,
  bands = SMOOTH_BANDS,
): RectNode[] {
  const [start, end] = pixelRange(side, box);
  const count = Math.max(1, Math.min(bands, Math.abs(end - start)));
  return Array.from({ length: count }, (_, band) => {
    const [from, to] = [band, band + 1].map((edge) =>
      Math.round(start + ((end - start) * edge) / count),
    );
    const extent = isHorizontal(side)
      ? { x: from, width: to - from }
      : { y: to, height: from - to };
    const fill = colorOf((band + 0.5) / count);
    return { type: 'rect', ...box, ...extent, fill };
  });
}

/** How far an arrow reaches past a colour bar's end. */
export const ARROW_LENGTH = 7;

/** An arrow at the start (0) or the end (1) of a colour bar, which says that values lie past it. */
export function colorBarArrow(
  box: Box,
  side: Side,
  end: number,
  fill: Color,
): PathNode {
  const ends = pixelRange(side, box);
  const base = ends[end];
  const tip = base + Math.sign(base - ends[1 - end]) * ARROW_LENGTH;
  const { x, y, width, height } = box;
  const d = isHorizontal(side)
    ? `M${base} ${y}L${tip} ${y + height / 2}L${base} ${y + height}Z`
    : `M${x} ${base}L${x + width / 2} ${tip}L${x + width} ${base}Z`;
  return { type: 'path', part: end ? 'cbar-over' : 'cbar-under', d, fill };
}

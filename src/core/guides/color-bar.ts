import type { Box, Color, RectNode } from '../scene/scene.js';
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

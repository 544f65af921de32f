import type { Headings } from '../../../guides/frame.js';
import type { Size } from '../kind.js';
import type { PanelSlot } from './cells.js';

const GAP = 6;

/** What the layers write under the figure, each once, and then the caption. */
export function footerOf(
  cells: readonly PanelSlot[],
  caption: Headings | undefined,
  width: number,
  area: Size,
): Headings | undefined {
  const asked = cells.flatMap(({ plan }) => plan?.footnotes ?? []);
  if (!asked.length) return caption;
  const blocks = [...new Map(asked.map((note) => [note.key, note])).values()]
    .flatMap((note) => note.layout(width, area) ?? [])
    .concat(caption?.height ? caption : []);
  return {
    height: Math.max(
      0,
      blocks.reduce((sum, { height }) => sum + height + GAP, -GAP),
    ),
    place({ x, y }) {
      let top = y;
      return blocks.flatMap((block) => {
        const nodes = block.place({ x, y: top });
        top += block.height + GAP;
        return nodes;
      });
    },
  };
}

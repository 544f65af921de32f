// A legend at the very point that `legend_bbox_to_anchor` gives, as in matplotlib.
import type { FrameLegend, Room } from '../../guides/frame.js';
import type { Legend } from '../../guides/legend.js';
import type { LayoutContext } from '../../layout/context.js';
import { boxesOverlap, union } from '../../scene/boxes.js';
import type { Box, Color } from '../../scene/scene.js';
import type { BlockSpace } from './block-size.js';
import type { WaffleOptions } from './keywords.js';
import type { Pin } from './legend.js';

/** Between the point and the legend, in font sizes, where no keyword says. */
const USUAL_PAD = 0.5;
/** A grid that would have to shrink past this share of the room has its legend at a side instead. */
const LEAST_SHARE = 0.45;

export interface Pinned {
  /** What the blocks were fitted to. */
  readonly space: BlockSpace;
  readonly grid: Box;
  /** The size of the grid and the legend together. */
  readonly width: number;
  readonly height: number;
  readonly legend: ReturnType<Legend['place']>;
}

/** Shrinks the grid until it and its legend fit the room. Undefined if they can't. `gridIn` gives the grid's size in a space. */
export function pinLegend(
  { entries, layout, ...wanted }: FrameLegend,
  pin: Pin,
  room: Room,
  gridIn: (space: BlockSpace) => Required<BlockSpace>,
  options: WaffleOptions,
  context: LayoutContext,
): Pinned | undefined {
  const measured = (fill?: Color): Legend | undefined =>
    layout(
      entries,
      options,
      {
        ...wanted,
        align: undefined,
        direction: 'column',
        maxWidth: room.width,
        fill,
      },
      context,
    );
  const pad =
    (options.legend_borderaxespad ?? USUAL_PAD) * options.legend_font_size;
  const boxBeside = (grid: Box, { width, height }: Legend): Box => ({
    x: pin.x * grid.width - pin.ownX * width + (1 - 2 * pin.ownX) * pad,
    y:
      (1 - pin.y) * grid.height -
      (1 - pin.ownY) * height -
      (1 - 2 * pin.ownY) * pad,
    width,
    height,
  });

  const bare = measured();
  if (!bare) return undefined;
  for (let share = 1; share >= LEAST_SHARE; share -= 0.025) {
    const space = {
      width: room.width * share,
      height: room.height && room.height * share,
    };
    const grid = { x: 0, y: 0, ...gridIn(space) };
    // Over blocks, text needs a ground of its own.
    const isOver = boxesOverlap(grid, boxBeside(grid, bare));
    const legend = isOver ? measured(context.ground)! : bare;
    const box = boxBeside(grid, legend);
    const all = union([grid, box]);
    if (all.width > room.width || all.height > (room.height ?? Infinity))
      continue;
    const [x, y] = [room.x - all.x, room.y - all.y].map(Math.round);
    return {
      space,
      grid: { ...grid, x, y },
      width: all.width,
      height: all.height,
      legend: legend.place({ x: x + box.x, y: y + box.y }),
    };
  }
  return undefined;
}

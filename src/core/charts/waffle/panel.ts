// One waffle among several, with its own title and legend.
import { PHONE_WIDTH, type FrameLegend } from '../../guides/frame.js';
import { layoutLegend } from '../../guides/legend.js';
import type { LayoutContext } from '../../layout/context.js';
import { layoutLabel } from '../../layout/label.js';
import type { Point, SceneNode, Targets } from '../../scene/scene.js';
import { extentOf, fitBlocks, type BlockSpace } from './block-size.js';
import { drawBlocks, type PlacedWaffle } from './blocks.js';
import { anchored } from './figure.js';
import type { Waffle } from './waffle.js';

const USUAL_HEIGHT = 240;
const LEAST_HEIGHT = 20;
const GAP = 6;
const LEGEND_GAP = 16;

export interface PlacedPanel {
  readonly waffle: PlacedWaffle;
  readonly bottom: number;
  readonly nodes: readonly SceneNode[];
  /** Those of its legend. */
  readonly targets: readonly Targets[];
}

/** Measured first and placed later, so that all panels can agree on a block size. */
export interface WafflePanel {
  readonly titleHeight: number;
  /** The greatest block height that fits. */
  fit(titleHeight: number): number;
  place(corner: Point, titleHeight: number, blockHeight: number): PlacedPanel;
}

export function measurePanel(
  waffle: Waffle,
  wanted: FrameLegend | undefined,
  space: BlockSpace,
  context: LayoutContext,
): WafflePanel {
  const { options, grid } = waffle;
  const { width } = space;
  const align = options.plot_title_align;
  const titleLayout = { length: width, stretch: true, maxLines: 2, align };
  const title = layoutLabel(
    options.plot_title,
    options,
    'plot_title',
    titleLayout,
    context,
  );

  const asked = !wanted || wanted.side === 'auto' ? 'right' : wanted.side;
  const side = asked !== 'above' && width < PHONE_WIDTH ? 'below' : asked;
  const isBeside = side === 'left' || side === 'right';
  const legendRoom = isBeside
    ? ({
        direction: 'column',
        maxWidth: width * 0.4,
        maxHeight: space.height ?? USUAL_HEIGHT,
      } as const)
    : ({ direction: 'row', maxWidth: width } as const);
  const legend =
    wanted &&
    layoutLegend(
      wanted.entries,
      options,
      { ...wanted, ...legendRoom },
      context,
    );
  const across = legend && isBeside ? legend.width + LEGEND_GAP : 0;
  const down = legend && !isBeside ? legend.height + GAP : 0;
  const gridSpace = (titleHeight: number): BlockSpace => ({
    width: Math.max(1, width - across),
    height:
      space.height && Math.max(LEAST_HEIGHT, space.height - titleHeight - down),
  });

  return {
    titleHeight: title ? title.height + (options.plot_title_pad ?? GAP) : 0,
    fit(titleHeight) {
      const room = gridSpace(titleHeight);
      const size = fitBlocks(waffle, room, USUAL_HEIGHT);
      // Merged blocks may be stretched along one side.
      return size.merged
        ? Math.min(size.height, size.width / options.block_aspect_ratio)
        : size.height;
    },
    place(corner, titleHeight, blockHeight) {
      const top = corner.y + titleHeight;
      const room = {
        ...gridSpace(titleHeight),
        x: corner.x + (side === 'left' ? across : 0),
        y: top + (side === 'above' ? down : 0),
      };
      const size = fitBlocks(waffle, room, USUAL_HEIGHT, blockHeight);
      const box = anchored(
        extentOf(grid, size),
        room,
        options.plot_anchor ?? (align === 'center' ? 'N' : 'NW'),
      );
      const placed = { ...waffle, size, box };
      const gridBottom = Math.ceil(box.y + box.height);
      const legendCorner = {
        x: side === 'right' ? box.x + box.width + LEGEND_GAP : corner.x,
        y: side === 'below' ? gridBottom + GAP : top,
      };
      const key = legend?.place(legendCorner);
      const heading = title?.place({ ...corner, width, height: title.height });
      return {
        waffle: placed,
        bottom: Math.max(
          gridBottom,
          legend ? legendCorner.y + legend.height : 0,
        ),
        nodes: [
          heading ?? [],
          drawBlocks(placed, context.warn),
          key?.node ?? [],
        ].flat(),
        targets: key ? [key.targets] : [],
      };
    },
  };
}

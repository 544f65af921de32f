import { sizedContext } from '../../guides/figure-size.js';
import { PHONE_WIDTH, type FrameLegend } from '../../guides/frame.js';
import type { ShapedData } from '../../input/shaping.js';
import { plainText } from '../../keywords/text-values.js';
import type { LayoutContext } from '../../layout/context.js';
import type { Scene } from '../../scene/scene.js';
import {
  extentOf,
  fitBlocks,
  type BlockSize,
  type BlockSpace,
} from './block-size.js';
import { drawBlocks } from './blocks.js';
import { anchored, layoutFigure } from './figure.js';
import type { WaffleOptions } from './keywords.js';
import { legendOf, pinOf } from './legend.js';
import { drawNotes } from './notes.js';
import { layoutSeveral } from './panels.js';
import { pinLegend } from './pinned-legend.js';
import { readAmounts } from './read-amounts.js';
import { readingOf } from './reading.js';
import { buildWaffle, type Waffle } from './waffle.js';

/** The height of a waffle whose element has none. */
const USUAL_HEIGHT = 400;
/** A grid that takes less than this share of the width has its legend beside it. */
const NARROW_SHARE = 0.6;

export function layoutWaffle(
  data: ShapedData,
  options: WaffleOptions,
  container: LayoutContext,
): Scene {
  const context = sizedContext(options, container);
  const { plots, col, row, plot_title, suptitle, title, text } = options;
  const hasTwoTitles = suptitle && plainText(suptitle) !== plainText(title);
  const layout =
    plots || col || row || plot_title || hasTwoTitles
      ? layoutSeveral
      : layoutOne;
  const scene = layout(data, options, context);
  if (!text) return scene;
  return {
    ...scene,
    nodes: [...scene.nodes, ...drawNotes(options, scene, context)],
  };
}

function layoutOne(
  data: ShapedData,
  options: WaffleOptions,
  context: LayoutContext,
): Scene {
  const amounts = context.remember('amounts', [data], options, () =>
    readAmounts(data, options, context),
  );
  const waffle = buildWaffle(amounts, options, context);
  const legend = legendOf(waffle, context);
  const pinned = withPinnedLegend(waffle, legend, options, context);
  if (pinned) return pinned;

  const isCentred = [
    options.title_align,
    options.legend_align ?? legend.align,
  ].includes('center');
  const anchor = options.plot_anchor ?? (isCentred ? 'N' : 'NW');

  const natural = extentOf(
    waffle.grid,
    fitBlocks(waffle, context, USUAL_HEIGHT),
  );
  const hasRoomBeside =
    anchor.includes('W') &&
    !options.supxlabel &&
    !options.legend_ncol &&
    !options.legend_align &&
    context.width >= PHONE_WIDTH &&
    natural.width < context.width * NARROW_SHARE;
  const side = legend.side === 'auto' && hasRoomBeside ? 'right' : legend.side;

  return layoutFigure(options, context, { ...legend, side }, (room) => {
    const size = fitBlocks(waffle, room, USUAL_HEIGHT);
    const box = anchored(extentOf(waffle.grid, size), room, anchor);
    const placed = { ...waffle, size, box };
    return {
      width: Math.ceil(box.x + box.width - room.x),
      height: room.height ?? Math.ceil(box.height),
      nodes: drawBlocks(placed, context.warn),
      ...readingOf([placed], context),
    };
  });
}

/** Undefined unless the legend has a point of its own, and there is room for it there. */
function withPinnedLegend(
  waffle: Waffle,
  legend: FrameLegend,
  options: WaffleOptions,
  context: LayoutContext,
): Scene | undefined {
  const isPinned = options.legend_pinned && options.legend_bbox_to_anchor;
  const pin = isPinned ? pinOf(options) : undefined;
  if (!pin) return undefined;
  const sizeIn = (space: BlockSpace): BlockSize =>
    fitBlocks(waffle, space, USUAL_HEIGHT);

  let fits = false;
  const scene = layoutFigure(options, context, undefined, (room) => {
    const gridIn = (space: BlockSpace): Required<BlockSpace> =>
      extentOf(waffle.grid, sizeIn(space));
    const pinned = pinLegend(legend, pin, room, gridIn, options, context);
    fits = pinned !== undefined;
    const box = pinned?.grid ?? { ...room, ...gridIn(room) };
    const placed = { ...waffle, size: sizeIn(pinned?.space ?? room), box };
    const reading = readingOf([placed], context);
    if (!pinned) return { ...reading, height: 0, nodes: [] };
    return {
      ...reading,
      height: room.height ?? Math.ceil(pinned.height),
      nodes: [...drawBlocks(placed, context.warn), pinned.legend.node],
      targets: [...reading.targets, pinned.legend.targets],
    };
  });
  return fits ? scene : undefined;
}

import { PHONE_WIDTH } from '../../guides/frame.js';
import type { Dataset } from '../../input/types.js';
import { plainText } from '../../keywords/text-values.js';
import type { LayoutContext } from '../../layout/context.js';
import type { Scene } from '../../scene/scene.js';
import { extentOf, fitBlocks } from './block-size.js';
import { drawBlocks } from './blocks.js';
import { anchored, layoutFigure, sizedContext } from './figure.js';
import type { WaffleOptions } from './keywords.js';
import { legendOf } from './legend.js';
import { drawNotes } from './notes.js';
import { layoutSeveral } from './panels.js';
import { readAmounts } from './read-amounts.js';
import { readingOf } from './reading.js';
import { buildWaffle } from './waffle.js';

/** The height of a waffle whose element has none. */
const USUAL_HEIGHT = 400;
/** A grid that takes less than this share of the width has its legend beside it. */
const NARROW_SHARE = 0.6;

export function layoutWaffle(
  data: Dataset,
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
  data: Dataset,
  options: WaffleOptions,
  context: LayoutContext,
): Scene {
  const amounts = context.remember('amounts', [data], options, () =>
    readAmounts(data, options, context.warn),
  );
  const waffle = buildWaffle(amounts, options, context);
  const legend = legendOf(waffle, context);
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

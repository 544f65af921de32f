import { ASCENT, DESCENT } from '../../scene/boxes.js';
import type { BlockGrid } from './grid.js';
import type { Waffle } from './waffle.js';

export interface BlockSize {
  readonly width: number;
  readonly height: number;
  readonly gapX: number;
  readonly gapY: number;
  /** Blocks too small to tell apart are drawn as areas. */
  readonly merged?: boolean;
}

export interface BlockSpace {
  readonly width: number;
  readonly height?: number;
}

const LARGEST_BLOCK = 40;
const SMALLEST_BLOCK = 2;
/** A strip of merged blocks is stretched to this, so that its areas show. */
const THINNEST_GRID = 40;
/** A grid of many rows may grow past its usual height, to this much for each row and in all. */
const ROW_HEIGHT = 12;
const TALLEST_GRID = 720;
const TALLEST_WITH_SET_BLOCKS = 16_000;

/** The block height that the keywords ask for, if any. */
export function wantedHeight({
  options,
  categories,
}: Waffle): number | undefined {
  const { picture } = categories[0];
  const perFontSize = picture?.character ? ASCENT + DESCENT : 1;
  const { font_size } = options;
  return picture && font_size
    ? Math.ceil(font_size * perFontSize)
    : options.block_size;
}

/** The largest blocks that fit, no higher than `most`. Blocks and gaps are whole pixels, so that all look alike. */
export function fitBlocks(
  waffle: Waffle,
  space: BlockSpace,
  usualHeight: number,
  most = Infinity,
): BlockSize {
  const { grid, options } = waffle;
  const {
    block_aspect_ratio: aspect,
    interval_ratio_x,
    interval_ratio_y,
  } = options;
  const wanted = wantedHeight(waffle);
  const natural = Math.max(
    usualHeight,
    Math.min(TALLEST_GRID, grid.rows * ROW_HEIGHT),
  );
  const room = space.height ?? (wanted ? TALLEST_WITH_SET_BLOCKS : natural);
  const cap = wanted ?? (space.height ? Infinity : LARGEST_BLOCK);
  const gapless = Math.min(
    most,
    cap,
    room / grid.rows,
    space.width / grid.columns / aspect,
  );

  for (let height = Math.floor(gapless); height >= SMALLEST_BLOCK; height--) {
    const width = Math.max(1, Math.round(height * aspect));
    const gapX = gapOf(width, interval_ratio_x);
    const size = { width, height, gapX, gapY: gapOf(height, interval_ratio_y) };
    const extent = extentOf(grid, size);
    if (extent.width <= space.width && extent.height <= room) return size;
  }
  const stretched = (side: number, count: number, limit: number): number =>
    Math.max(side, Math.min(THINNEST_GRID, limit) / count);
  return {
    width: stretched(gapless * aspect, grid.columns, space.width),
    height: stretched(gapless, grid.rows, room),
    gapX: 0,
    gapY: 0,
    merged: true,
  };
}

function gapOf(side: number, ratio: number): number {
  return ratio && Math.max(1, Math.round(side * ratio));
}

export function extentOf(
  grid: BlockGrid,
  size: BlockSize,
): Required<BlockSpace> {
  return {
    width: grid.columns * (size.width + size.gapX) - size.gapX,
    height: grid.rows * (size.height + size.gapY) - size.gapY,
  };
}

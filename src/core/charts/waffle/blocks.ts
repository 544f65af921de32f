import type { Warn } from '../../chart-error.js';
import type { Color, SceneNode } from '../../scene/scene.js';
import { areasOf, blockBoxes, runBox, type PlacedGrid } from './cells.js';
import { eachCell, type CellSpan } from './grid.js';
import type { BlockPicture } from './picture.js';
import type { Waffle } from './waffle.js';

export type PlacedWaffle = Waffle & PlacedGrid;

/** Past these, icons and characters give way to plain blocks. */
export const MAX_PICTURES = 10_000;
const SMALLEST_PICTURE = 5;

/** One node for the empty blocks, and one for each category. */
export function drawBlocks(waffle: PlacedWaffle, warn: Warn): SceneNode[] {
  const { grid, size, categories, options } = waffle;
  const { picture: first } = categories[0];
  const showsPictures =
    !size.merged &&
    size.height >= SMALLEST_PICTURE &&
    grid.rows * grid.columns <= MAX_PICTURES;
  if (size.merged || (first && !showsPictures)) {
    const outcome = size.merged
      ? 'The blocks are too small to see, so they are drawn as areas'
      : 'The icons or characters are too small or too many, so blocks are drawn';
    warn(`${outcome}. Set a larger block_value, or fewer rows and columns.`);
  }

  const isOnePicture = categories.every(
    ({ picture }) => picture?.source === first?.source,
  );
  const empty = {
    ...grid.empty,
    key: undefined,
    color: options.block_empty_color,
    picture: isOnePicture ? first : undefined,
  };
  return [empty, ...categories]
    .filter(({ start, end }) => end > start)
    .map((span) => ({
      ...(span.picture && showsPictures
        ? pictureGroup(waffle, span, span.picture, span.color)
        : blockLayer(waffle, span, span.color)),
      key: span.key,
      part: span === empty ? 'empty-blocks' : 'blocks',
    }));
}

function blockLayer(
  waffle: PlacedWaffle,
  span: CellSpan,
  fill: Color,
): SceneNode {
  if (waffle.size.merged) {
    const areas = areasOf(waffle, span).flatMap(({ x, y, width, height }) => [
      x,
      y,
      width,
      height,
    ]);
    return { type: 'rects', boxes: Float32Array.from(areas), fill };
  }
  return {
    type: 'rects',
    boxes: blockBoxes(waffle, span),
    fill,
    radius: waffle.options.block_radius,
  };
}

function pictureGroup(
  waffle: PlacedWaffle,
  span: CellSpan,
  picture: BlockPicture,
  fill: Color,
): SceneNode {
  const children: SceneNode[] = [];
  eachCell(span, (from, to) => {
    const cell = Math.floor(from);
    const whole = picture.draw(runBox(waffle, cell, cell + 1), fill);
    children.push(
      to - from < 1
        ? { type: 'group', clip: runBox(waffle, from, to), children: [whole] }
        : whole,
    );
  });
  return { type: 'group', children };
}

import type { Warn } from '../../chart-error.js';
import type { Box, Color, SceneNode } from '../../scene/scene.js';
import { areasOf, runBox, type PlacedGrid } from './cells.js';
import { eachCell, type Span } from './grid.js';
import type { Picture } from './pictures.js';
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

function blockLayer(waffle: PlacedWaffle, span: Span, fill: Color): SceneNode {
  const areas = waffle.size.merged ? areasOf(waffle, span) : undefined;
  const count = areas?.length ?? Math.ceil(span.end) - Math.floor(span.start);
  const boxes = new Float32Array(count * 4);
  let at = 0;
  const add = ({ x, y, width, height }: Box): void => {
    boxes[at++] = x;
    boxes[at++] = y;
    boxes[at++] = width;
    boxes[at++] = height;
  };
  if (areas) areas.forEach(add);
  else eachCell(span, (from, to) => add(runBox(waffle, from, to)));
  return {
    type: 'rects',
    boxes,
    fill,
    radius: areas ? 0 : waffle.options.block_radius,
  };
}

function pictureGroup(
  waffle: PlacedWaffle,
  span: Span,
  picture: Picture,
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

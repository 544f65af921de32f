import type { Box, Coordinates, Point } from './scene.js';

/**
 * The row drawn nearest to a point, within `reach` pixels and inside the clip. Of equals, the one drawn on top.
 * A plain scan takes a few milliseconds per million rows, and needs no index to build again after each zoom.
 */
export function nearestPoint(
  layer: { readonly x: Coordinates; readonly y: Coordinates },
  point: Point,
  reach: number,
  clip?: Box,
): { index: number; distance: number } | undefined {
  const { values: xs, scale: xScale, offset: xOffset } = layer.x;
  const { values: ys, scale: yScale, offset: yOffset } = layer.y;
  const { x: pointX, y: pointY } = point;
  let index = -1;
  let least = Math.min(reach * reach, Number.MAX_VALUE);
  for (let row = 0; row < xs.length; row++) {
    const x = xs[row] * xScale + xOffset;
    const y = ys[row] * yScale + yOffset;
    const squared = (x - pointX) * (x - pointX) + (y - pointY) * (y - pointY);
    if (squared <= least && (!clip || isInside(clip, x, y))) {
      least = squared;
      index = row;
    }
  }
  return index < 0 ? undefined : { index, distance: Math.sqrt(least) };
}

/** A row on the axis's very limit can land a rounding error outside. */
const SLACK = 0.01;

function isInside(box: Box, x: number, y: number): boolean {
  return (
    x >= box.x - SLACK &&
    x <= box.x + box.width + SLACK &&
    y >= box.y - SLACK &&
    y <= box.y + box.height + SLACK
  );
}

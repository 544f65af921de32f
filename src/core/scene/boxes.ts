import type { Box, Point, TextNode } from './scene.js';

/** How far letters reach above and below the baseline, in font sizes. Enough for common text fonts. */
export const ASCENT = 0.93;
export const DESCENT = 0.24;

const NOISE = 1e-6;

export function boxAround(points: readonly Point[]): Box {
  if (points.length === 0) return { x: 0, y: 0, width: 0, height: 0 };
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of points) {
    left = Math.min(left, x);
    right = Math.max(right, x);
    top = Math.min(top, y);
    bottom = Math.max(bottom, y);
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/** Clockwise from the top left. */
export function cornersOf({ x, y, width, height }: Box): Point[] {
  return [
    { x, y },
    { x: x + width, y },
    { x: x + width, y: y + height },
    { x, y: y + height },
  ];
}

export function centerOf({ x, y, width, height }: Box): Point {
  return { x: x + width / 2, y: y + height / 2 };
}

export function union(boxes: readonly Box[]): Box {
  return boxAround(boxes.flatMap(cornersOf));
}

export function grown(box: Box, dx: number, dy = dx): Box {
  return {
    x: box.x - dx,
    y: box.y - dy,
    width: box.width + 2 * dx,
    height: box.height + 2 * dy,
  };
}

export function contains(box: Box, { x, y }: Point): boolean {
  return (
    x >= box.x &&
    x <= box.x + box.width &&
    y >= box.y &&
    y <= box.y + box.height
  );
}

/** Boxes that only touch do not overlap. */
export function boxesOverlap(a: Box, b: Box): boolean {
  return (
    a.x + NOISE < b.x + b.width &&
    b.x + NOISE < a.x + a.width &&
    a.y + NOISE < b.y + b.height &&
    b.y + NOISE < a.y + a.height
  );
}

/** Turns a point clockwise about another. */
export function turned(point: Point, about: Point, degrees: number): Point {
  const cos = Math.cos((degrees * Math.PI) / 180);
  const sin = Math.sin((degrees * Math.PI) / 180);
  const dx = point.x - about.x;
  const dy = point.y - about.y;
  return { x: about.x + dx * cos - dy * sin, y: about.y + dx * sin + dy * cos };
}

/** The corners of a straight line of text, as rotated. */
export function textCorners(node: TextNode): Point[] {
  const before = { start: 0, middle: 0.5, end: 1 }[node.anchor ?? 'start'];
  const upright = cornersOf({
    x: node.x - node.width * before,
    y: node.y - node.font.size * ASCENT,
    width: node.width,
    height: node.font.size * (ASCENT + DESCENT),
  });
  return upright.map((corner) => turned(corner, node, node.rotation ?? 0));
}

export function textBox(node: TextNode): Box {
  return boxAround(textCorners(node));
}

/** Path data of a box. */
export function outlineOf({ x, y, width, height }: Box): string {
  return `M${x} ${y}h${width}v${height}h${-width}z`;
}

/** Whether all of a box lies inside a frame. */
export function encloses(frame: Box, box: Box): boolean {
  return cornersOf(box).every((corner) => contains(frame, corner));
}

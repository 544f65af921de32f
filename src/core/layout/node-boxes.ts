import {
  ASCENT,
  boxAround,
  boxesOverlap,
  cornersOf,
  DESCENT,
  grown,
  textBox,
  turned,
  union,
} from '../scene/boxes.js';
import { characterMarker } from '../scene/pixels/marker-shapes.js';
import type {
  Box,
  Coordinates,
  GroupNode,
  LineLayer,
  Paint,
  PathNode,
  Point,
  PointsLayer,
  RectsLayer,
  SceneNode,
  TextNode,
} from '../scene/scene.js';
import { narrowed } from '../scene/svg/layer-painters.js';
import { symbolShape } from '../scene/symbols.js';
import { pathPoints } from './path-points.js';

const BEND_STEPS = 90;

/** The upright box around a node and its stroke. Undefined if the node has nothing in it. */
export function boxOf(node: SceneNode): Box | undefined {
  switch (node.type) {
    case 'group':
      return groupBox(node);
    case 'text':
      return node.bend ? bentTextBox(node, node.bend) : textBox(node);
    case 'rect':
      return stroked(boxAround(cornersOf(node)), node);
    case 'raster':
      return boxAround(cornersOf(node));
    case 'path':
      return pathBox(node);
    case 'rects':
      return around(node.boxes.length / 4, (index) => rectBox(node, index));
    case 'points':
      return around(node.x.values.length, (row) => markerBox(node, row));
    case 'line':
      return around(node.x.values.length, (row) => vertexBox(node, row));
  }
}

/** The box of one row's marker. Undefined if the row is not drawn. */
export function markerBox(layer: PointsLayer, row = 0): Box | undefined {
  const center = pointOf(layer, row);
  const size = layer.sizes?.[row] ?? layer.size;
  if (!center || !(size > 0)) return undefined;
  const shape = symbolShape(layer.symbol);
  if (shape === undefined) {
    // A character marker is never measured, so it counts as one em wide.
    const text = characterMarker(layer.symbol, size, center.x, center.y, '');
    return textBox({ ...text, width: text.font.size });
  }
  const box =
    typeof shape === 'number'
      ? grown(boxAround([center]), shape * size)
      : boxAround(
          shape.map(([x, y]) => ({
            x: center.x + x * size,
            y: center.y + y * size,
          })),
        );
  return stroked(box, layer);
}

/** Whether two nodes' boxes overlap. Touching is not overlap. */
export function nodesOverlap(a: SceneNode, b: SceneNode): boolean {
  const [first, second] = [boxOf(a), boxOf(b)];
  return !!first && !!second && boxesOverlap(first, second);
}

function groupBox({ children, clip }: GroupNode): Box | undefined {
  return around(children.length, (index) => {
    const box = boxOf(children[index]);
    if (!box || !clip) return box;
    return boxesOverlap(box, clip) ? narrowed(clip, box) : undefined;
  });
}

function bentTextBox(node: TextNode, bend: number): Box {
  const center = { x: node.x, y: node.y + bend };
  const degrees = ((node.width / bend) * 180) / Math.PI;
  const points: Point[] = [];
  for (let step = 0; step <= BEND_STEPS; step++) {
    for (const reach of [-ASCENT, DESCENT]) {
      const edge = { x: node.x, y: node.y + reach * node.font.size };
      const bent = turned(edge, center, degrees * (step / BEND_STEPS - 0.5));
      points.push(turned(bent, node, node.rotation ?? 0));
    }
  }
  return boxAround(points);
}

function pathBox(node: PathNode): Box | undefined {
  const [a, b, c, d, e, f] = node.transform ?? [1, 0, 0, 1, 0, 0];
  const points = pathPoints(node.d).map(({ x, y }) => ({
    x: a * x + c * y + e,
    y: b * x + d * y + f,
  }));
  if (!points.length) return undefined;
  const reach = strokeReach(node);
  return grown(
    boxAround(points),
    reach * Math.hypot(a, c),
    reach * Math.hypot(b, d),
  );
}

function rectBox(layer: RectsLayer, index: number): Box | undefined {
  const [x, y, width, height] = layer.boxes.subarray(4 * index, 4 * index + 4);
  if (!Number.isFinite(x + y + width + height)) return undefined;
  return stroked(boxAround(cornersOf({ x, y, width, height })), layer);
}

function vertexBox(layer: LineLayer, row: number): Box | undefined {
  const point = pointOf(layer, row);
  return point && stroked(boxAround([point]), layer);
}

function pointOf(
  layer: PointsLayer | LineLayer,
  row: number,
): Point | undefined {
  const pixel = ({ values, scale, offset }: Coordinates): number =>
    values[row] * scale + offset;
  const point = { x: pixel(layer.x), y: pixel(layer.y) };
  return Number.isFinite(point.x + point.y) ? point : undefined;
}

function strokeReach({ stroke, strokeWidth = 1 }: Paint): number {
  return stroke ? strokeWidth / 2 : 0;
}

function stroked(box: Box, paint: Paint): Box {
  return grown(box, strokeReach(paint));
}

function around(
  count: number,
  boxAt: (index: number) => Box | undefined,
): Box | undefined {
  let all: Box | undefined;
  for (let index = 0; index < count; index++) {
    const box = boxAt(index);
    if (box) all = all ? union([all, box]) : box;
  }
  return all;
}

import type { SceneNode } from '../scene/scene.js';
import { alignItems, lineAlignment } from './align.js';
import { boxOf } from './node-boxes.js';

export interface NodeAlignment {
  /** The nodes are aligned between `x` and `x + width`. */
  readonly x?: number;
  readonly width: number;
  readonly align?: string;
  /** Whether this is the last line of a justified text. */
  readonly isLast?: boolean;
  readonly gap?: number;
  /** With `y`, the nodes' tops or bottoms move there. Without it they keep their heights. */
  readonly y?: number;
  readonly va?: 'top' | 'bottom';
}

/** Copies of the nodes, side by side in a line. */
export function alignNodes(
  nodes: readonly SceneNode[],
  { x = 0, width, align = 'left', isLast, gap, y, va }: NodeAlignment,
): SceneNode[] {
  const boxes = nodes.map(boxOf);
  const widths = boxes.flatMap((box) => box?.width ?? []);
  const lefts = alignItems(
    widths,
    { x, width },
    lineAlignment(align, isLast),
    gap,
  );
  let next = 0;
  return nodes.map((node, index) => {
    const box = boxes[index];
    if (!box) return node;
    const edge = box.y + (va === 'bottom' ? box.height : 0);
    return movedNode(node, lefts[next++] - box.x, (y ?? edge) - edge);
  });
}

/** A copy of a node, further right and down. */
export function movedNode(node: SceneNode, dx: number, dy: number): SceneNode {
  switch (node.type) {
    case 'group': {
      const { clip, children } = node;
      return {
        ...node,
        clip: clip && { ...clip, x: clip.x + dx, y: clip.y + dy },
        children: children.map((child) => movedNode(child, dx, dy)),
      };
    }
    case 'path': {
      const [a, b, c, d, e, f] = node.transform ?? [1, 0, 0, 1, 0, 0];
      return { ...node, transform: [a, b, c, d, e + dx, f + dy] };
    }
    case 'rects': {
      const shifts = [dx, dy, 0, 0];
      const boxes = node.boxes.map((value, at) => value + shifts[at % 4]);
      return { ...node, boxes };
    }
    case 'points':
    case 'line':
      return {
        ...node,
        x: { ...node.x, offset: node.x.offset + dx },
        y: { ...node.y, offset: node.y.offset + dy },
      };
    default:
      return { ...node, x: node.x + dx, y: node.y + dy };
  }
}

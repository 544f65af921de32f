import { boxOf } from '../core/layout/node-boxes.js';
import type { Scene, SceneNode } from '../core/scene/scene.js';
import type { Drawn } from './draw.js';

/** A chart that fills less of its width than this leaves a blank. */
const LEAST_FILLED = 0.8;
/** Room for the headings of a very narrow chart. */
const LEAST_WIDTH = 360;
const SLACK = 32;
const HEADING = /^(title|subtitle|caption)$/;

/** A round or square chart, no wider than it needs. In a page the blank beside it is the page's, but a file would hold it. */
export async function withFittedWidth(drawn: Drawn): Promise<Drawn> {
  const { width, height } = drawn.scene;
  const [left, right] = spanOf(drawn.scene, false);
  if (!(right - left < LEAST_FILLED * width)) return drawn;

  const needed = Math.max(LEAST_WIDTH, Math.ceil(right - left) + SLACK);
  // A chart shrinks where it lacks the room that it keeps for labels, so wider rooms are tried too.
  for (let room = needed; room < LEAST_FILLED * width; room += 2 * SLACK) {
    const narrower = await drawn.redrawn({ page: { width: room, height } });
    const [newLeft, newRight] = spanOf(narrower.scene, false);
    if (newRight - newLeft > 0.8 * (right - left)) return cropped(narrower);
  }
  return cropped(drawn);
}

function cropped(drawn: Drawn): Drawn {
  const [left, right] = spanOf(drawn.scene, true);
  const width = Math.min(
    drawn.scene.width,
    Math.ceil(right + Math.max(left, 0)),
  );
  const hasFrame = drawn.scene.nodes.some((node) =>
    isGround(node, drawn.scene),
  );
  const isSnug = drawn.scene.width - width <= SLACK;
  return hasFrame || isSnug
    ? drawn
    : { ...drawn, scene: { ...drawn.scene, width } };
}

/** From the leftmost ink to the rightmost. */
function spanOf(scene: Scene, withHeadings: boolean): [number, number] {
  const span: [number, number] = [Infinity, -Infinity];
  function visit(node: SceneNode): void {
    if (!withHeadings && HEADING.test(node.part ?? '')) return;
    if (node.type === 'group' && (!node.clip || node.children.every(isShape)))
      return node.children.forEach(visit);
    const box = !isGround(node, scene) && boxOf(node);
    if (!box) return;
    span[0] = Math.min(span[0], box.x);
    span[1] = Math.max(span[1], box.x + box.width);
  }
  scene.nodes.forEach(visit);
  return span;
}

/** A pie's wedges leave most of their plot area empty. */
function isShape({ type }: SceneNode): boolean {
  return type === 'path' || type === 'text';
}

function isGround(node: SceneNode, { width, height }: Scene): boolean {
  return (
    node.type === 'rect' &&
    node.width > 0.95 * width &&
    node.height > 0.95 * height
  );
}

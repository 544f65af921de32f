import { textCorners } from '../src/core/scene/boxes.js';

/** Every node of a scene, groups included, in painting order. */
export function nodesOf(scene) {
  const flatten = (node) => [node, ...(node.children ?? []).flatMap(flatten)];
  return scene.nodes.flatMap(flatten);
}

export function textsOf(scene) {
  return nodesOf(scene)
    .filter((node) => node.type === 'text')
    .map((node) => node.text);
}

/** Straight texts that overlap or leave the figure, by their measured boxes. */
export function sceneTextProblems(scene) {
  const texts = nodesOf(scene)
    .filter((node) => node.type === 'text' && node.text.trim() && !node.bend)
    .map((node) => ({ text: node.text, corners: textCorners(node) }));
  const isOutside = ({ x, y }) =>
    !(x >= -1 && y >= -1 && x <= scene.width + 1 && y <= scene.height + 1);
  return texts.flatMap((one, index) => [
    ...(one.corners.some(isOutside) ? [`"${one.text}" leaves the figure`] : []),
    ...texts
      .slice(index + 1)
      .filter((other) => !areApart(one.corners, other.corners))
      .map((other) => `"${one.text}" overlaps "${other.text}"`),
  ]);
}

/** Two rectangles are apart if one of their sides' directions separates them. */
function areApart(a, b) {
  const sides = [a, b].flatMap(([p, q, r]) => [
    [q.x - p.x, q.y - p.y],
    [r.x - q.x, r.y - q.y],
  ]);
  return sides.some(([dx, dy]) => {
    const along = ({ x, y }) => (x * dx + y * dy) / Math.hypot(dx, dy);
    const [first, second] = [a.map(along), b.map(along)];
    const shared =
      Math.min(Math.max(...first), Math.max(...second)) -
      Math.max(Math.min(...first), Math.min(...second));
    return shared <= 0.5;
  });
}

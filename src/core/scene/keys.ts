import type { Scene, SceneNode } from './scene.js';

/** The keys of the nodes that stand for some labels. A node's key is its label, unless the scene says otherwise. */
export function keysOfLabels(
  scene: Scene,
  labels: readonly string[],
): readonly string[] {
  if (scene.keysOf) return scene.keysOf(labels);
  return labels.filter((label) => hasKey(scene.nodes, label));
}

function hasKey(nodes: readonly SceneNode[], key: string): boolean {
  return nodes.some(
    (node) =>
      node.key === key || (node.type === 'group' && hasKey(node.children, key)),
  );
}

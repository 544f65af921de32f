/* global Sunburst */
import { COLORS } from '../samples.js';

/** Gives each branch of the first ring a colour, which its descendants share. */
function colored(root) {
  const waiting = root.children.map((node, at) => [
    node,
    COLORS[at % COLORS.length],
  ]);
  for (const [node, color] of waiting) {
    node.color = color;
    for (const child of node.children ?? []) waiting.push([child, color]);
  }
  return root;
}

/** The library draws in timers, and says nothing when it is done. */
function drawn(container) {
  return new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (!container.querySelector('.main-arc[d]')) return;
      observer.disconnect();
      resolve();
    });
    observer.observe(container, { subtree: true, attributeFilter: ['d'] });
  });
}

function chart(root, { width, height }, showLabels) {
  const data = colored(root);
  return (container) => {
    const done = drawn(container);
    new Sunburst(container)
      .width(width)
      .height(height)
      .transitionDuration(0)
      .excludeRoot(true)
      .color('color')
      .showLabels(showLabels)
      .data(data);
    return done;
  };
}

export const tasks = {
  flare: (root, box) => chart(root, box, true),
  tree: (root, box) => chart(root, box, false),
};

import { pixelArea } from '../../../core/scene/pixels/pixel-area.js';
import type { LayerPainters } from '../../../core/scene/svg/layer-painters.js';
import { paintedCanvas, type CanvasNode } from './canvas-painter.js';
import { FADED, type Surroundings } from './surroundings.js';
import { svgNode } from './svg-node.js';

/** Each holds a canvas the size of the plot. */
const MAX_KEPT_HIGHLIGHTS = 4;

/** A highlight fades the whole canvas and paints only the bright nodes again, on a second one. */
export function canvasGroup(
  document: Document,
  nodes: readonly CanvasNode[],
  around: Surroundings,
  layers?: LayerPainters,
): Element {
  const area = pixelArea(
    around.clip,
    document.defaultView?.devicePixelRatio || 1,
  );
  const { x, y, width, height, ratio } = area;
  const framed = (some: readonly CanvasNode[]): Element => {
    const transform = `scale(${1 / ratio})`;
    // With no font size, the line that holds the canvas adds no room above it.
    const frame = svgNode(document, {
      tag: 'foreignObject',
      attributes: { x, y, width, height, transform, 'font-size': 0 },
    });
    frame.append(paintedCanvas(document, some, area, layers));
    return frame;
  };
  const parts = new Set(nodes.map((node) => node.part));
  const group = svgNode(document, {
    tag: 'g',
    attributes: { part: [...parts].join(' ').trim() || undefined },
  });
  const whole = framed(nodes);
  group.append(whole);

  // By the indexes of their nodes. A pointer that wanders among a few series paints each once.
  const brights = new Map<string, Element>();
  around.faders.push((isBright) => {
    const indexes = [...nodes.keys()].filter((at) =>
      isBright(nodes[at].key ?? around.key),
    );
    const name = indexes.join();
    if (whole.nextSibling === brights.get(name)) return;
    whole.nextSibling?.remove();
    if (indexes.length === nodes.length)
      return whole.removeAttribute('opacity');
    whole.setAttribute('opacity', FADED);
    if (!indexes.length) return;
    if (!brights.has(name)) {
      if (brights.size === MAX_KEPT_HIGHLIGHTS) brights.clear();
      brights.set(name, framed(indexes.map((at) => nodes[at])));
    }
    group.append(brights.get(name)!);
  });
  return group;
}

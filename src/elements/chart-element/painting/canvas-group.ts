import { pixelArea } from '../../../core/scene/pixels/pixel-area.js';
import type { LayerPainters } from '../../../core/scene/svg/layer-painters.js';
import { build } from '../display/build.js';
import { paintedCanvas, type CanvasNode } from './canvas-painter.js';
import { FADED, type Surroundings } from './surroundings.js';

/** Each holds a canvas the size of the plot. */
const MAX_KEPT_HIGHLIGHTS = 4;

/** Paints nodes to a canvas on one of the sheets. A highlight fades the whole canvas and paints only the bright nodes again, on a second one. */
export function canvasGroup(
  document: Document,
  nodes: readonly CanvasNode[],
  around: Surroundings,
  layers?: LayerPainters,
): void {
  const area = pixelArea(
    around.clip,
    document.defaultView?.devicePixelRatio || 1,
  );
  const { x, y, width, height, ratio } = area;
  const framed = (
    some: readonly CanvasNode[],
    spare?: HTMLCanvasElement,
  ): HTMLElement => {
    const canvas = paintedCanvas(document, some, area, layers, spare);
    canvas.style.cssText = 'position:absolute;inset:0;width:100%;height:100%';
    return canvas;
  };
  const whole = framed(nodes, around.spares?.shift());
  const part = [...new Set(nodes.map((node) => node.part))].join(' ').trim();
  const group = build('div', part ? { part } : {}, whole);
  around.sheets.addCanvas(group, {
    x: x / ratio,
    y: y / ratio,
    width: width / ratio,
    height: height / ratio,
  });

  // By the indexes of their nodes. A pointer that wanders among a few series paints each once.
  const brights = new Map<string, Element>();
  around.faders.push((isBright) => {
    const indexes = [...nodes.keys()].filter((at) =>
      isBright(nodes[at].key ?? around.key),
    );
    const name = indexes.join();
    if (whole.nextSibling === brights.get(name)) return;
    whole.nextSibling?.remove();
    const isWhole = indexes.length === nodes.length;
    whole.style.opacity = isWhole ? '' : FADED;
    if (isWhole || !indexes.length) return;
    if (!brights.has(name)) {
      if (brights.size === MAX_KEPT_HIGHLIGHTS) brights.clear();
      brights.set(name, framed(indexes.map((at) => nodes[at])));
    }
    group.append(brights.get(name)!);
  });
}

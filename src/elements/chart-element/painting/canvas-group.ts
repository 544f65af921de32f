import { isSame } from '../../../core/drawing/recall.js';
import type { Box } from '../../../core/scene/scene.js';
import type {
  LayerPainters,
  PixelArea,
} from '../../../core/scene/svg/layer-painters.js';
import { build } from '../display/build.js';
import { paintedCanvas, type CanvasNode } from './canvas-painter.js';
import { FADED, type Fader } from './fading.js';

/** Each holds a canvas the size of the plot. */
const MAX_KEPT_HIGHLIGHTS = 4;

/** Nodes on a canvas. A highlight fades the whole canvas and paints only the bright nodes again, on a second one. */
export class CanvasGroup {
  readonly element = build('div');
  readonly #layers?: LayerPainters;
  #whole?: HTMLCanvasElement;
  #nodes: readonly CanvasNode[] = [];
  #area?: PixelArea;
  #key?: string;
  /** By the indexes of their nodes. A pointer that wanders among a few series paints each once. */
  readonly #brights = new Map<string, Element>();

  constructor(layers?: LayerPainters) {
    this.#layers = layers;
  }

  /** The very nodes that it shows already are not painted again. `key` is that of the group around them. */
  paint(nodes: readonly CanvasNode[], area: PixelArea, key?: string): void {
    const isShown =
      nodes.length === this.#nodes.length &&
      nodes.every((node, at) => node === this.#nodes[at]) &&
      isSame(area, this.#area);
    this.#key = key;
    if (isShown) return;
    this.#nodes = [];
    this.#area = area;
    this.#brights.clear();
    this.#whole = this.#canvasOf(nodes, this.#whole);
    this.#nodes = nodes;
    if (!this.#whole.parentNode) this.element.append(this.#whole);
    const part = [...new Set(nodes.map((node) => node.part))].join(' ').trim();
    if (part) this.element.setAttribute('part', part);
    else this.element.removeAttribute('part');
  }

  /** Lays it over a box of the figure. In percent, so that it shrinks with the picture. */
  place(box: Box, { width, height }: Box): void {
    Object.assign(this.element.style, {
      position: 'absolute',
      left: `${(100 * box.x) / width}%`,
      top: `${(100 * box.y) / height}%`,
      width: `${(100 * box.width) / width}%`,
      height: `${(100 * box.height) / height}%`,
    });
  }

  readonly fade: Fader = (isBright) => {
    const [whole, nodes, brights] = [this.#whole, this.#nodes, this.#brights];
    const indexes = [...nodes.keys()].filter((at) =>
      isBright(nodes[at].key ?? this.#key),
    );
    const name = indexes.join();
    if (!whole || whole.nextSibling === brights.get(name)) return;
    whole.nextSibling?.remove();
    const isWhole = indexes.length === nodes.length;
    whole.style.opacity = isWhole ? '' : FADED;
    if (isWhole || !indexes.length) return;
    if (!brights.has(name)) {
      if (brights.size === MAX_KEPT_HIGHLIGHTS) brights.clear();
      brights.set(name, this.#canvasOf(indexes.map((at) => nodes[at])));
    }
    this.element.append(brights.get(name)!);
  };

  #canvasOf(
    nodes: readonly CanvasNode[],
    spare?: HTMLCanvasElement,
  ): HTMLCanvasElement {
    const document = this.element.ownerDocument;
    const canvas = paintedCanvas(
      document,
      nodes,
      this.#area!,
      this.#layers,
      spare,
    );
    if (!spare)
      canvas.style.cssText = 'position:absolute;inset:0;width:100%;height:100%';
    return canvas;
  }
}

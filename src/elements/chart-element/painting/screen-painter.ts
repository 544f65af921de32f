import type { Box, SceneNode } from '../../../core/scene/scene.js';
import type { SvgElement } from '../../../core/scene/svg/element.js';
import {
  isPlotLayer,
  narrowed,
  pixelArea,
  runsOf,
  type LayerPainters,
  type Renderer,
} from '../../../core/scene/svg/layer-painters.js';
import { groupElement, shapeElement } from '../../../core/scene/svg/shapes.js';
import { paintedCanvas, type CanvasNode } from './canvas-painter.js';

/** The opacity of what is not highlighted. */
const FADED = '0.3';

/** The most that a run of siblings holds before it goes to a canvas. */
const MAX_SVG_BOXES = 5000;
const MAX_SVG_PATHS = 1500;

/** Each holds a canvas the size of the plot. */
const MAX_KEPT_HIGHLIGHTS = 4;

/** Shows or fades something on screen, given which keys are bright. */
type Fader = (isBright: (key?: string) => boolean) => void;

/** What a node takes from the groups around it. */
interface Surroundings {
  readonly clip: Box;
  readonly key?: string;
  readonly renderer: Renderer;
  readonly faders: Fader[];
}

let ids = 0;
const newId = (): string => `nickel-${ids++}`;

/** Paints a Scene's nodes into an `<svg>`. It never reads layout, and writes no markup or styles. */
export class ScreenPainter {
  readonly #svg: SVGSVGElement;
  readonly #layers?: LayerPainters;
  readonly #overlay: Element;
  #figure: Box = { x: 0, y: 0, width: 0, height: 0 };
  #faders: Fader[] = [];

  constructor(svg: SVGSVGElement, layers?: LayerPainters) {
    this.#svg = svg;
    this.#layers = layers;
    this.#overlay = this.#build({
      tag: 'g',
      attributes: { 'pointer-events': 'none' },
    });
  }

  /** Replaces the picture, along with any highlight and overlay. */
  paint(
    nodes: readonly SceneNode[],
    { width, height }: { width: number; height: number },
    renderer: Renderer,
  ): void {
    this.#figure = { x: 0, y: 0, width, height };
    this.#faders = [];
    const picture = this.#svg.ownerDocument.createDocumentFragment();
    this.#append(picture, nodes, {
      clip: this.#figure,
      renderer,
      faders: this.#faders,
    });
    this.#overlay.replaceChildren();
    this.#svg.setAttribute('viewBox', `0 0 ${width} ${height}`);
    this.#svg.setAttribute('width', `${width}`);
    this.#svg.setAttribute('height', `${height}`);
    this.#svg.replaceChildren(picture, this.#overlay);
  }

  /** Fades the nodes that have a key outside `keys`. Undefined brings them all back. */
  highlight(keys: readonly string[] | undefined): void {
    const bright = new Set(keys);
    const isBright = (key?: string): boolean =>
      !keys || key === undefined || bright.has(key);
    for (const fade of this.#faders) fade(isBright);
  }

  /** Replaces what is drawn over the picture. */
  overlay(nodes: readonly SceneNode[]): void {
    this.#overlay.replaceChildren();
    this.#append(this.#overlay, nodes, {
      clip: this.#figure,
      renderer: 'auto',
      faders: [],
    });
  }

  #append(
    parent: ParentNode,
    nodes: readonly SceneNode[],
    around: Surroundings,
  ): void {
    for (const run of runsOf(nodes, (node) =>
      this.#runKind(node, around.renderer),
    )) {
      if (this.#needsCanvas(run, around.renderer))
        parent.append(this.#canvas(run as CanvasNode[], around));
      else for (const node of run) parent.append(this.#vector(node, around));
    }
  }

  /** Neighbours of one kind can share a canvas. Undefined for what stays SVG. */
  #runKind(
    node: SceneNode,
    renderer: Renderer,
  ): 'layers' | 'paths' | undefined {
    // Vectors can't blend a smooth raster's cells.
    if (renderer === 'svg')
      return node.type === 'raster' && node.smooth ? 'layers' : undefined;
    if (node.type === 'rects' || isPlotLayer(node)) return 'layers';
    return node.type === 'path' && !node.crisp ? 'paths' : undefined;
  }

  #needsCanvas(run: readonly SceneNode[], renderer: Renderer): boolean {
    const kind = this.#runKind(run[0], renderer);
    if (kind !== 'layers') return !!kind && run.length > MAX_SVG_PATHS;
    let cost = 0;
    for (const node of run) {
      if (node.type === 'rects') cost += node.boxes.length / 4 / MAX_SVG_BOXES;
      else if (isPlotLayer(node)) cost += this.#layers?.cost(node) ?? 0;
    }
    return renderer !== 'auto' || cost >= 1;
  }

  #vector(node: SceneNode, around: Surroundings): Element {
    const key = node.key ?? around.key;
    let element: Element;
    if (node.type === 'group') {
      element = this.#build(groupElement(node.clip, newId));
      this.#append(element, node.children, {
        ...around,
        key,
        clip: narrowed(around.clip, node.clip),
      });
    } else if (isPlotLayer(node)) {
      const children = this.#layers
        ?.shapes(node, around.clip)
        .map((shape) => shapeElement(shape, newId));
      element = this.#build({ tag: 'g', attributes: {}, children });
      // As a whole, or markers that overlap would add up to bright again.
      if (key !== undefined)
        around.faders.push(fader(element, key, ['opacity']));
    } else {
      element = this.#build(shapeElement(node, newId));
      // `opacity` would give each of thousands of shapes a buffer of its own.
      if (key !== undefined)
        around.faders.push(
          fader(element, key, ['fill-opacity', 'stroke-opacity']),
        );
    }
    if (node.part) element.setAttribute('part', node.part);
    if (node.key !== undefined) element.setAttribute('data-key', node.key);
    return element;
  }

  /** A highlight fades the whole canvas and paints only the bright nodes again, on a second one. */
  #canvas(nodes: readonly CanvasNode[], around: Surroundings): Element {
    const document = this.#svg.ownerDocument;
    const area = pixelArea(
      around.clip,
      document.defaultView?.devicePixelRatio || 1,
    );
    const { x, y, width, height, ratio } = area;
    const framed = (some: readonly CanvasNode[]): Element => {
      const transform = `scale(${1 / ratio})`;
      // With no font size, the line that holds the canvas adds no room above it.
      const frame = this.#build({
        tag: 'foreignObject',
        attributes: { x, y, width, height, transform, 'font-size': 0 },
      });
      frame.append(paintedCanvas(document, some, area, this.#layers));
      return frame;
    };
    const parts = new Set(nodes.map((node) => node.part));
    const group = this.#build({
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

  #build({ tag, attributes, children = [] }: SvgElement): Element {
    const element = this.#svg.ownerDocument.createElementNS(
      'http://www.w3.org/2000/svg',
      tag,
    );
    for (const name in attributes) {
      const value = attributes[name];
      if (value === undefined) continue;
      if (name === 'xml:space')
        element.setAttributeNS(
          'http://www.w3.org/XML/1998/namespace',
          name,
          `${value}`,
        );
      else element.setAttribute(name, `${value}`);
    }
    for (const child of children)
      element.append(typeof child === 'string' ? child : this.#build(child));
    return element;
  }
}

function fader(
  element: Element,
  key: string,
  attributes: readonly string[],
): Fader {
  let wasBright = true;
  return (isBright) => {
    if (isBright(key) === wasBright) return;
    wasBright = !wasBright;
    for (const name of attributes) {
      if (wasBright) element.removeAttribute(name);
      else element.setAttribute(name, FADED);
    }
  };
}

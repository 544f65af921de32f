import type { Box, GroupNode, SceneNode } from '../../../core/scene/scene.js';
import type { SvgElement } from '../../../core/scene/svg/element.js';
import {
  isPlotLayer,
  narrowed,
  runsOf,
  type LayerPainters,
  type Renderer,
} from '../../../core/scene/svg/layer-painters.js';
import { shapeElement } from '../../../core/scene/svg/shapes.js';
import { canPaint } from '../page/can-paint.js';
import { canvasGroup } from './canvas-group.js';
import type { CanvasNode } from './canvas-painter.js';
import { Sheets, type ParentOn } from './sheets.js';
import { FADED, type Fader, type Surroundings } from './surroundings.js';
import { svgNode } from './svg-node.js';

let ids = 0;
const newId = (): string => `nickel-${ids++}`;

/** The most that a run of siblings holds before it goes to a canvas. */
const MAX_SVG_BOXES = 5000;
const MAX_SVG_PATHS = 1500;

/** Paints a Scene's nodes into an `<svg>`, and into sheets after it where there are canvases. It never reads layout, and writes no markup. */
export class ScreenPainter {
  readonly #svg: SVGSVGElement;
  readonly #layers?: LayerPainters;
  readonly #overlay: Element;
  #figure: Box = { x: 0, y: 0, width: 0, height: 0 };
  #faders: Fader[] = [];
  #pile?: Element;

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
    const sheets = new Sheets(picture, this.#figure);
    this.#append(sheets.sheet, nodes, {
      clip: this.#figure,
      renderer,
      faders: this.#faders,
      sheets,
      spares: [...(this.#pile?.querySelectorAll('canvas') ?? [])],
    });
    this.#overlay.replaceChildren();
    this.#svg.setAttribute('viewBox', `0 0 ${width} ${height}`);
    this.#svg.setAttribute('width', `${width}`);
    this.#svg.setAttribute('height', `${height}`);
    // Firefox applies CSS zoom twice to the size that the attributes give.
    this.#svg.style.width = `${width}px`;
    this.#svg.replaceChildren(picture);
    this.#pile?.remove();
    this.#pile = sheets.pile;
    if (sheets.pile) this.#svg.after(sheets.pile);
    (sheets.top ?? this.#svg).append(this.#overlay);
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
    this.#append(() => this.#overlay, nodes, {
      clip: this.#figure,
      renderer: 'svg',
      faders: [],
      sheets: new Sheets(this.#overlay, this.#figure),
    });
  }

  #append(
    parentOn: ParentOn,
    nodes: readonly SceneNode[],
    around: Surroundings,
  ): void {
    const { renderer, sheets, clip } = around;
    for (const run of runsOf(nodes, (node) => this.#runKind(node, renderer))) {
      if (this.#needsCanvas(run, renderer)) {
        const document = this.#svg.ownerDocument;
        canvasGroup(document, run as CanvasNode[], around, this.#layers);
        continue;
      }
      for (const node of run) {
        if (node.type === 'group') this.#appendGroup(parentOn, node, around);
        else
          parentOn(sheets.numberFor(node, clip)).append(
            this.#vector(node, around),
          );
      }
    }
  }

  /** A group has an element on each sheet that has some of its children. */
  #appendGroup(
    parentOn: ParentOn,
    node: GroupNode,
    around: Surroundings,
  ): void {
    const elements: Element[] = [];
    const groupOn: ParentOn = (sheet) =>
      (elements[sheet] ??= parentOn(sheet).appendChild(
        named(this.#build(groupWithin(node.clip)), node),
      ));
    this.#append(groupOn, node.children, {
      ...around,
      key: node.key ?? around.key,
      clip: narrowed(around.clip, node.clip),
    });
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
    if (!canPaint()) return false;
    const kind = this.#runKind(run[0], renderer);
    if (kind !== 'layers') return !!kind && run.length > MAX_SVG_PATHS;
    let cost = 0;
    for (const node of run) {
      if (node.type === 'rects') cost += node.boxes.length / 4 / MAX_SVG_BOXES;
      else if (isPlotLayer(node)) cost += this.#layers?.cost(node) ?? 0;
    }
    return renderer !== 'auto' || cost >= 1;
  }

  #vector(node: Exclude<SceneNode, GroupNode>, around: Surroundings): Element {
    const key = node.key ?? around.key;
    let element: Element;
    if (isPlotLayer(node)) {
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
    return named(element, node);
  }

  #build(element: SvgElement): Element {
    return svgNode(this.#svg.ownerDocument, element);
  }
}

function named(element: Element, { part, key }: SceneNode): Element {
  if (part) element.setAttribute('part', part);
  if (key !== undefined) element.setAttribute('data-key', key);
  return element;
}

/** An inner `<svg>` clips. With a clip path, Chromium's style cache would keep a removed chart and its data alive. */
function groupWithin(clip?: Box): SvgElement {
  if (!clip) return { tag: 'g', attributes: {} };
  const { x, y, width, height } = clip;
  const viewBox = `${x} ${y} ${width} ${height}`;
  return { tag: 'svg', attributes: { x, y, width, height, viewBox } };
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

import { pixelArea } from '../../../core/scene/pixels/pixel-area.js';
import type { Box, GroupNode, SceneNode } from '../../../core/scene/scene.js';
import type { SvgAttributes } from '../../../core/scene/svg/element.js';
import {
  isPlotLayer,
  narrowed,
  runsOf,
  type LayerPainters,
  type Renderer,
} from '../../../core/scene/svg/layer-painters.js';
import { shapeElement } from '../../../core/scene/svg/shapes.js';
import { canPaint } from '../page/can-paint.js';
import { CanvasGroup } from './canvas-group.js';
import type { CanvasNode } from './canvas-painter.js';
import { fader, type Fader } from './fading.js';
import { Pile } from './pile.js';
import { Sheets, type SiblingsOn } from './sheets.js';
import { built, type Shown, type ShownElement } from './svg-patch.js';

/** What a node takes from the groups around it. */
interface Surroundings {
  readonly clip: Box;
  readonly key?: string;
  readonly renderer: Renderer;
  readonly faders: Fader[];
  readonly sheets: Sheets;
  /** The canvases of the picture that is being replaced, to use again in their order. */
  readonly spares: readonly CanvasGroup[];
  /** The canvases that the picture has used so far. */
  readonly canvases: CanvasGroup[];
}

let ids = 0;
const newId = (): string => `nickel-${ids++}`;

/** The most that a run of siblings holds before it goes to a canvas. */
const MAX_SVG_BOXES = 5000;
const MAX_SVG_PATHS = 1500;

/** Paints a Scene's nodes into an `<svg>`, and into sheets after it where there are canvases. It never reads layout, and writes no markup. */
export class ScreenPainter {
  readonly #svg: SVGSVGElement;
  readonly #layers?: LayerPainters;
  readonly #pile: Pile;
  #overlay?: Element;
  #figure: Box = { x: 0, y: 0, width: 0, height: 0 };
  #faders: readonly Fader[] = [];
  #canvases: readonly CanvasGroup[] = [];
  #isHighlighted = false;

  constructor(svg: SVGSVGElement, layers?: LayerPainters) {
    this.#svg = svg;
    this.#layers = layers;
    this.#pile = new Pile(svg);
  }

  /** Changes the picture, and ends any highlight and overlay. What is the same in both pictures stays as it is. */
  paint(
    nodes: readonly SceneNode[],
    { width, height }: { width: number; height: number },
    renderer: Renderer,
  ): void {
    this.highlight(undefined);
    this.overlay([]);
    this.#figure = { x: 0, y: 0, width, height };
    const { sheets, faders, canvases } = this.#described(
      nodes,
      renderer,
      this.#canvases,
    );
    this.#pile.show(sheets, this.#figure);
    this.#faders = faders;
    this.#canvases = canvases;
  }

  /** Fades the nodes that have a key outside `keys`. Undefined brings them all back. */
  highlight(keys: readonly string[] | undefined): void {
    if (!keys && !this.#isHighlighted) return;
    this.#isHighlighted = Boolean(keys);
    const bright = new Set(keys);
    const isBright = (key?: string): boolean =>
      !keys || key === undefined || bright.has(key);
    for (const fade of this.#faders) fade(isBright);
  }

  /** Replaces what is drawn over the picture. */
  overlay(nodes: readonly SceneNode[]): void {
    this.#overlay?.remove();
    this.#overlay = undefined;
    if (!nodes.length) return;
    this.#overlay = built(this.#svg.ownerDocument, {
      tag: 'g',
      attributes: { 'pointer-events': 'none' },
      children: this.#described(nodes, 'svg', []).sheets.shapes[0],
    });
    this.#pile.top.append(this.#overlay);
  }

  #described(
    nodes: readonly SceneNode[],
    renderer: Renderer,
    spares: readonly CanvasGroup[],
  ): Surroundings {
    const sheets = new Sheets();
    const clip = this.#figure;
    const around = { clip, renderer, sheets, spares, faders: [], canvases: [] };
    this.#append(sheets.sheet, nodes, around);
    return around;
  }

  #append(
    siblingsOn: SiblingsOn,
    nodes: readonly SceneNode[],
    around: Surroundings,
  ): void {
    const { renderer, sheets, clip } = around;
    for (const run of runsOf(nodes, (node) => this.#runKind(node, renderer))) {
      if (this.#needsCanvas(run, renderer)) {
        this.#appendCanvas(run as CanvasNode[], around);
        continue;
      }
      for (const node of run) {
        if (node.type === 'group') this.#appendGroup(siblingsOn, node, around);
        else
          siblingsOn(sheets.numberFor(node, clip)).push(
            this.#vector(node, around),
          );
      }
    }
  }

  /** A group has an element on each sheet that has some of its children. */
  #appendGroup(
    siblingsOn: SiblingsOn,
    node: GroupNode,
    around: Surroundings,
  ): void {
    const lists: Shown[][] = [];
    const childrenOn: SiblingsOn = (sheet) => {
      if (!lists[sheet])
        siblingsOn(sheet).push(
          named(groupWithin(node.clip, (lists[sheet] = [])), node),
        );
      return lists[sheet];
    };
    const inside =
      node.key === undefined && !node.clip
        ? around
        : {
            ...around,
            key: node.key ?? around.key,
            clip: narrowed(around.clip, node.clip),
          };
    this.#append(childrenOn, node.children, inside);
  }

  #appendCanvas(nodes: readonly CanvasNode[], around: Surroundings): void {
    const window = this.#svg.ownerDocument.defaultView;
    const area = pixelArea(around.clip, window?.devicePixelRatio || 1);
    const { x, y, width, height, ratio } = area;
    const box = {
      x: x / ratio,
      y: y / ratio,
      width: width / ratio,
      height: height / ratio,
    };
    const group =
      around.spares[around.canvases.length] ?? new CanvasGroup(this.#layers);
    group.paint(nodes, area, around.key);
    group.place(box, this.#figure);
    around.canvases.push(group);
    around.faders.push(group.fade);
    around.sheets.addCanvas(group.element, box);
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

  #vector(
    node: Exclude<SceneNode, GroupNode>,
    around: Surroundings,
  ): ShownElement {
    const key = node.key ?? around.key;
    let element: ShownElement;
    if (isPlotLayer(node)) {
      const children = this.#layers
        ?.shapes(node, around.clip)
        .map((shape) => shapeElement(shape, newId));
      element = { tag: 'g', attributes: {}, children };
      // As a whole, or markers that overlap would add up to bright again.
      if (key !== undefined)
        around.faders.push(fader(element, key, ['opacity']));
    } else {
      element = shapeElement(node, newId);
      // `opacity` would give each of thousands of shapes a buffer of its own.
      if (key !== undefined)
        around.faders.push(
          fader(element, key, ['fill-opacity', 'stroke-opacity']),
        );
    }
    return named(element, node);
  }
}

function named(element: ShownElement, { part, key }: SceneNode): ShownElement {
  if (part) element.attributes.part = part;
  if (key !== undefined) element.attributes['data-key'] = key;
  return element;
}

/** An inner `<svg>` clips. With a clip path, Chromium's style cache would keep a removed chart and its data alive. */
function groupWithin(clip: Box | undefined, children: Shown[]): ShownElement {
  if (!clip) return { tag: 'g', attributes: {}, children };
  const { x, y, width, height } = clip;
  const viewBox = `${x} ${y} ${width} ${height}`;
  const attributes: SvgAttributes = { x, y, width, height, viewBox };
  return { tag: 'svg', attributes, children };
}

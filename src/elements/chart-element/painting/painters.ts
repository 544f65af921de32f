import { Loading, loadPiece, onDemand } from '../../../core/on-demand.js';
import type { SceneNode } from '../../../core/scene/scene.js';
import {
  isPlotLayer,
  type LayerPainters,
  type Renderer,
} from '../../../core/scene/svg/layer-painters.js';
import type { canvasGroup } from './canvas-group.js';

/** The most that a run of siblings holds before it goes to a canvas. */
export const MAX_SVG_BOXES = 5000;
export const MAX_SVG_PATHS = 1500;

export interface Painters {
  readonly layers?: LayerPainters;
  /** Without it, everything is drawn as SVG. */
  readonly canvasGroup?: typeof canvasGroup;
}

/** A chart's painters: those of vectors at first, and those of pixels too once a drawing is dense. */
export class GrowingPainters implements Painters {
  layers?: LayerPainters;
  canvasGroup?: typeof canvasGroup;
  readonly #name: string;
  readonly #load: () => Promise<Painters>;
  #hasFailed = false;

  constructor(
    layers?: LayerPainters,
    load = (): Promise<Painters> => import('./canvas-group.js'),
  ) {
    this.layers = layers;
    this.#name = layers ? 'the pixel painters' : 'the canvas painter';
    this.#load = load;
  }

  /** What these nodes have to wait for, if anything. It never rejects: a script without its pieces draws vectors. */
  arrivalFor(
    nodes: readonly SceneNode[],
    renderer: Renderer,
  ): Promise<unknown> | undefined {
    if (this.canvasGroup || this.#hasFailed) return;
    if (renderer !== 'canvas' && this.#densityOf(nodes) < 1) return;
    try {
      this.#adopt(onDemand(this.#name, this.#load));
    } catch (error) {
      if (!(error instanceof Loading)) throw error;
      return error.done.then(
        () => this.arrivalFor(nodes, renderer),
        () => (this.#hasFailed = true),
      );
    }
  }

  /** For a PNG, which paints even a few points as pixels. */
  async pixelLayers(): Promise<LayerPainters | undefined> {
    if (this.layers) this.#adopt(await loadPiece(this.#name, this.#load));
    return this.layers;
  }

  #adopt({ layers, canvasGroup }: Painters): void {
    this.layers = layers;
    this.canvasGroup = canvasGroup;
  }

  /** At least 1 if the screen or an SVG file could need pixels for any of the nodes. */
  #densityOf(nodes: readonly SceneNode[]): number {
    let density = 0;
    for (const node of nodes) {
      if (node.type === 'group') density += this.#densityOf(node.children);
      else if (node.type === 'raster') density += 1;
      else if (node.type === 'path') density += 1 / MAX_SVG_PATHS;
      else if (node.type === 'rects')
        density += node.boxes.length / 4 / MAX_SVG_BOXES;
      else if (isPlotLayer(node)) density += this.layers?.cost(node) ?? 0;
    }
    return density;
  }
}

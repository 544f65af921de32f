import type {
  Box,
  LineLayer,
  PathNode,
  PointsLayer,
  RasterLayer,
  SceneNode,
  TextNode,
} from '../scene.js';
import type { SvgElement } from './element.js';

export type Renderer = 'auto' | 'svg' | 'canvas';

/** The layers that only a plot draws. */
export type PlotLayer = PointsLayer | LineLayer | RasterLayer;

/** RGBA pixels as in `ImageData`: first row on top, not premultiplied. */
export interface Bitmap {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8ClampedArray<ArrayBuffer>;
}

/** The part of the figure that a bitmap covers, in whole device pixels. */
export interface PixelArea extends Box {
  /** Device pixels per CSS pixel. */
  readonly ratio: number;
}

/** Paints a character marker, given in CSS pixels. Only a browser can. */
export type PaintCharacter = (text: TextNode, area: PixelArea) => Bitmap;

/** Paints points, lines and rasters. A chart that draws them passes this in, so the others don't carry the code. */
export interface LayerPainters {
  /** The layer as vectors, without what lies outside the clip. */
  shapes(layer: PlotLayer, clip: Box): (PathNode | TextNode)[];
  /** What the layer's vectors would cost on screen. Layers whose costs add up to 1 go to a canvas. */
  cost(layer: PlotLayer): number;
  /** The corners of a line that a canvas strokes sooner than `pixels` paints it, as in a `Trace`. */
  hairline(layer: PlotLayer, area: PixelArea): readonly number[] | undefined;
  pixels(
    layers: readonly PlotLayer[],
    area: PixelArea,
    paintCharacter?: PaintCharacter,
  ): Bitmap;
  /** Neighbouring layers for a file: vectors while they are few enough, and then a picture. */
  exported(
    layers: readonly PlotLayer[],
    clip: Box,
    renderer: Renderer,
    elementOf: (node: SceneNode) => SvgElement,
  ): SvgElement[];
}

export function isPlotLayer(node: SceneNode): node is PlotLayer {
  return (
    node.type === 'points' || node.type === 'line' || node.type === 'raster'
  );
}

/** Splits siblings into runs of neighbours that give the same answer. */
export function runsOf<Item>(
  items: readonly Item[],
  test: (item: Item) => unknown,
): Item[][] {
  const runs: Item[][] = [];
  let last: unknown;
  for (const item of items) {
    const answer = test(item);
    if (!runs.length || answer !== last) runs.push([]);
    runs[runs.length - 1].push(item);
    last = answer;
  }
  return runs;
}

/** What is left of a clip inside another. */
export function narrowed(outer: Box, inner: Box = outer): Box {
  const x = Math.max(outer.x, inner.x);
  const y = Math.max(outer.y, inner.y);
  const right = Math.min(outer.x + outer.width, inner.x + inner.width);
  const bottom = Math.min(outer.y + outer.height, inner.y + inner.height);
  return {
    x,
    y,
    width: Math.max(0, right - x),
    height: Math.max(0, bottom - y),
  };
}

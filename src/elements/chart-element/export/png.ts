import { ChartError } from '../../../core/chart-error.js';
import { pixelArea } from '../../../core/scene/pixels/pixel-area.js';
import type {
  Box,
  Color,
  Scene,
  SceneNode,
  TextNode,
} from '../../../core/scene/scene.js';
import {
  isPlotLayer,
  narrowed,
  runsOf,
  type LayerPainters,
} from '../../../core/scene/svg/layer-painters.js';
import { HALO_WIDTH } from '../../../core/scene/svg/shapes.js';
import {
  canvasOver,
  drawCanvas,
  paintedCanvas,
  paintShape,
  setFont,
} from '../painting/canvas-painter.js';

export const MAX_PNG_SIDE = 16384;
export const MAX_PNG_PIXELS = 8192 * 8192;

export interface PngOptions {
  readonly scale: number;
  readonly ground?: Color;
  readonly layers?: LayerPainters;
  readonly document: Document;
}

type Context = CanvasRenderingContext2D;

/** Paints the Scene itself: an SVG loaded as an image has no web fonts, and a strict page refuses to load it. */
export async function pngOf(scene: Scene, options: PngOptions): Promise<Blob> {
  const { scale, ground, document } = options;
  checkScale(scene, scale);
  const width = Math.max(1, Math.round(scene.width * scale));
  const height = Math.max(1, Math.round(scene.height * scale));
  await document.fonts.ready;
  const context = canvasOver(document, {
    x: 0,
    y: 0,
    width,
    height,
    ratio: scale,
  });
  const figure = { x: 0, y: 0, width: width / scale, height: height / scale };
  if (ground)
    paintShape(context, { type: 'rect', ...figure, fill: ground }, scale);
  paintNodes(context, scene.nodes, figure, options);
  const blob = await new Promise<Blob | null>((resolve) =>
    context.canvas.toBlob(resolve),
  );
  if (blob) return blob;
  throw new ChartError(
    'limit',
    `This browser can't make a PNG of ${width} x ${height} pixels. Use a smaller scale.`,
  );
}

function checkScale({ width, height }: Scene, scale: number): void {
  if (typeof scale !== 'number' || !(scale > 0)) {
    throw new ChartError(
      'bad-keyword',
      `The scale of a PNG must be a number above 0, such as 2, not ${String(scale)}.`,
    );
  }
  const most = Math.min(
    MAX_PNG_SIDE / Math.max(width, height),
    Math.sqrt(MAX_PNG_PIXELS / (width * height)),
  );
  if (scale > most) {
    throw new ChartError(
      'limit',
      `A PNG at scale ${scale} is too large. Use a scale of ${Math.floor(most * 100) / 100} or less, or save as SVG.`,
    );
  }
}

function paintNodes(
  context: Context,
  nodes: readonly SceneNode[],
  clip: Box,
  options: PngOptions,
): void {
  const { scale, layers, document } = options;
  for (const run of runsOf(nodes, isPlotLayer)) {
    if (
      layers &&
      run.every(isPlotLayer) &&
      run.reduce((cost, layer) => cost + layers.cost(layer), 0) >= 1
    ) {
      const area = pixelArea(clip, scale, Infinity);
      drawCanvas(context, paintedCanvas(document, run, area, layers), area);
    } else {
      for (const node of run) paintNode(context, node, clip, options);
    }
  }
}

function paintNode(
  context: Context,
  node: SceneNode,
  clip: Box,
  options: PngOptions,
): void {
  context.save();
  if (node.type === 'group') {
    const inner = narrowed(clip, node.clip);
    if (node.clip) {
      context.beginPath();
      context.rect(inner.x, inner.y, inner.width, inner.height);
      context.clip();
    }
    paintNodes(context, node.children, inner, options);
  } else if (isPlotLayer(node)) {
    paintNodes(
      context,
      options.layers?.shapes(node, clip) ?? [],
      clip,
      options,
    );
  } else if (node.type === 'text') {
    paintText(context, node);
  } else {
    paintShape(context, node, options.scale);
  }
  context.restore();
}

function paintText(context: Context, node: TextNode): void {
  setFont(context, node);
  context.direction = node.rtl ? 'rtl' : 'ltr';
  context.textAlign = (
    { start: 'left', middle: 'center', end: 'right' } as const
  )[node.anchor ?? 'start'];
  context.translate(node.x, node.y);
  context.rotate(((node.rotation ?? 0) * Math.PI) / 180);
  if (node.halo) {
    context.strokeStyle = node.halo;
    context.lineWidth = HALO_WIDTH;
    context.lineJoin = 'round';
    paintLetters(context, node, 'strokeText');
  }
  paintLetters(context, node, 'fillText');
}

/** Scripts whose letters join or run right to left, and so can't be placed one by one. */
const JOINED_SCRIPTS = /[\u0590-\u0dff\ufb1d-\ufdff\ufe70-\ufefc]/;
const SLICE_WIDTH = 2;

function paintLetters(
  context: Context,
  { text, bend }: TextNode,
  method: 'fillText' | 'strokeText',
): void {
  if (!bend) return context[method](text, 0, 0);
  const half = context.measureText(text).width / 2;
  const turned = (along: number, paint: () => void): void => {
    context.save();
    context.translate(0, bend);
    context.rotate(along / bend);
    context.translate(0, -bend);
    paint();
    context.restore();
  };
  if (JOINED_SCRIPTS.test(text)) {
    // The whole line is shaped once per thin slice, and each slice is turned into place.
    for (let along = -half; along < half + SLICE_WIDTH; along += SLICE_WIDTH) {
      turned(along, () => {
        context.beginPath();
        context.rect(-SLICE_WIDTH * 0.65, -1000, SLICE_WIDTH * 1.3, 2000);
        context.clip();
        context[method](text, -along, 0);
      });
    }
    return;
  }
  let written = '';
  for (const { segment } of new Intl.Segmenter().segment(text)) {
    written += segment;
    const middle =
      context.measureText(written).width -
      context.measureText(segment).width / 2;
    turned(middle - half, () => context[method](segment, 0, 0));
  }
}

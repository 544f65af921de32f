import {
  blockPixels,
  isPlainBlocks,
} from '../../../core/scene/pixels/block-pixels.js';
import type {
  DenseLayer,
  Paint,
  PathNode,
  RectNode,
  RectsLayer,
  TextNode,
} from '../../../core/scene/scene.js';
import {
  isPlotLayer,
  runsOf,
  type LayerPainters,
  type PixelArea,
} from '../../../core/scene/svg/layer-painters.js';
import { boxesOf, hasStroke } from '../../../core/scene/svg/shapes.js';

export type CanvasNode = RectNode | PathNode | DenseLayer;

type Context = CanvasRenderingContext2D;

/** A canvas over an area of the figure, drawn on in the figure's CSS pixels. */
export function canvasOver(
  document: Document,
  area: PixelArea,
  canvas = document.createElement('canvas'),
): Context {
  // Setting the size also clears a used canvas, and resets its context.
  canvas.width = area.width;
  canvas.height = area.height;
  const context = canvas.getContext('2d')!;
  context.setTransform(area.ratio, 0, 0, area.ratio, -area.x, -area.y);
  context.miterLimit = 4;
  return context;
}

export function setFont(context: Context, { font, fill }: TextNode): void {
  context.font = `${font.style} ${font.weight} ${font.size}px ${font.family}`;
  context.fillStyle = fill;
}

/** Paints nodes to `spare` or a new canvas, so that they look as they do in SVG. */
export function paintedCanvas(
  document: Document,
  nodes: readonly CanvasNode[],
  area: PixelArea,
  layers?: LayerPainters,
  spare?: HTMLCanvasElement,
): HTMLCanvasElement {
  const context = canvasOver(document, area, spare);
  if (layers && strokeHairlines(context, nodes, area, layers))
    return context.canvas;
  runsOf(nodes, bitmapKind).forEach((run, index) => {
    if (!bitmapKind(run[0])) {
      for (const node of run)
        paintShape(
          context,
          node as RectNode | PathNode | RectsLayer,
          area.ratio,
        );
    } else if (index > 0) {
      // Pixels that are put replace what is there, so later ones go through a canvas of their own.
      drawCanvas(context, paintedCanvas(document, run, area, layers), area);
    } else {
      const bitmap = run.every(isPlotLayer)
        ? layers?.pixels?.(run, area, (text, cell) =>
            characterPixels(document, text, cell),
          )
        : blockPixels(run as RectsLayer[], area);
      if (bitmap)
        context.putImageData(new ImageData(bitmap.data, bitmap.width), 0, 0);
    }
  });
  return context.canvas;
}

/** Strokes the nodes if all of them are hairlines, and tells whether they were. */
function strokeHairlines(
  context: Context,
  nodes: readonly CanvasNode[],
  area: PixelArea,
  layers: LayerPainters,
): boolean {
  if (!nodes.every((node) => node.type === 'line')) return false;
  context.save();
  context.resetTransform();
  context.lineCap = context.lineJoin = 'round';
  const areHairs = nodes.every((node) => {
    const corners = layers.hairline(node, area);
    if (corners) strokeCorners(context, corners, node.stroke!);
    return corners;
  });
  if (!areHairs) context.clearRect(0, 0, area.width, area.height);
  context.restore();
  return areHairs;
}

function strokeCorners(
  context: Context,
  corners: readonly number[],
  color: string,
): void {
  context.beginPath();
  for (let at = 2; at < corners.length; at += 2) {
    // A canvas passes over the pair of NaN that comes before each stretch.
    if (Number.isNaN(corners[at - 2]))
      context.moveTo(corners[at], corners[at + 1]);
    else context.lineTo(corners[at], corners[at + 1]);
  }
  context.strokeStyle = color;
  context.stroke();
}

/** Neighbours of one kind share a bitmap. Undefined for what the canvas paints itself. */
function bitmapKind(node: CanvasNode): unknown {
  if (isPlotLayer(node)) return 'plot';
  if (node.type !== 'rects' || !isPlainBlocks(node)) return undefined;
  // Blocks are written rather than blended, so translucent ones share with no others.
  return node.fill!.length > 7 ? node : 'blocks';
}

function characterPixels(
  document: Document,
  text: TextNode,
  area: PixelArea,
): ImageData {
  const context = canvasOver(document, area);
  setFont(context, text);
  context.textAlign = 'center';
  context.fillText(text.text, text.x, text.y);
  return context.getImageData(0, 0, area.width, area.height);
}

export function drawCanvas(
  context: Context,
  canvas: HTMLCanvasElement,
  { x, y, width, height, ratio }: PixelArea,
): void {
  context.drawImage(
    canvas,
    x / ratio,
    y / ratio,
    width / ratio,
    height / ratio,
  );
}

export function paintShape(
  context: Context,
  node: RectNode | PathNode | RectsLayer,
  ratio: number,
): void {
  if (node.fill) context.fillStyle = node.fill;
  if (hasStroke(node)) setStroke(context, node);
  if (node.type !== 'path') return paintBoxes(context, node, ratio);
  if (node.transform) {
    context.save();
    context.transform(
      ...(node.transform as [number, number, number, number, number, number]),
    );
  }
  const path = new Path2D(node.d);
  if (node.fill) context.fill(path, node.evenOdd ? 'evenodd' : 'nonzero');
  if (hasStroke(node)) context.stroke(path);
  if (node.transform) context.restore();
}

function setStroke(context: Context, paint: Paint): void {
  context.strokeStyle = paint.stroke!;
  context.lineWidth = paint.strokeWidth ?? 1;
  context.lineCap = paint.round ? 'round' : 'butt';
  context.lineJoin = paint.round ? 'round' : 'miter';
  context.setLineDash(paint.dash ?? []);
}

function paintBoxes(
  context: Context,
  node: RectNode | RectsLayer,
  ratio: number,
): void {
  const boxes = boxesOf(node);
  const { radius } = node;
  // One path of very many boxes is far slower to paint than the boxes one by one.
  const eachBox = (
    inset: number,
    paint: (x: number, y: number, width: number, height: number) => void,
  ): void => {
    const snap = (edge: number, shift: number): number =>
      radius ? edge : Math.round((edge - shift) * ratio) / ratio + shift;
    for (let at = 0; at < boxes.length; at += 4) {
      if (!boxes[at + 2] || !boxes[at + 3]) continue;
      const x = snap(boxes[at], inset);
      const y = snap(boxes[at + 1], inset);
      paint(
        x,
        y,
        snap(boxes[at] + boxes[at + 2], inset) - x,
        snap(boxes[at + 1] + boxes[at + 3], inset) - y,
      );
    }
  };
  const trace = (x: number, y: number, width: number, height: number): void => {
    context.beginPath();
    context.roundRect(x, y, width, height, radius);
  };
  if (node.fill) {
    eachBox(0, (x, y, width, height) => {
      if (!radius) return context.fillRect(x, y, width, height);
      trace(x, y, width, height);
      context.fill();
    });
  }
  if (hasStroke(node)) {
    if (!radius)
      context.lineWidth =
        Math.max(1, Math.round(context.lineWidth * ratio)) / ratio;
    eachBox(context.lineWidth / 2, (x, y, width, height) => {
      if (!radius) return context.strokeRect(x, y, width, height);
      trace(x, y, width, height);
      context.stroke();
    });
  }
}

import type {
  Box,
  Paint,
  PathNode,
  RectNode,
  RectsLayer,
  TextNode,
} from '../scene.js';
import { rounded, type SvgAttributes, type SvgElement } from './element.js';

export type Shape = RectNode | PathNode | TextNode | RectsLayer;

export const HALO_WIDTH = 3;

export function hasStroke(paint: Paint): boolean {
  return !!paint.stroke && paint.strokeWidth !== 0;
}

function paintAttributes(paint: Paint, crisp?: boolean): SvgAttributes {
  const attributes: SvgAttributes = { fill: paint.fill ?? 'none' };
  if (crisp) attributes['shape-rendering'] = 'crispEdges';
  if (hasStroke(paint)) {
    attributes.stroke = paint.stroke;
    attributes['stroke-width'] = paint.strokeWidth;
    attributes['stroke-dasharray'] = paint.dash?.join(' ') || undefined;
    if (paint.round)
      attributes['stroke-linecap'] = attributes['stroke-linejoin'] = 'round';
  }
  return attributes;
}

/** The boxes of a rectangle or of a layer of them, as x, y, width, height. */
export function boxesOf(node: RectNode | RectsLayer): ArrayLike<number> {
  return node.type === 'rects'
    ? node.boxes
    : [node.x, node.y, node.width, node.height];
}

/** Edges are rounded rather than sizes, so that neighbours still meet. */
function boxAttributes({
  x,
  y,
  width,
  height,
}: Box): Record<keyof Box, number> {
  const left = rounded(Math.min(x, x + width));
  const top = rounded(Math.min(y, y + height));
  const right = rounded(Math.max(x, x + width));
  const bottom = rounded(Math.max(y, y + height));
  return {
    x: left,
    y: top,
    width: rounded(right - left),
    height: rounded(bottom - top),
  };
}

function rectsPath({ boxes, radius = 0 }: RectsLayer): string {
  let d = '';
  for (let at = 0; at < boxes.length; at += 4) {
    const box = {
      x: boxes[at],
      y: boxes[at + 1],
      width: boxes[at + 2],
      height: boxes[at + 3],
    };
    const { x, y, width, height } = boxAttributes(box);
    if (!(width > 0 && height > 0)) continue;
    const r = rounded(Math.min(radius, width / 2, height / 2));
    const across = rounded(width - 2 * r);
    const down = rounded(height - 2 * r);
    const arc = `a${r} ${r} 0 0 1 `;
    d += r
      ? `M${rounded(x + r)} ${y}h${across}${arc}${r} ${r}v${down}${arc}${-r} ${r}h${-across}${arc}${-r} ${-r}v${-down}${arc}${r} ${-r}z`
      : `M${x} ${y}h${across}v${down}h${-across}z`;
  }
  return d;
}

/** An arc whose middle is the text's anchor, with room to spare for a wider font. */
function baselinePath({ x, y, width, font }: TextNode, bend: number): string {
  const radius = rounded(Math.abs(bend));
  const angle = Math.min(Math.PI, (width + font.size) / radius);
  const dx = radius * Math.sin(angle);
  const endY = rounded(y + bend * (1 - Math.cos(angle)));
  const arc = `A${radius} ${radius} 0 0 ${bend > 0 ? 1 : 0} `;
  // Three arcs: one of half a turn or more has no stable centre once its ends are rounded.
  const nearX = radius * Math.sin(angle / 3);
  const nearY = rounded(y + bend * (1 - Math.cos(angle / 3)));
  return `M${rounded(x - dx)} ${endY}${arc}${rounded(x - nearX)} ${nearY}${arc}${rounded(x + nearX)} ${nearY}${arc}${rounded(x + dx)} ${endY}`;
}

function textElement(node: TextNode, newId: () => string): SvgElement {
  const { font, anchor = 'start' } = node;
  const x = rounded(node.x);
  const y = rounded(node.y);
  // SVG's start and end follow the direction, and ours don't.
  const side = node.rtl
    ? { start: 'end', middle: 'middle', end: 'start' }[anchor]
    : anchor;
  const attributes: SvgAttributes = {
    fill: node.fill,
    'font-family': font.family,
    'font-size': rounded(font.size),
    'font-weight': font.weight,
    'font-style': font.style,
    'text-anchor': side,
    'xml:space': 'preserve',
    direction: node.rtl ? 'rtl' : 'ltr',
    transform: node.rotation
      ? `rotate(${rounded(node.rotation)} ${x} ${y})`
      : undefined,
  };
  if (node.halo) {
    attributes.stroke = node.halo;
    attributes['stroke-width'] = HALO_WIDTH;
    attributes['stroke-linejoin'] = 'round';
    attributes['paint-order'] = 'stroke';
  }
  if (!node.bend)
    return {
      tag: 'text',
      attributes: { x, y, ...attributes },
      children: [node.text],
    };

  const id = newId();
  const baseline = {
    tag: 'path',
    attributes: { id, d: baselinePath(node, node.bend), fill: 'none' },
  };
  const letters = {
    tag: 'textPath',
    attributes: { href: `#${id}`, startOffset: '50%' },
    children: [node.text],
  };
  return {
    tag: 'g',
    attributes: {},
    children: [baseline, { tag: 'text', attributes, children: [letters] }],
  };
}

export function shapeElement(node: Shape, newId: () => string): SvgElement {
  if (node.type === 'text') return textElement(node, newId);
  if (node.type === 'path') {
    const attributes = paintAttributes(node, node.crisp);
    attributes.d = node.d;
    if (node.transform)
      attributes.transform = `matrix(${node.transform.join(' ')})`;
    if (node.evenOdd) attributes['fill-rule'] = 'evenodd';
    return { tag: 'path', attributes };
  }
  const paint = paintAttributes(node, !node.radius);
  if (node.type === 'rects')
    return { tag: 'path', attributes: { d: rectsPath(node), ...paint } };
  const box = boxAttributes(node);
  const rx = node.radius
    ? rounded(Math.min(node.radius, box.width / 2, box.height / 2))
    : undefined;
  return { tag: 'rect', attributes: { ...box, rx, ...paint } };
}

/** A group without its children, but with the clip path that it needs. */
export function groupElement(
  clip: Box | undefined,
  newId: () => string,
): SvgElement {
  if (!clip) return { tag: 'g', attributes: {}, children: [] };
  const id = newId();
  const rect = { tag: 'rect', attributes: boxAttributes(clip) };
  return {
    tag: 'g',
    attributes: { 'clip-path': `url(#${id})` },
    children: [{ tag: 'clipPath', attributes: { id }, children: [rect] }],
  };
}

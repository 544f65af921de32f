import type {
  Box,
  Color,
  MeasureText,
  Scene,
  SceneNode,
  TextNode,
} from '../scene.js';
import { bentPieces } from './bent-text.js';
import { rounded, type SvgElement } from './element.js';
import {
  isPlotLayer,
  narrowed,
  runsOf,
  type LayerPainters,
  type Renderer,
} from './layer-painters.js';
import { linkElements } from './links.js';
import { markupOf } from './markup.js';
import { groupElement, shapeElement, type Shape } from './shapes.js';

const LONE_SYMBOL =
  /^(?:\p{RI}{2}|[\p{So}\p{Co}\p{ExtPict}](?:[\p{M}\p{EMod}]|\u200d.)*)$/u;

export interface SvgOptions {
  readonly title?: string;
  /** Painted behind everything. Without it the ground is transparent. */
  readonly ground?: Color;
  readonly layers?: LayerPainters;
  readonly renderer?: Renderer;
  /** Spaces the letters of curved text. Without it their widths are estimated. */
  readonly measure?: MeasureText;
}

/** Stands in for the content's hash until that is known. Only an id or a reference to one can match, since quotes in text are escaped. */
const DRAFT_ID = /( id="|href="#|clip-path="url\(#)nickel-/g;

/** A standalone SVG file. The same scene always gives the same text. */
export function svgDocument(scene: Scene, options: SvgOptions = {}): string {
  const { title, ground, layers, measure, renderer = 'auto' } = options;
  const figure = {
    x: 0,
    y: 0,
    width: rounded(scene.width),
    height: rounded(scene.height),
  };
  let ids = 0;
  const newId = (): string => `nickel-${ids++}`;

  function elementOf(node: SceneNode, clip: Box): SvgElement {
    if (node.type === 'text') return portableText(node, newId, measure);
    if (node.type !== 'group') return shapeElement(node as Shape, newId);
    const group = groupElement(node.clip, newId);
    const children = elementsOf(node.children, narrowed(clip, node.clip));
    return { ...group, children: group.children?.concat(children) };
  }

  function elementsOf(nodes: readonly SceneNode[], clip: Box): SvgElement[] {
    const inClip = (node: SceneNode): SvgElement => elementOf(node, clip);
    return runsOf(nodes, isPlotLayer).flatMap((run) =>
      run.every(isPlotLayer)
        ? (layers?.exported(run, clip, renderer, inClip) ?? [])
        : run.map(inClip),
    );
  }

  const background: SceneNode[] = ground
    ? [{ type: 'rect', ...figure, fill: ground }]
    : [];
  const markup = markupOf({
    tag: 'svg',
    attributes: {
      xmlns: 'http://www.w3.org/2000/svg',
      'xmlns:xlink': 'http://www.w3.org/1999/xlink',
      width: figure.width,
      height: figure.height,
      viewBox: `0 0 ${figure.width} ${figure.height}`,
      role: 'img',
    },
    children: [
      { tag: 'title', attributes: {}, children: [title || 'Chart'] },
      {
        tag: 'desc',
        attributes: {},
        children: [scene.summary ?? scene.summarize?.() ?? ''],
      },
      ...elementsOf([...background, ...scene.nodes], figure),
      ...linkElements(scene),
    ],
  });
  return ids ? markup.replace(DRAFT_ID, `$1nickel-${hashOf(markup)}-`) : markup;
}

/** Text that keeps its place and width in a tool that lacks the font or ignores `direction`. */
function portableText(
  node: TextNode,
  newId: () => string,
  measure?: MeasureText,
): SvgElement {
  const { family } = node.font;
  const hasGeneric = /(^|,)\s*(sans-serif|serif|monospace)\s*$/i.test(family);
  const font = {
    ...node.font,
    family: hasGeneric ? family : `${family && family + ', '}sans-serif`,
  };
  const text = node.rtl ? `\u202b${node.text}\u202c` : node.text;
  const straight = { ...node, font, text, rtl: false, bend: undefined };
  const element = shapeElement(straight, newId);
  const { attributes } = element;
  if (node.bend) {
    return {
      tag: 'g',
      attributes: { ...attributes, x: undefined, y: undefined },
      children: [
        { tag: 'title', attributes: {}, children: [node.text] },
        ...bentPieces(node, node.bend, measure),
      ],
    };
  }
  // A lone symbol has no neighbours to keep clear of, and a guessed width would squeeze it.
  if (node.width > 0 && !LONE_SYMBOL.test(node.text)) {
    attributes.textLength = rounded(node.width);
    attributes.lengthAdjust = 'spacingAndGlyphs';
  }
  return element;
}

/** Two 32-bit multiplicative hashes side by side. */
function hashOf(text: string): string {
  let first = 1;
  let second = 1;
  for (let at = 0; at < text.length; at++) {
    first = Math.imul(first ^ text.charCodeAt(at), 0x01000193);
    second = Math.imul(second ^ (second >>> 15) ^ first, 0x5bd1e995);
  }
  return (first >>> 0).toString(36) + (second >>> 0).toString(36);
}

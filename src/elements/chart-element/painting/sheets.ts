import { boxOf } from '../../../core/layout/node-boxes.js';
import { boxesOverlap } from '../../../core/scene/boxes.js';
import type { Box, SceneNode } from '../../../core/scene/scene.js';
import { narrowed } from '../../../core/scene/svg/layer-painters.js';
import { build } from '../display/build.js';
import { svgNode } from './svg-node.js';

/** Finds or makes the parent of some siblings on one of the SVG sheets. */
export type ParentOn = (sheet: number) => ParentNode;

/** A longer path, or a layer of more numbers, is taken to fill its clip. */
const MOST_MEASURED = 1000;

/**
 * The picture as a pile of sheets: SVG at the bottom, then canvases, then SVG again, and so on.
 * WebKit misplaces a canvas that is inside an SVG, and paints it over all that follows.
 * Each node lies on the lowest sheet that keeps it above what it covers, so a grid of panels needs only three.
 */
export class Sheets {
  /** Holds all but the bottom sheet. Undefined while there is no canvas. */
  pile?: HTMLElement;
  readonly #bottom: ParentNode;
  readonly #figure: Box;
  /** What lies on each sheet above the bottom one. */
  readonly #boxes: Box[][] = [];

  constructor(bottom: ParentNode, figure: Box) {
    this.#bottom = bottom;
    this.#figure = figure;
  }

  /** The SVG sheets have the even numbers. */
  readonly sheet: ParentOn = (number) => {
    if (!number) return this.#bottom;
    const { width, height } = this.#figure;
    if (!this.pile) {
      this.pile = build('div', { class: 'sheets', 'aria-hidden': 'true' });
      this.pile.style.cssText = `position:absolute;top:0;left:0;width:100%;aspect-ratio:${width}/${height};overflow:hidden;pointer-events:none`;
    }
    const { pile } = this;
    while (pile.childElementCount < number) {
      const upper = svgNode(pile.ownerDocument, {
        tag: 'svg',
        attributes: { viewBox: `0 0 ${width} ${height}` },
      }) as SVGElement;
      upper.style.cssText = 'position:absolute;inset:0;width:100%;height:100%';
      pile.append(build('div'), upper);
    }
    return pile.children[number - 1];
  };

  /** The SVG sheet over all others, if there is more than one. */
  get top(): Element | undefined {
    return this.pile?.lastElementChild ?? undefined;
  }

  /** The number of the sheet for the next SVG node. */
  numberFor(node: SceneNode, clip: Box): number {
    if (!this.pile) return 0;
    const box = narrowed(clip, isQuickToMeasure(node) ? boxOf(node) : clip);
    const under = this.#highestAt(box);
    return under && this.#take(under + (under % 2), box);
  }

  /** Lays a holder of canvases over a box of the figure. In percent, so that it shrinks with the picture. */
  addCanvas(holder: HTMLElement, box: Box): void {
    const { width, height } = this.#figure;
    Object.assign(holder.style, {
      position: 'absolute',
      left: `${(100 * box.x) / width}%`,
      top: `${(100 * box.y) / height}%`,
      width: `${(100 * box.width) / width}%`,
      height: `${(100 * box.height) / height}%`,
    });
    const under = this.#highestAt(box);
    this.sheet(this.#take(under + 1 - (under % 2), box)).append(holder);
  }

  #highestAt(box: Box): number {
    const isCovered = (boxes?: Box[]): boolean | undefined =>
      boxes?.some((other) => boxesOverlap(box, other));
    return Math.max(0, this.#boxes.findLastIndex(isCovered));
  }

  #take(number: number, box: Box): number {
    (this.#boxes[number] ??= []).push(box);
    return number;
  }
}

function isQuickToMeasure(node: SceneNode): boolean {
  switch (node.type) {
    case 'path':
      return node.d.length < MOST_MEASURED && /^[mlhvz\d\s.,-]*$/i.test(node.d);
    case 'rects':
      return node.boxes.length < MOST_MEASURED;
    case 'points':
    case 'line':
      return node.x.values.length < MOST_MEASURED / 10;
    default:
      return true;
  }
}

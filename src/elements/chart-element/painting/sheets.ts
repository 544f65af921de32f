import { boxOf } from '../../../core/layout/node-boxes.js';
import { boxesOverlap } from '../../../core/scene/boxes.js';
import type { Box, SceneNode } from '../../../core/scene/scene.js';
import { narrowed } from '../../../core/scene/svg/layer-painters.js';
import type { Shown } from './svg-patch.js';

/** Finds or makes the list of some siblings on one of the SVG sheets. */
export type SiblingsOn = (sheet: number) => Shown[];

/** A longer path, or a layer of more numbers, is taken to fill its clip. */
const MOST_MEASURED = 1000;

/**
 * The picture as a pile of sheets: SVG at the bottom, then canvases, then SVG again, and so on.
 * WebKit misplaces a canvas that is inside an SVG, and paints it over all that follows.
 * Each node lies on the lowest sheet that keeps it above what it covers, so a grid of panels needs only three.
 */
export class Sheets {
  /** What each SVG sheet holds, from the bottom up. */
  readonly shapes: Shown[][] = [[]];
  /** The holders of the canvases between each SVG sheet and the next. */
  readonly canvases: Element[][] = [];
  /** What lies on each sheet above the bottom one. */
  readonly #boxes: Box[][] = [];

  /** The SVG sheets have the even numbers. */
  readonly sheet: SiblingsOn = (number) => this.shapes[number / 2];

  /** The number of the sheet for the next SVG node. */
  numberFor(node: SceneNode, clip: Box): number {
    if (!this.canvases.length) return 0;
    const box = narrowed(clip, isQuickToMeasure(node) ? boxOf(node) : clip);
    const under = this.#highestAt(box);
    return under && this.#take(under + (under % 2), box);
  }

  /** Adds a holder of canvases that lies over a box of the figure. */
  addCanvas(holder: Element, box: Box): void {
    const under = this.#highestAt(box);
    const between = (this.#take(under + 1 - (under % 2), box) - 1) / 2;
    (this.canvases[between] ??= []).push(holder);
    this.shapes[between + 1] ??= [];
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

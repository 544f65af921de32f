import type { ReactiveElement } from '@lit/reactive-element';
import type { Point, Scene, SceneNode, View } from '../../core/scene/scene.js';
import { screenBox } from './page/screen-box.js';

/** The element that a controller serves. */
export type Host = ReactiveElement;

/** The drawn chart, as the controllers of pointer and keyboard see it. */
export interface Stage {
  readonly host: Host;
  readonly svg: SVGSVGElement;
  scene(): Scene | undefined;
  view(): View;
  /** Merges a change into the view, and draws again. */
  changeView(change: View): void;
  /** Replaces what is drawn over the chart. */
  overlay(nodes: readonly SceneNode[]): void;
}

/** A pointer's place in the figure, under any scaling or zoom of the page. */
export function figurePoint(
  svg: SVGSVGElement,
  { clientX, clientY }: { clientX: number; clientY: number },
): Point {
  const { x, y, scale } = figureOnScreen(svg);
  return { x: (clientX - x) / scale, y: (clientY - y) / scale };
}

export function figureOnScreen(svg: SVGSVGElement): Point & { scale: number } {
  const { x, y, width } = screenBox(svg);
  return { x, y, scale: width / (svg.viewBox.baseVal?.width || width) || 1 };
}

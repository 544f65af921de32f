import type { Box } from '../../../core/scene/scene.js';
import { build } from '../display/build.js';
import { lineageOf } from './css-colors.js';

let reportsUnzoomed: boolean | undefined;

/** The product of CSS `zoom` on an element and on those around it. */
export function zoomOf(element: Element): number {
  return (
    element.currentCSSZoom ??
    [...lineageOf(element)].reduce(
      (zoom, one) => zoom * (parseFloat(getComputedStyle(one).zoom) || 1),
      1,
    )
  );
}

/** An element's box in the window's pixels, as pointer events count them. */
export function screenBox(element: Element): Box {
  const { x, y, width, height } = element.getBoundingClientRect();
  const zoom = element.currentCSSZoom ? 1 : zoomOf(element);
  const by =
    zoom !== 1 && (reportsUnzoomed ??= isZoomLeftOut(element)) ? zoom : 1;
  return { x: x * by, y: y * by, width: width * by, height: height * by };
}

/** Some versions of WebKit divide a box by its element's zoom. */
function isZoomLeftOut({ ownerDocument }: Element): boolean {
  const probe = build('div');
  probe.style.cssText = 'all:initial;position:fixed;width:10px';
  ownerDocument.documentElement.append(probe);
  const { width } = probe.getBoundingClientRect();
  probe.style.zoom = '2';
  const zoomed = probe.getBoundingClientRect().width;
  probe.remove();
  return zoomed < 1.5 * width;
}

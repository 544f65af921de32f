import { boxesOverlap, grown } from '../../../core/scene/boxes.js';
import type { Box } from '../../../core/scene/scene.js';
import { lineageOf } from '../page/css-colors.js';
import { screenBox } from '../page/screen-box.js';

/** Whether some of a box of the screen, which lies in `element`, is inside the window and every scroller around it. */
export function isInView(box: Box, element: Element): boolean {
  const { defaultView, documentElement, body } = element.ownerDocument;
  const { innerWidth: width = 0, innerHeight: height = 0 } = defaultView ?? {};
  const meets = (frame: Box): boolean => boxesOverlap(grown(box, 1), frame);
  for (const one of lineageOf(element)) {
    // The overflow of these two is the window's.
    if (one === body || one === documentElement) break;
    const { overflow, position } = getComputedStyle(one);
    const scrolls =
      /auto|scroll|hidden/.test(overflow) &&
      (one.scrollHeight > one.clientHeight ||
        one.scrollWidth > one.clientWidth);
    if (scrolls && !meets(screenBox(one))) return false;
    if (position === 'fixed') break;
  }
  return meets({ x: 0, y: 0, width, height });
}

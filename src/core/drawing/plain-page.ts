import { parse, rgb } from 'culori';
import { estimateWidth } from '../scene/estimated-width.js';
import { colorOf, NEAR_BLACK, WHITE } from '../scene/color.js';
import type { Color } from '../scene/scene.js';
import type { Page } from './page.js';

/** A white page 900 px wide, for drawing with no browser. Give it a `measure` that knows your font. */
export function plainPage(changes: Partial<Page> = {}): Page {
  return {
    width: 900,
    ink: NEAR_BLACK,
    ground: WHITE,
    font: 'Arial, Helvetica, sans-serif',
    fontSize: 16,
    rootFontSize: 16,
    locale: 'en',
    measure: estimateWidth,
    cssColor,
    ...changes,
  };
}

function cssColor(text: string): Color | undefined {
  // culori also takes hexadecimal digits with no #, which CSS does not.
  if (/^[\da-f]+$/i.test(text)) return undefined;
  try {
    const parsed = rgb(parse(text.toLowerCase()));
    const { r = 0, g = 0, b = 0, alpha } = parsed ?? {};
    return parsed && colorOf(r * 255, g * 255, b * 255, alpha);
  } catch {
    return undefined;
  }
}

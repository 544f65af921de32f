import type { Font } from './scene.js';

/** The width of text in a common sans-serif font, to about a tenth. */
export function estimateWidth(text: string, font: Font): number {
  let ems = 0;
  for (const character of text) {
    if (/[ijlft.,:;!'|()[\] /I]/.test(character)) ems += 0.28;
    else if (/[mwMW%@…]|[^\0-\u2e7f]/u.test(character)) ems += 0.95;
    else ems += /[A-Z]/.test(character) ? 0.68 : 0.55;
  }
  return ems * font.size * (font.weight >= 600 ? 1.07 : 1);
}

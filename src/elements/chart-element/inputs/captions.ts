import type { Warn } from '../../../core/chart-error.js';
import type { Settings } from '../../../core/keywords/registry.js';
import { quoted } from '../../../core/suggest.js';

/** The text of a table's `<caption>`, and of a `<figcaption>`. */
export type Captions = Readonly<Partial<Record<keyof typeof PLACES, string>>>;

/** The headings that each may become, the most fitting first. */
const PLACES = {
  caption: ['title', 'subtitle', 'caption'],
  figcaption: ['caption', 'subtitle', 'title'],
};

export function readCaptions(element: Element): Captions {
  const textOf = (selector: string): string =>
    [...element.querySelectorAll(selector)]
      .map(({ textContent }) => textContent?.replace(/\s+/g, ' ').trim())
      .join(' ')
      .trim();
  return { caption: textOf('caption'), figcaption: textOf('figcaption') };
}

/** Gives each caption the first heading that the author's keywords leave free. */
export function headingsOf(
  captions: Captions,
  given: readonly Settings[],
  warn: Warn,
): [string, string][] {
  const headings = new Map<string, string>();
  const valueOf = (name: string): unknown =>
    headings.get(name) ?? given.find((one) => one.has(name))?.get(name);
  for (const [tag, places] of Object.entries(PLACES)) {
    const text = captions[tag as keyof Captions];
    if (!text || places.some((name) => valueOf(name) === text)) continue;
    const free = places.find((name) => valueOf(name) === undefined);
    if (free) headings.set(free, text);
    else {
      warn(
        `The <${tag}> ${quoted(text)} is not shown, since title, subtitle and caption are all set. Remove one of them.`,
      );
    }
  }
  return [...headings];
}

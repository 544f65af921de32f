// The gallery's pictures as the tests keep them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './project.mjs';
import { loadSections } from './site/examples.mjs';
import { drawExample } from './site/picture.mjs';

export const STORED_PICTURES = join(ROOT, 'test/pictures');
export const RELEASED_PICTURES = join(ROOT, 'test/released/gray');

/** The gallery's examples as the first release had them. They are never edited. */
export function releasedExamples() {
  return JSON.parse(readFileSync(join(ROOT, 'test/released/format-1.json')));
}

/** An example with the released defaults, unless it chooses the Python libraries'. */
export function inGray(example) {
  const theme = example.spec.theme === 'classic' ? 'classic' : 'gray';
  return {
    ...example,
    isPictureOnly: true,
    spec: { ...example.spec, theme },
  };
}

export async function galleryExamples() {
  return (await loadSections()).flatMap((section) => section.examples);
}

/** An example's SVG with an element on each line, so that a diff shows what moved. */
export async function storedForm(example) {
  const { svg } = await drawExample(example);
  const kept = example.isPictureOnly ? withoutSummary(svg) : svg;
  // A line break inside a text would be drawn as a space.
  const lines = kept.match(/<text\b.*?<\/text>|<[^>]*>[^<]*/gs);
  return `${lines.join('\n')}\n`;
}

/** The ids hold a hash of the whole file, and so of the summary too. */
function withoutSummary(svg) {
  return svg
    .replace(/<desc>.*?<\/desc>/s, '')
    .replace(/nickel-\w+-(?=\d)/g, 'nickel-');
}

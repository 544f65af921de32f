// The gallery's pictures as the tests keep them.
import { join } from 'node:path';
import { ROOT } from './project.mjs';
import { loadSections } from './site/examples.mjs';
import { drawExample } from './site/picture.mjs';

export const STORED_PICTURES = join(ROOT, 'test/pictures');

export async function galleryExamples() {
  return (await loadSections()).flatMap((section) => section.examples);
}

/** An example's SVG with an element on each line, so that a diff shows what moved. */
export async function storedForm(example) {
  const { svg } = await drawExample(example);
  // A line break inside a text would be drawn as a space.
  const lines = svg.match(/<text\b.*?<\/text>|<[^>]*>[^<]*/gs);
  return `${lines.join('\n')}\n`;
}

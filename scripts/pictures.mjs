// Draws the pictures of the README and the manual from the gallery's examples.
// To add one, link to pictures/NAME.svg from a page, where NAME is an example's, and run this.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesUnder, ROOT } from './project.mjs';
import { loadSections } from './site/examples.mjs';
import { drawExample, onPaper } from './site/picture.mjs';

const FOLDER = join(ROOT, 'docs/pictures');

/** The README's picture, in columns. */
const FOUR_TAGS = [
  { names: ['sunburst-flare'], width: 520 },
  { names: ['bar-iowa-electricity'], width: 440 },
  { names: ['waffle-penguins', 'plot-cars'], width: 520 },
];

const examples = (await loadSections()).flatMap((section) => section.examples);

function draw(name, options) {
  const example = examples.find((one) => one.name === name);
  if (!example) throw new Error(`No example is named ${name}.`);
  return drawExample(example, options);
}

async function pictureNamed(name) {
  if (name !== 'four-tags') return onPaper([[await draw(name)]]);
  const columns = FOUR_TAGS.map(({ names, width }) =>
    Promise.all(names.map((name) => draw(name, { width }))),
  );
  return onPaper(await Promise.all(columns));
}

function namesInUse() {
  const pages = ['README.md', ...filesUnder('docs', '.md')];
  const texts = pages.map((page) => readFileSync(join(ROOT, page), 'utf8'));
  return new Set(texts.join().match(/(?<=pictures\/)[\w-]+(?=\.svg\))/g));
}

const pictures = new Map();
for (const name of namesInUse()) pictures.set(name, await pictureNamed(name));

rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER);
for (const [name, svg] of pictures) {
  writeFileSync(join(FOLDER, `${name}.svg`), svg);
  console.log(`${name}.svg  ${Math.ceil(svg.length / 1000)} kB`);
}

// Draws the gallery's examples again: every one for the tests, and some for the README and the manual.
// To add one to the manual, link to pictures/NAME.svg from a page, where NAME is an example's, and run this.
// With --released, it draws the first release's examples in gray instead, after a correction.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { filesUnder, ROOT } from './project.mjs';
import { drawExample, onPaper } from './site/picture.mjs';
import {
  galleryExamples,
  inGray,
  RELEASED_PICTURES,
  releasedExamples,
  STORED_PICTURES,
  storedForm,
} from './stored-pictures.mjs';

/** Pictures of several examples, in columns. */
const COMBINED = {
  'four-tags': [
    { names: ['sunburst-flare'], width: 520 },
    { names: ['bar-iowa-electricity'], width: 440 },
    { names: ['waffle-penguins', 'plot-cars'], width: 520 },
  ],
  'linked-charts': [
    { names: ['waffle-penguins'], width: 440 },
    { names: ['hist-density'], width: 480 },
  ],
};

const examples = new Map(
  (await galleryExamples()).map((example) => [example.name, example]),
);

function exampleNamed(name) {
  if (!examples.has(name)) throw new Error(`No example is named ${name}.`);
  return examples.get(name);
}

const draw = (name, options) => drawExample(exampleNamed(name), options);

async function pictureNamed(name) {
  if (!COMBINED[name]) return onPaper([[await draw(name)]]);
  const columns = COMBINED[name].map(({ names, width }) =>
    Promise.all(names.map((name) => draw(name, { width }))),
  );
  return onPaper(await Promise.all(columns));
}

function namesInUse() {
  const pages = ['README.md', ...filesUnder('docs', '.md')];
  const texts = pages.map((page) => readFileSync(join(ROOT, page), 'utf8'));
  return new Set(texts.join().match(/(?<=pictures\/)[\w-]+(?=\.svg\))/g));
}

function replaceFolder(folder, pictures) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  for (const [name, svg] of pictures)
    writeFileSync(join(folder, `${name}.svg`), svg);
  console.log(`${pictures.length} pictures in ${relative(ROOT, folder)}`);
}

async function store(folder, some) {
  const pictures = [];
  for (const one of some) pictures.push([one.name, await storedForm(one)]);
  replaceFolder(folder, pictures);
}

if (process.argv.includes('--released')) {
  await store(RELEASED_PICTURES, releasedExamples().map(inGray));
} else {
  await store(STORED_PICTURES, examples.values());
  const pictures = [];
  for (const name of namesInUse())
    pictures.push([name, await pictureNamed(name)]);
  replaceFolder(join(ROOT, 'docs/pictures'), pictures);
}

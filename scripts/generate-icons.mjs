// Cuts Font Awesome Free into modules, in alphabetical order, so that a
// page downloads only the neighbours of the icons that it draws.
import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { SVGPathData } from 'svg-pathdata';
import { FONT_AWESOME, ICON_CREDIT } from './build/licences.mjs';
import { ROOT } from './project.mjs';

const OUTPUT = join(ROOT, 'src/core/charts/waffle/generated');
const STAMP = join(OUTPUT, 'stamp.txt');

/** A bundler writes a file for each, so they are few: about 30 kB each once gzipped. */
const FILE_COUNT = 16;
/** The first that an icon has is its default. */
const STYLES = ['solid', 'regular', 'brands'];
const STYLE_OF_PREFIX = { fas: 'solid', far: 'regular', fab: 'brands' };

const readPackageFile = (path) =>
  readFileSync(join(FONT_AWESOME, path), 'utf8');
const TYPE = `import type { IconFile } from '../icon.js';`;

const stamp = createHash('sha256')
  .update(ICON_CREDIT)
  .update(readFileSync(import.meta.filename))
  .digest('hex');
if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== stamp) generate();

function generate() {
  const entries = readEntries();
  const names = [...entries.keys()].sort();
  const groups = cutIntoGroups(names, entries);
  const files = new Map([
    ...groups.map((group, index) => [
      `icons-${index}`,
      group.map((name) => [name, entries.get(name)]),
    ]),
    ['icon-names', names.map((name) => [name, ''])],
  ]);
  rmSync(OUTPUT, { recursive: true, force: true });
  mkdirSync(OUTPUT, { recursive: true });
  for (const [file, icons] of files) {
    const json = JSON.stringify(Object.fromEntries(icons));
    write(file, `${ICON_CREDIT}\n${TYPE}\nexport default ${json} as IconFile;`);
  }
  const firstNames = groups.map(([first], index) => (index ? first : ''));
  write(
    'first-names',
    `export const FIRST_NAMES: readonly string[] = ${JSON.stringify(firstNames)};`,
  );
  write('import-icon-file', importerOf([...files.keys()]));
  writeFileSync(STAMP, stamp);
}

function write(name, source) {
  writeFileSync(join(OUTPUT, `${name}.ts`), `${source}\n`);
}

/** Each icon's styles by its name, and the present name by each older one. */
function readEntries() {
  const families = Object.entries(
    JSON.parse(readPackageFile('metadata/icon-families.json')),
  );
  const entries = new Map();
  for (const [name, { svgs }] of families) {
    const styles = STYLES.filter((style) => svgs.classic[style]);
    entries.set(
      name,
      Object.fromEntries(
        styles.map((style) => [style, iconOf(svgs.classic[style])]),
      ),
    );
  }
  for (const [name, { aliases }] of families) {
    for (const alias of aliases?.names ?? []) {
      if (!entries.has(alias)) entries.set(alias, name);
    }
  }
  addVersion4Names(entries);
  return entries;
}

/** Some outlines reach past their view box. A low one keeps the line's height, and so its size beside the others. */
function iconOf({ path, height: lineHeight }) {
  const { minX, minY, maxX, maxY } = new SVGPathData(path).getBounds();
  const height = Math.max(lineHeight, maxY - minY);
  const box = [minX, (minY + maxY - height) / 2, maxX - minX, height];
  return [...box.map(Math.round), path];
}

/** Names such as `star-o`, which stand for a name and a style. */
function addVersion4Names(entries) {
  const [, list] = /var shims = (\[.*\]);/.exec(
    readPackageFile('js/v4-shims.js'),
  );
  for (const [oldName, prefix, newName] of JSON.parse(list)) {
    const target = entries.get(newName);
    // Code points are listed too, as numbers.
    if (typeof oldName !== 'string' || entries.has(oldName) || !target)
      continue;
    const name = typeof target === 'string' ? target : newName;
    const style = STYLE_OF_PREFIX[prefix];
    entries.set(oldName, entries.get(name)[style] ? `${name} ${style}` : name);
  }
}

/** Neighbouring names, in groups whose drawings are about equally long. */
function cutIntoGroups(names, entries) {
  const lengths = names.map((name) => JSON.stringify(entries.get(name)).length);
  const share = lengths.reduce((sum, length) => sum + length) / FILE_COUNT;
  const groups = [];
  let before = 0;
  names.forEach((name, index) => {
    (groups[Math.floor(before / share)] ??= []).push(name);
    before += lengths[index];
  });
  return groups;
}

/** Each `import()` is written out, since bundlers follow only literal paths. */
function importerOf(files) {
  return [
    TYPE,
    'type Module = Promise<{ default: IconFile }>;',
    'const FILES: Record<string, () => Module> = {',
    ...files.map((file) => `  '${file}': () => import('./${file}.js'),`),
    '};',
    'export const importIconFile = (name: string): Module => FILES[name]();',
  ].join('\n');
}

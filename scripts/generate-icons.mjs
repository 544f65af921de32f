// Cuts Font Awesome Free into small modules, in alphabetical order, so that a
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
import { ROOT } from './project.mjs';

const PACKAGE = join(ROOT, 'node_modules/@fortawesome/fontawesome-free');
const OUTPUT = join(ROOT, 'src/core/charts/waffle/generated');
const STAMP = join(OUTPUT, 'stamp.txt');

/** Characters in a piece. About 4 kB once gzipped. */
const PIECE_LENGTH = 12_000;
/** The first that an icon has is its default. */
const STYLES = ['solid', 'regular', 'brands'];
const STYLE_OF_PREFIX = { fas: 'solid', far: 'regular', fab: 'brands' };

const readPackageFile = (path) => readFileSync(join(PACKAGE, path), 'utf8');
const { version } = JSON.parse(readPackageFile('package.json'));
const CREDIT = `/*! Font Awesome Free ${version} by Fonticons, Inc., https://fontawesome.com. Icons: CC BY 4.0, https://fontawesome.com/license/free */`;

const stamp = createHash('sha256')
  .update(version)
  .update(readFileSync(import.meta.filename))
  .digest('hex');
if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== stamp) generate();

function generate() {
  const entries = readEntries();
  const names = [...entries.keys()].sort();
  const pieces = cutIntoPieces(names, entries);
  rmSync(OUTPUT, { recursive: true, force: true });
  mkdirSync(OUTPUT, { recursive: true });
  pieces.forEach((piece, index) => {
    const icons = Object.fromEntries(
      piece.map((name) => [name, entries.get(name)]),
    );
    write(
      `icons-${index}`,
      `${CREDIT}\nexport const ICONS: import('../font-awesome.js').IconPiece = ${JSON.stringify(icons)};`,
    );
  });
  write('icon-pieces', tableOf(pieces));
  write('icon-names', `export const NAMES: string = '${names.join(' ')}';`);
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

function cutIntoPieces(names, entries) {
  const pieces = [];
  let length = Infinity;
  for (const name of names) {
    const added = name.length + JSON.stringify(entries.get(name)).length;
    if (length + added > PIECE_LENGTH) {
      pieces.push([]);
      length = 0;
    }
    pieces.at(-1).push(name);
    length += added;
  }
  return pieces;
}

/** Each piece is listed under the shortest text that sorts after the piece before it. */
function tableOf(pieces) {
  const rows = pieces.map(([first], index) => {
    const previous = pieces[index - 1]?.at(-1);
    let length = 0;
    while (previous && first.slice(0, length) <= previous) length++;
    return `  ['${first.slice(0, length)}', () => import('./icons-${index}.js')],`;
  });
  return [
    `import type { IconPiece } from '../font-awesome.js';`,
    `export const PIECES: readonly [first: string, load: () => Promise<{ ICONS: IconPiece }>][] = [`,
    ...rows,
    '];',
  ].join('\n');
}

// Source modules that the build writes anew, so that the package holds each large thing once and finds it in any bundle.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { brotliCompressSync } from 'node:zlib';
import { iconFileNames } from './icon-scripts.mjs';
import { ARIMO } from './licences.mjs';

const FONT_STYLES = [
  '400Regular',
  '700Bold',
  '400Regular_Italic',
  '700Bold_Italic',
];

/** The modules' icons are those of the classic scripts. All shared chunks lie one folder down. */
function iconImporter() {
  const files = iconFileNames().map(
    (name) => `  '${name}': () => import('../pieces/${name}.js'),`,
  );
  return `const FILES = {\n${files.join('\n')}\n};
export const importIconFile = (name) =>
  FILES[name]().then(() => ({ default: globalThis.NickelChartsIcons[name] }));`;
}

function defaultFontFiles() {
  const files = FONT_STYLES.map((style) => {
    const bytes = readFileSync(join(ARIMO, style, `Arimo_${style}.ttf`));
    return brotliCompressSync(bytes).toString('base64');
  });
  return `/*! Arimo, by the Arimo Project Authors. SIL Open Font License 1.1. */
import { brotliDecompressSync } from 'node:zlib';
const FILES = ${JSON.stringify(files)};
export const defaultFontFiles = () =>
  FILES.map((text) => brotliDecompressSync(Buffer.from(text, 'base64')));`;
}

const STAND_INS = new Map([
  ['./generated/import-icon-file.js', iconImporter],
  ['./default-font-files.js', defaultFontFiles],
]);

/** fontkit runs only in Node. Lit's templates for Node load with a DOM and without. */
const NODE_BUILDS = ['fontkit', 'lit-html'];

export function standIns() {
  return {
    name: 'stand-ins',
    resolveId(id) {
      if (id.startsWith('../pieces/')) return { id, external: true };
      if (STAND_INS.has(id)) return `\0${id}`;
      if (NODE_BUILDS.includes(id))
        return fileURLToPath(import.meta.resolve(id));
    },
    load: (id) =>
      id.startsWith('\0') ? STAND_INS.get(id.slice(1))?.() : undefined,
  };
}

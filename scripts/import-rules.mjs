// ESLint rules: imports point one way, from the elements down to the Scene, and never in a circle.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { ROOT } from './project.mjs';

/** The folders of src/core. Each imports only those before it. */
const CORE = [
  'scene',
  'input',
  'keywords',
  'format',
  'stats',
  'layout',
  'guides',
  'drawing',
  'charts',
  'kinds',
];

/** From the bottom up; the first that fits a path under src/ is its layer. Folders that a group tells apart never import each other. */
const LAYERS = [
  /^core\/(?!index\.)[^/]+$/,
  ...CORE.map((folder) =>
    folder === 'charts'
      ? /^core\/charts\/([^/]+)\//
      : RegExp(`^core/${folder}/`),
  ),
  /^core\/index\./,
  /^elements\/chart-element\/|^server\//,
  /^elements\/([^/]+)\//,
  /^(?:elements\/)?[^/]+$/,
  /^frameworks\//,
];

const IMPORT = /(?:\bfrom |\bimport\(\s*)'(\.[^']*)'/g;

const inSource = (file) =>
  relative(join(ROOT, 'src'), file).replaceAll(sep, '/');
const fileAt = (specifier, importer) =>
  resolve(dirname(importer), specifier.replace(/\.js$/, '.ts'));

function layerOf(path) {
  const rank = LAYERS.findIndex((pattern) => pattern.test(path));
  return rank < 0 ? undefined : { rank, group: LAYERS[rank].exec(path)[1] };
}

function faultOf(fromPath, toPath) {
  const [from, to] = [layerOf(fromPath), layerOf(toPath)];
  if (!from || !to) return 'outside';
  const sides = [fromPath, toPath].map((path) => path.split('/')[0]);
  if (sides.includes('server') && sides.includes('elements')) return 'upward';
  if (to.rank > from.rank) return 'upward';
  if (to.rank === from.rank && to.group !== from.group) return 'sideways';
  const isOtherChart = to.group && to.group !== 'plot';
  return fromPath.startsWith('core/kinds/') && isOtherChart
    ? 'sideways'
    : undefined;
}

const known = new Map();

/** The files that a file imports, for their types too. */
function importsOf(file) {
  if (!existsSync(file)) return [];
  const changed = statSync(file).mtimeMs;
  if (known.get(file)?.changed !== changed) {
    const found = [...readFileSync(file, 'utf8').matchAll(IMPORT)];
    const files = found.map(([, specifier]) => fileAt(specifier, file));
    known.set(file, { changed, files });
  }
  return known.get(file).files;
}

/** The files by which `file` comes to import `goal`, if it does. */
function wayTo(goal, file, seen) {
  if (file === goal) return [file];
  if (seen.has(file)) return undefined;
  seen.add(file);
  for (const next of importsOf(file)) {
    const way = wayTo(goal, next, seen);
    if (way) return [file, ...way];
  }
  return undefined;
}

/** A rule whose checker is asked about each relative import, and answers with a report or with nothing. */
function importRule(messages, checkerFor) {
  return {
    meta: { type: 'problem', messages },
    create(context) {
      const faultIn = checkerFor(context.filename);
      function check({ source }) {
        if (!String(source?.value).startsWith('.')) return;
        const report = faultIn(fileAt(source.value, context.filename));
        if (report) context.report({ node: source, ...report });
      }
      return {
        ImportDeclaration: check,
        ImportExpression: check,
        ExportAllDeclaration: check,
        ExportNamedDeclaration: check,
      };
    },
  };
}

export const importRules = {
  'import-direction': importRule(
    {
      upward: `Imports point one way: elements or server, then ${CORE.toReversed().join(', ')}.`,
      sideways:
        'One chart never imports another. Move what they share to a folder below them.',
      outside:
        'The source imports only the folders that docs/architecture.md lists, and its dependencies.',
    },
    (file) => (imported) => {
      const messageId = faultOf(inSource(file), inSource(imported));
      return messageId && { messageId };
    },
  ),
  'no-circles': importRule(
    { circle: 'This import leads back here: {{way}}.' },
    (file) => {
      const seen = new Set();
      return (imported) => {
        const way = wayTo(file, imported, seen)?.map(inSource).join(' > ');
        return way && { messageId: 'circle', data: { way } };
      };
    },
  ),
};

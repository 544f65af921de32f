import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { transform } from 'esbuild';
import { ROOT } from '../project.mjs';
import { shrinkTemplates } from './templates.mjs';

/** Only these define tags. `sideEffects` in package.json tells users' bundlers the same. */
const DEFINES_TAGS = /[\\/]src[\\/](elements[\\/][\w-]+[\\/])?index\.ts$/;

const tsconfigRaw = readFileSync(join(ROOT, 'tsconfig.json'), 'utf8');
const compiled = new Map();

/** A file without its types, and `shrunk` for browsers too. All outputs of a build share one reading of it. */
export function compile(path) {
  if (!compiled.has(path)) compiled.set(path, readAndCompile(path));
  return compiled.get(path);
}

async function readAndCompile(path) {
  // The build writes the command's `#!` line itself.
  const source = readFileSync(path, 'utf8').replace(/^#!.*/, '');
  const { code } = await transform(source, {
    loader: 'ts',
    target: 'es2022',
    sourcefile: path,
    tsconfigRaw,
  });
  return { whole: code, shrunk: shrinkTemplates(code) };
}

/** The TypeScript file that `./x.js` stands for, if there is one. */
export function sourceOf(specifier, importer) {
  if (!importer?.endsWith('.ts') || !specifier.startsWith('.')) return null;
  const path = resolve(dirname(importer), specifier.replace(/\.js$/, '.ts'));
  return existsSync(path) ? path : null;
}

/** Rollup's plug-in. Checking the types is left to `tsc`. */
export function typescript({ keepsHelp = false } = {}) {
  return {
    name: 'typescript',
    resolveId(specifier, importer) {
      const id = sourceOf(specifier, importer);
      return id && { id, moduleSideEffects: DEFINES_TAGS.test(id) };
    },
    async load(id) {
      if (!id.endsWith('.ts')) return null;
      const { whole, shrunk } = await compile(id);
      return keepsHelp ? whole : shrunk;
    },
  };
}

/** Rollup would otherwise ship a bundle that fails when it is run. */
export function failOnMissingImport(warning, warn) {
  if (warning.code === 'UNRESOLVED_IMPORT') throw new Error(warning.message);
  const inDependency = warning.ids?.every((id) => id.includes('node_modules'));
  if (!inDependency) warn(warning);
}

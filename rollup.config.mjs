import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import alias from '@rollup/plugin-alias';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import esbuild, { minify } from 'rollup-plugin-esbuild';
import { runOnUse } from './scripts/build/run-on-use.mjs';
import { standIns } from './scripts/build/stand-ins.mjs';
import { CLASSIC_SCRIPTS, MANIFEST, ROOT, TAGS } from './scripts/project.mjs';

const BANNER = `/*! nickel-charts, MIT licence. Notices: THIRD-PARTY-LICENSES.txt in the package. */`;

const OPENINGS = {
  'command/cli': '#!/usr/bin/env node',
  'frameworks/react': "'use client';",
};

const INSTALLED = Object.keys({
  ...MANIFEST.dependencies,
  ...MANIFEST.peerDependencies,
});
const isInstalled = (id) =>
  isBuiltin(id) ||
  INSTALLED.some((name) => id === name || id.startsWith(`${name}/`));
const packages = () =>
  nodeResolve({ browser: true, exportConditions: ['production'] });
const typescript = () => esbuild({ target: 'es2022' });

/** A classic script is read in its page's encoding, and the minifier leaves regular expressions unescaped. */
const asciiOnly = () => ({
  name: 'ascii-only',
  renderChunk: (code) => ({
    code: code.replace(
      /[\u0080-\uffff]/g,
      (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`,
    ),
    map: null,
  }),
});

/** Rollup would otherwise ship a bundle that fails when it is run. */
function onwarn(warning, warn) {
  if (warning.code === 'UNRESOLVED_IMPORT') throw new Error(warning.message);
  const inDependency = warning.ids?.every((id) => id.includes('node_modules'));
  if (!inDependency) warn(warning);
}

/**
 * An entry for each import, and chunks for what they share or load later. They hold what they use
 * of the smaller libraries, whose whole packages would double the size of an install.
 */
function modules(dir) {
  const entries = [
    'index',
    ...TAGS.map((tag) => `elements/${tag}/index`),
    'core/index',
    'analysis',
    'server/index',
    'frameworks/react',
  ];
  return {
    input: {
      ...Object.fromEntries(entries.map((name) => [name, `src/${name}.ts`])),
      'command/cli': 'src/server/cli.ts',
    },
    external: isInstalled,
    plugins: [standIns(), typescript(), packages()],
    onwarn,
    output: {
      dir,
      chunkFileNames: 'chunks/[name]-[hash].js',
      hoistTransitiveImports: false,
      minifyInternalExports: false,
      generatedCode: 'es2015',
      banner: ({ name, isEntry }) => (isEntry && OPENINGS[name]) || '',
      // The package leaves the maps out, and a bundler would warn of a link to one.
      sourcemap: 'hidden',
    },
  };
}

/** One complete file, whose exports join the global `NickelCharts`. */
function classicScript(dir, name, input) {
  const iconScripts = {
    find: './generated/import-icon-file.js',
    replacement: join(ROOT, 'src/elements/waffle-chart/icon-scripts.ts'),
  };
  return {
    input,
    plugins: [
      alias({ entries: [iconScripts] }),
      // It fills large tables as it starts.
      runOnUse('fflate', ['Gunzip', 'Unzip', 'UnzipInflate', 'unzipSync']),
      typescript(),
      packages(),
      asciiOnly(),
      minify({ target: 'es2022', legalComments: 'none', banner: BANNER }),
    ],
    onwarn,
    output: {
      file: join(dir, name),
      format: 'iife',
      name: 'NickelCharts',
      extend: true,
      inlineDynamicImports: true,
      generatedCode: 'es2015',
      sourcemap: true,
    },
  };
}

export function bundlesIn(dir) {
  return [
    modules(dir),
    ...[...CLASSIC_SCRIPTS].map(([name, input]) =>
      classicScript(dir, name, input),
    ),
  ];
}

export default bundlesIn('dist');

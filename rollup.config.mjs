import { isAbsolute, join } from 'node:path';
import alias from '@rollup/plugin-alias';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import esbuild, { minify } from 'rollup-plugin-esbuild';
import { CLASSIC_SCRIPTS, ROOT, TAGS } from './scripts/project.mjs';

const BANNER = `/*! nickel-charts, MIT licence. Notices: THIRD-PARTY-LICENSES.txt in the package. */`;

const isPackage = (id) => !/^(\.|src\/)/.test(id) && !isAbsolute(id);
const typescript = () => esbuild({ target: 'es2022' });

/** Rollup would otherwise ship a bundle that fails when it is run. */
function onwarn(warning, warn) {
  if (warning.code === 'UNRESOLVED_IMPORT') throw new Error(warning.message);
  const inDependency = warning.ids?.every((id) => id.includes('node_modules'));
  if (!inDependency) warn(warning);
}

/** One module for each source file, so that a user's bundler takes only what is used. */
function modules(dir) {
  const entries = [
    'index',
    ...TAGS.map((tag) => `elements/${tag}/index`),
    'core/index',
    'analysis',
    'server/index',
  ];
  return {
    input: {
      ...Object.fromEntries(entries.map((name) => [name, `src/${name}.ts`])),
      'command/cli': 'src/server/cli.ts',
    },
    external: isPackage,
    plugins: [typescript()],
    onwarn,
    output: {
      dir,
      preserveModules: true,
      preserveModulesRoot: 'src',
      banner: ({ name }) =>
        name === 'command/cli' ? '#!/usr/bin/env node' : '',
      sourcemap: true,
      // The package has the source itself.
      sourcemapExcludeSources: true,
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
      typescript(),
      nodeResolve({ browser: true, exportConditions: ['production'] }),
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

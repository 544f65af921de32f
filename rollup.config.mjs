import { isAbsolute, posix } from 'node:path';
import { isCode } from './scripts/build/built-in.mjs';
import { classicScript } from './scripts/build/classic.mjs';
import {
  failOnMissingImport,
  typescript,
} from './scripts/build/typescript.mjs';
import { TAGS } from './scripts/project.mjs';

const isPackage = (id) => !/^(\.|src\/)/.test(id) && !isAbsolute(id);

/** One module for each source file, so that a user's bundler takes only what is used. */
function modules(dir) {
  return {
    input: [
      'src/index.ts',
      ...TAGS.map((tag) => `src/elements/${tag}/index.ts`),
      'src/core/index.ts',
      'src/analysis.ts',
      'src/server/index.ts',
    ],
    external: isPackage,
    plugins: [typescript()],
    onwarn: failOnMissingImport,
    output: { dir, preserveModules: true, preserveModulesRoot: 'src' },
  };
}

/** Generated data is large and has no help texts, so the command loads the modules' copy. */
const shareGeneratedData = {
  name: 'share-generated-data',
  resolveDynamicImport(specifier, importer) {
    const path = importer.replaceAll('\\', '/');
    const [, folder] = /.*\/src\/(.*\/generated)\/[^/]+$/.exec(path) ?? [];
    if (!folder) return null;
    return { id: posix.join('..', folder, specifier), external: true };
  },
};

/** The command has its own copy of the core, with the help texts left in. */
function command(dir) {
  return {
    input: 'src/server/cli.ts',
    external: isPackage,
    treeshake: false,
    plugins: [shareGeneratedData, typescript({ keepsHelp: true })],
    onwarn: failOnMissingImport,
    output: {
      dir: `${dir}/command`,
      banner: ({ isEntry }) => (isEntry ? '#!/usr/bin/env node' : ''),
    },
  };
}

/** The classic script for those who copy one file. Its icons are the other script's pieces. */
function fullScript(dir) {
  const options = classicScript('src/classic.ts', {
    dir,
    name: 'nickel-charts.full.min.js',
    isBuiltIn: isCode,
    withPieces: false,
    // A page runs only a small part of it.
    hint: '',
  });
  // An import() that becomes static may point back at its importer, which it reads only later.
  const onwarn = (warning, warn) =>
    warning.code === 'CIRCULAR_DEPENDENCY' || options.onwarn(warning, warn);
  return { ...options, onwarn };
}

export function bundlesIn(dir) {
  return [
    classicScript('src/classic.ts', { dir }),
    fullScript(dir),
    modules(dir),
    command(dir),
  ];
}

export default bundlesIn('dist');

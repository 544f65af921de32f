import { existsSync } from 'node:fs';
import { isAbsolute, posix } from 'node:path';
import {
  classicScript,
  failOnMissingImport,
} from './scripts/build/classic.mjs';
import { shrinkTemplates } from './scripts/build/templates.mjs';
import { typescript } from './scripts/build/typescript.mjs';
import { TAGS } from './scripts/project.mjs';

const isPackage = (id) => !/^(\.|src\/)/.test(id) && !isAbsolute(id);

/** One module for each source file, so that a user's bundler takes only what is used. */
const modules = {
  input: [
    'src/index.ts',
    ...TAGS.map((tag) => `src/elements/${tag}/index.ts`),
    'src/core/index.ts',
    'src/analysis.ts',
    'src/server/index.ts',
  ].filter((entry) => existsSync(entry)),
  external: isPackage,
  plugins: [typescript(), shrinkTemplates()],
  onwarn: failOnMissingImport,
  output: { dir: 'dist', preserveModules: true, preserveModulesRoot: 'src' },
};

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
const command = {
  input: 'src/server/cli.ts',
  external: isPackage,
  plugins: [shareGeneratedData, typescript()],
  onwarn: failOnMissingImport,
  output: {
    dir: 'dist/command',
    banner: ({ isEntry }) => (isEntry ? '#!/usr/bin/env node' : ''),
  },
};

export default [
  classicScript('src/classic.ts'),
  modules,
  ...(existsSync(command.input) ? [command] : []),
];

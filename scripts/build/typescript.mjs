import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { transform } from 'esbuild';
import { ROOT } from '../project.mjs';

/** Only these define tags. `sideEffects` in package.json tells users' bundlers the same. */
const DEFINES_TAGS = /[\\/]src[\\/](elements[\\/][\w-]+[\\/])?index\.ts$/;

/** Strips types, and resolves `./x.js` to `./x.ts`. Checking them is left to `tsc`. */
export function typescript() {
  const tsconfigRaw = readFileSync(join(ROOT, 'tsconfig.json'), 'utf8');
  return {
    name: 'typescript',
    resolveId(source, importer) {
      if (!importer?.endsWith('.ts') || !source.startsWith('.')) return null;
      const id = resolve(dirname(importer), source.replace(/\.js$/, '.ts'));
      if (!existsSync(id)) return null;
      return { id, moduleSideEffects: DEFINES_TAGS.test(id) };
    },
    async transform(source, id) {
      if (!id.endsWith('.ts')) return null;
      // The build writes the command's `#!` line itself.
      const { code } = await transform(source.replace(/^#!.*/, ''), {
        loader: 'ts',
        target: 'es2022',
        sourcefile: id,
        tsconfigRaw,
      });
      return code;
    },
  };
}

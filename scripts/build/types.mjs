// Writes the type declarations that the package's entries lead to.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { MANIFEST } from '../project.mjs';

const TYPES = '.cache/types';
const IMPORT = /(?:\bfrom |\bimport\s*\(?)(['"])(\.[^'"]+)\.js\1/g;

/** The compiler keeps its output between builds, and writes only what has changed. */
export async function compileTypes() {
  const command = `node_modules/typescript/bin/tsc --project tsconfig.build.json --outDir ${TYPES} --incremental --tsBuildInfoFile ${TYPES}/state.tsbuildinfo`;
  const tsc = spawn(process.execPath, command.split(' '), { stdio: 'inherit' });
  const [status] = await once(tsc, 'exit');
  if (status !== 0) throw new Error('The types could not be written.');
}

/** `folder` already holds the declarations that are not compiled from the source. */
export function copyTypes(folder) {
  const paths = new Set(
    Object.values(MANIFEST.exports).flatMap(
      ({ types }) => types?.replace('./dist/', '') ?? [],
    ),
  );
  for (const path of paths) {
    const target = join(folder, path);
    const text = readFileSync(
      existsSync(target) ? target : join(TYPES, path),
      'utf8',
    )
      // Lit only passes these on, and an install does without its templates.
      .replace(
        /(\{ ReactiveController \} from )'lit'/,
        "$1'@lit/reactive-element'",
      );
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, text);
    for (const [, , specifier] of text.matchAll(IMPORT))
      paths.add(join(dirname(path), `${specifier}.d.ts`));
  }
}

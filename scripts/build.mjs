// Writes dist/: the classic script, the modules, the command and the types.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, runNode } from './project.mjs';

const STEPS = [
  ['scripts/generate.mjs'],
  ['node_modules/rollup/dist/bin/rollup', '--config'],
  ['node_modules/typescript/bin/tsc', '--project', 'tsconfig.build.json'],
];

rmSync(join(ROOT, 'dist'), { recursive: true, force: true });
for (const step of STEPS) {
  if (!runNode(...step)) process.exit(1);
}

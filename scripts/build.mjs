// Writes dist/: the classic scripts, the modules, the command and the types.
// Usage: node scripts/build.mjs [--if-changed]
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  existsSync,
  mkdtempSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import {
  isBuiltFrom,
  replaceDist,
  stampOfSources,
} from './build/dist-folder.mjs';
import { writeFrameworkEntries } from './build/frameworks.mjs';
import { writeIconScripts } from './build/icon-scripts.mjs';
import { licencesOf } from './build/licences.mjs';
import { filesUnder, ROOT, runNode } from './project.mjs';

const TYPES = '.cache/types';

async function writeBundles(folder) {
  const { rollup } = await import('rollup');
  const { bundlesIn } = await import('../rollup.config.mjs');
  const bundled = [];
  for (const options of bundlesIn(folder)) {
    const bundle = await rollup(options);
    await bundle.write(options.output);
    bundled.push(...bundle.watchFiles);
  }
  writeFileSync(join(folder, 'THIRD-PARTY-LICENSES.txt'), licencesOf(bundled));
  // Pages may name the complete script by this name too.
  cpSync(
    join(folder, 'nickel-charts.min.js'),
    join(folder, 'nickel-charts.full.min.js'),
  );
  await writeIconScripts(folder);
  await writeFrameworkEntries(folder);
}

/** The compiler keeps its output between builds, and writes only what has changed. */
async function writeTypes(folder) {
  const command = `node_modules/typescript/bin/tsc --project tsconfig.build.json --outDir ${TYPES} --incremental --tsBuildInfoFile ${TYPES}/state.tsbuildinfo`;
  const tsc = spawn(process.execPath, command.split(' '), { stdio: 'inherit' });
  const [status] = await once(tsc, 'exit');
  if (status !== 0) throw new Error('The types could not be written.');
  for (const file of filesUnder(TYPES, '.d.ts')) {
    const path = file.slice(TYPES.length);
    if (existsSync(`src${path.replace(/\.d\.ts$/, '.ts')}`))
      cpSync(file, folder + path);
  }
}

async function build(stamp) {
  // Beside dist/, so that the source maps' paths hold there.
  const folder = mkdtempSync('.dist-');
  const steps = await Promise.allSettled([
    writeTypes(folder),
    writeBundles(folder),
  ]);
  const failure = steps.find(({ status }) => status === 'rejected');
  if (!failure) replaceDist(folder, stamp);
  rmSync(folder, { recursive: true });
  if (failure) throw failure.reason;
}

const { values: flags } = parseArgs({
  options: { 'if-changed': { type: 'boolean' } },
});

process.chdir(ROOT);
if (!runNode('scripts/generate.mjs')) process.exit(1);
const stamp = stampOfSources();
if (!flags['if-changed'] || !isBuiltFrom(stamp)) await build(stamp);

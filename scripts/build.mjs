// Writes dist/: the classic scripts, the modules, the command, the types and the WordPress plugin.
// Usage: node scripts/build.mjs [--if-changed]
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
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
import { compileTypes, copyTypes } from './build/types.mjs';
import { writeWordPressPlugin } from './build/wordpress.mjs';
import { ROOT, runNode } from './project.mjs';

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
  await writeWordPressPlugin(folder);
}

async function build(stamp) {
  // Beside dist/, so that the source maps' paths hold there.
  const folder = mkdtempSync('.dist-');
  try {
    const steps = await Promise.allSettled([
      compileTypes(),
      writeBundles(folder),
    ]);
    const failure = steps.find(({ status }) => status === 'rejected');
    if (failure) throw failure.reason;
    copyTypes(folder);
    replaceDist(folder, stamp);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const { values: flags } = parseArgs({
  options: { 'if-changed': { type: 'boolean' } },
});

process.chdir(ROOT);
if (!runNode('scripts/generate.mjs')) process.exit(1);
const stamp = stampOfSources();
if (!flags['if-changed'] || !isBuiltFrom(stamp)) await build(stamp);

// Checks the byte budgets: minified and gzipped, with every dependency, before on-demand pieces.
// Usage: node scripts/size.mjs [--modules] [TAG | all ...]
import { join, relative } from 'node:path';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { transformSync } from 'esbuild';
import { rollup } from 'rollup';
import { classicScript } from './build/classic.mjs';
import { ROOT } from './project.mjs';

const BUDGETS = new Map([
  ['sun-burst', 40_000],
  ['waffle-chart', 40_000],
  ['bar-100', 40_000],
  ['all', 100_000],
]);

const gzipped = (code) => gzipSync(code, { level: 9 }).length;
const bytes = (count) => Math.round(count).toLocaleString('en').padStart(8);

async function bundleOf(name) {
  const entry = name === 'all' ? 'classic.ts' : `elements/${name}/index.ts`;
  const options = classicScript(join(ROOT, 'src', entry), { pieces: false });
  const bundle = await rollup(options);
  const { output } = await bundle.generate(options.output);
  await bundle.close();
  return output[0];
}

/** Shares the bundle's size out by what each module adds to the gzipped whole. */
function printModules(chunk, size) {
  const modules = Object.entries(chunk.modules).map(([id, { code }]) => ({
    name: relative(ROOT, id),
    code: transformSync(code ?? '', { minify: true }).code,
  }));
  const sizeOf = (some) => gzipped(some.map(({ code }) => code).join(''));
  const whole = sizeOf(modules);
  const costs = modules.map(({ name }, index) => ({
    name,
    cost: whole - sizeOf(modules.toSpliced(index, 1)),
  }));
  const total = costs.reduce((sum, { cost }) => sum + cost, 0);
  for (const { name, cost } of costs.sort((a, b) => b.cost - a.cost)) {
    if (cost > 0) console.log(`    ${bytes((cost * size) / total)}  ${name}`);
  }
}

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { modules: { type: 'boolean' } },
});

for (const name of positionals.length > 0 ? positionals : BUDGETS.keys()) {
  const chunk = await bundleOf(name);
  const size = gzipped(chunk.code);
  const budget = BUDGETS.get(name);
  const limit = budget ? ` of ${bytes(budget)}` : '';
  const excess = size > budget ? `, OVER by ${size - budget}` : '';
  console.log(`${name.padEnd(14)}${bytes(size)}${limit} bytes${excess}`);
  if (flags.modules) printModules(chunk, size);
  if (excess) process.exitCode = 1;
}

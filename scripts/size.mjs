// Checks the byte budgets: minified and gzipped, with every dependency, before on-demand pieces.
// Usage: node scripts/size.mjs [--modules] [TAG | all | classic ...]
import { join, relative } from 'node:path';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { transformSync } from 'esbuild';
import { rollup } from 'rollup';
import { browserPlugins, classicScript } from './build/classic.mjs';
import { minify } from './build/minify.mjs';
import { failOnMissingImport } from './build/typescript.mjs';
import { ROOT } from './project.mjs';

const BUDGETS = new Map([
  ['sun-burst', 40_000],
  ['waffle-chart', 40_000],
  ['bar-100', 40_000],
  ['all', 100_000],
  ['classic', 100_000],
]);

const gzipped = (code) => gzipSync(code, { level: 9 }).length;
const bytes = (count) => Math.round(count).toLocaleString('en').padStart(8);
const sum = (numbers) => numbers.reduce((total, one) => total + one, 0);

async function classicChunks() {
  const options = classicScript(join(ROOT, 'src/classic.ts'), {
    withPieces: false,
  });
  const { output } = await (await rollup(options)).generate(options.output);
  return output;
}

/** What a page gets first through a code-splitting bundler: the entry and its static imports, with all that pieces use of them. */
async function firstChunks(name) {
  const entry = name === 'all' ? 'index.ts' : `elements/${name}/index.ts`;
  const bundle = await rollup({
    input: join(ROOT, 'src', entry),
    preserveEntrySignatures: 'allow-extension',
    plugins: browserPlugins(),
    onwarn: failOnMissingImport,
  });
  const { output } = await bundle.generate({ generatedCode: 'es2015' });
  const first = new Set([output[0]]);
  for (const { imports } of first) {
    for (const chunk of output)
      if (imports.includes(chunk.fileName)) first.add(chunk);
  }
  return Promise.all(
    [...first].map(async ({ code, modules }) => ({
      code: await minify(code, { isModule: true }),
      modules,
    })),
  );
}

/** Shares the size out by what each module adds, gzipped after the modules before it. */
function printModules(chunks, size) {
  const modules = chunks.flatMap(({ modules }) => Object.entries(modules));
  let before = '';
  const costs = modules.map(([id, { code }]) => {
    const after = before + transformSync(code ?? '', { minify: true }).code;
    const cost = gzipped(after) - gzipped(before);
    before = after.slice(-32_768);
    return { name: relative(ROOT, id), cost };
  });
  const total = sum(costs.map(({ cost }) => cost));
  for (const { name, cost } of costs.sort((a, b) => b.cost - a.cost)) {
    if (cost > 0) console.log(`    ${bytes((cost * size) / total)}  ${name}`);
  }
}

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { modules: { type: 'boolean' } },
});

for (const name of positionals.length > 0 ? positionals : BUDGETS.keys()) {
  const chunks = await (name === 'classic'
    ? classicChunks()
    : firstChunks(name));
  const size = sum(chunks.map(({ code }) => gzipped(code)));
  const budget = BUDGETS.get(name);
  const limit = budget ? ` of ${bytes(budget)}` : '';
  const excess = size > budget ? `, OVER by ${size - budget}` : '';
  console.log(`${name.padEnd(14)}${bytes(size)}${limit} bytes${excess}`);
  if (flags.modules) printModules(chunks, size);
  if (excess) process.exitCode = 1;
}

// Where things are in the checkout.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const MANIFEST = JSON.parse(readFileSync(join(ROOT, 'package.json')));
export const DATASETS = join(ROOT, 'node_modules/vega-datasets/data');
export const TAGS = ['sun-burst', 'waffle-chart', 'bar-100', 'five-cent-plot'];

/** Each classic script in dist/, and the module that it is built from. */
export const CLASSIC_SCRIPTS = new Map([
  ['nickel-charts.min.js', 'src/index.ts'],
  ...TAGS.map((tag) => [`${tag}.min.js`, `src/elements/${tag}/index.ts`]),
]);

/** The files under a folder whose names end in `suffix`, as sorted paths from the root. */
export function filesUnder(folder, suffix) {
  if (!existsSync(join(ROOT, folder))) return [];
  return readdirSync(join(ROOT, folder), { recursive: true })
    .filter((path) => path.endsWith(suffix))
    .map((path) => `${folder}/${path.replaceAll(sep, '/')}`)
    .sort();
}

/** Runs Node at the root with these arguments, and tells whether it succeeded. */
export function runNode(...args) {
  const options = { cwd: ROOT, stdio: 'inherit' };
  return spawnSync(process.execPath, args, options).status === 0;
}

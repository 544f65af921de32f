// Installs the packed package outside the checkout, and uses it there: by itself, and in each app of examples/.
// Usage: node scripts/test-examples.mjs [--keep] [angular|vue|svelte|react|tarball|git ...]
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, describe } from 'node:test';
import { parseArgs } from 'node:util';
import { provide } from './programs.mjs';
import { runNode } from './project.mjs';
import { APPS, describeApp } from './test-examples/apps.mjs';
import { gitUrlOfCheckout, pack } from './test-examples/install.mjs';
import { describePackage } from './test-examples/package.mjs';

// The slowest come first, so that the two lanes end together.
const NAMES = ['git', ...Object.keys(APPS), 'tarball'];

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { keep: { type: 'boolean' } },
});
const chosen = positionals.length > 0 ? positionals : NAMES;
for (const name of chosen.filter((name) => !NAMES.includes(name))) {
  console.error(`There is no example "${name}". Use ${NAMES.join(', ')}.`);
  process.exit(1);
}

await provide(['chrome']);

// An install from git makes its own build.
const needsTarball = chosen.some((name) => name !== 'git');
if (needsTarball && !runNode('scripts/build.mjs', '--if-changed'))
  process.exit(1);
const scratch = mkdtempSync(join(tmpdir(), 'nickel-examples-'));
const tarball = needsTarball ? await pack(scratch) : undefined;

describe('installed outside the checkout', { concurrency: 2 }, () => {
  after(() => {
    if (flags.keep) console.log(`The installed copies are in ${scratch}.`);
    else rmSync(scratch, { recursive: true, force: true });
  });

  for (const name of new Set(chosen)) {
    const folder = join(scratch, name);
    if (name === 'tarball') describePackage(name, folder, () => tarball);
    else if (name === 'git')
      describePackage(name, folder, () => gitUrlOfCheckout(scratch));
    else describeApp(name, folder, tarball);
  }
});

// Installs the packed package outside the checkout, and uses it there: by itself, and in each app of examples/.
// Usage: node scripts/test-examples.mjs [--keep] [tarball|git|FOLDER_OF_EXAMPLES ...]
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, describe } from 'node:test';
import { parseArgs } from 'node:util';
import { provide } from './programs.mjs';
import { runNode } from './project.mjs';
import { APPS, describeApp } from './test-examples/apps.mjs';
import { describeEditors } from './test-examples/editors.mjs';
import { gitUrlOfCheckout, pack } from './test-examples/install.mjs';
import { describePackage } from './test-examples/package.mjs';
import {
  describeServerApp,
  SERVER_APPS,
} from './test-examples/server-apps.mjs';
import { describeTools } from './test-examples/tools.mjs';

// The slowest come first, so that the two lanes end together.
const NAMES = [
  'git',
  ...SERVER_APPS,
  ...Object.keys(APPS),
  'editors',
  'vitest',
  'tarball',
];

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
    else if (name === 'editors') describeEditors(name, folder, tarball);
    else if (name === 'vitest') describeTools(name, folder, tarball);
    else if (SERVER_APPS.includes(name))
      describeServerApp(name, folder, tarball);
    else describeApp(name, folder, tarball);
  }
});

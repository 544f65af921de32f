// Packs what was last built, and checks the tarball's layout and types.
import { execSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CLASSIC_SCRIPTS, ROOT } from './project.mjs';

const run = (command) => execSync(command, { cwd: ROOT, stdio: 'inherit' });

const folder = mkdtempSync(join(tmpdir(), 'nickel-package-'));
try {
  run(`npm pack --silent --ignore-scripts --pack-destination "${folder}"`);
  const tarball = join(folder, readdirSync(folder)[0]);
  run(`npm exec --no -- publint run "${tarball}" --strict`);
  // A classic script is for a script tag, so it has no types.
  const classic = [...CLASSIC_SCRIPTS.keys(), 'nickel-charts.full.min.js'];
  run(
    `npm exec --no -- attw "${tarball}" --profile esm-only --no-definitely-typed --exclude-entrypoints ${classic.map((name) => `dist/${name}`).join(' ')}`,
  );
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true });
}

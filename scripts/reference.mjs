// Writes docs/reference/ from the keyword registries. With --check, fails if it is stale instead.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { ROOT } from './project.mjs';
import { referencePages } from './reference/pages.mjs';

const { values } = parseArgs({
  options: { check: { type: 'boolean' }, folder: { type: 'string' } },
});
const folder = resolve(ROOT, values.folder ?? 'docs/reference');
const pages = referencePages();

function isCurrent(name) {
  const path = join(folder, name);
  if (!existsSync(path)) return false;
  return (
    readFileSync(path, 'utf8').replaceAll('\r\n', '\n') === pages.get(name)
  );
}

const stale = [...pages.keys()].filter((name) => !isCurrent(name));
if (!values.check) {
  mkdirSync(folder, { recursive: true });
  for (const name of stale) writeFileSync(join(folder, name), pages.get(name));
} else if (stale.length) {
  console.error(
    `The keyword reference is stale (${stale.join(', ')}). Run "npm run reference" and commit the result.`,
  );
  process.exitCode = 1;
}

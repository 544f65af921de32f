import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';

const SOURCE = fileURLToPath(new URL('../src', import.meta.url));
const IMPORT = /^(?:import|export) (?!type )[^;']*from '(\.[^']*)\.js'/gm;
// The script that holds all the code imports its pieces as it does any module.
const ON_DEMAND = /\bimport\(\s*'(\.[^']*)\.js'\s*\)(?!\.)/g;

/** The source files whose code a file imports. */
function importsOf(file) {
  const text = readFileSync(join(SOURCE, file), 'utf8');
  return [...text.matchAll(IMPORT), ...text.matchAll(ON_DEMAND)]
    .map(([, path]) => join(dirname(file), `${path}.ts`))
    .filter((path) => existsSync(join(SOURCE, path)));
}

test('no module imports itself by way of others', () => {
  const files = readdirSync(SOURCE, { recursive: true }).filter(
    (file) => file.endsWith('.ts') && !file.endsWith('.test.ts'),
  );
  const cycles = [];
  const visited = new Set();
  function visit(file, way) {
    if (way.includes(file))
      cycles.push([...way.slice(way.indexOf(file)), file].join(' > '));
    if (visited.has(file)) return;
    visited.add(file);
    for (const next of importsOf(file)) visit(next, [...way, file]);
  }
  for (const file of files) visit(file, []);
  assert.ok(importsOf('index.ts').length > 0);
  assert.deepEqual(cycles, []);
});

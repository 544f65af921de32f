// Writes custom-elements.json and schema/ from the keyword registries. They are too large for git.
import { mkdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesUnder, ROOT, TAGS } from './project.mjs';

const MANIFEST = 'custom-elements.json';
const schemaPath = (tag) => `schema/${tag}.json`;

function changedAt(path) {
  return statSync(join(ROOT, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

function isFresh() {
  const sources = [
    ...filesUnder('src/core', '.ts'),
    ...filesUnder('src/server', '.ts'),
    ...filesUnder('scripts/reference', '.mjs'),
  ].filter((path) => !path.endsWith('.test.ts'));
  const outputs = [MANIFEST, ...TAGS.map(schemaPath)];
  const oldest = Math.min(...outputs.map(changedAt));
  return sources.every((path) => changedAt(path) < oldest);
}

function write(path, value) {
  writeFileSync(join(ROOT, path), `${JSON.stringify(value)}\n`);
}

if (!isFresh()) {
  // The registries are TypeScript.
  (await import('tsx/esm/api')).register();
  const { charts } = await import('../src/server/charts.js');
  const { elementsManifest } = await import('./reference/manifest.mjs');
  const { specSchema } = await import('./reference/schema.mjs');

  write(MANIFEST, elementsManifest());
  mkdirSync(join(ROOT, 'schema'), { recursive: true });
  for (const chart of charts) write(schemaPath(chart.tag), specSchema(chart));
}

// Writes custom-elements.json and schema/ from the keyword registries. They are too large for git.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { register } from 'tsx/esm/api';
import { ROOT } from './project.mjs';

register();
const { charts } = await import('../src/server/charts.js');
const { elementsManifest } = await import('./reference/manifest.mjs');
const { specSchema } = await import('./reference/schema.mjs');

function write(path, value) {
  writeFileSync(join(ROOT, path), `${JSON.stringify(value)}\n`);
}

write('custom-elements.json', elementsManifest());
mkdirSync(join(ROOT, 'schema'), { recursive: true });
for (const chart of charts)
  write(`schema/${chart.tag}.json`, specSchema(chart));

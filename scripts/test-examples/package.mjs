// The package by itself: in a page, in Node and as a command.
import assert from 'node:assert/strict';
import {
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { TAGS } from '../project.mjs';
import { run } from './commands.mjs';
import { install } from './install.mjs';
import { openFolder, shown } from './page.mjs';

const MOST_MEGABYTES = 20;
const BLOCK = 4096;
const CSV = 'fruit,sold\nApple,30\nPear,15\nPlum,5';

// The icons are in a file beside the script.
const PAGE = `<!doctype html>
<link rel="icon" href="data:,">
<script src="node_modules/nickel-charts/dist/nickel-charts.min.js"></script>
<sun-burst src="fruit.csv" path="fruit" value="sold"></sun-burst>
<waffle-chart src="fruit.csv" label="fruit" value="sold" icons="star"></waffle-chart>
<bar-100 src="fruit.csv" label="fruit" value="sold"></bar-100>
<five-cent-plot src="fruit.csv" kind="bar" x="fruit" y="sold"></five-cent-plot>`;

const MODULE = `
import { createRequire } from 'node:module';
import { render } from 'nickel-charts/server';

const require = createRequire(import.meta.url);
const entries = Object.keys(require('nickel-charts/package.json').exports);
// These need their framework, and are imported by its app.
for (const entry of entries.filter((path) => !/\\.js|angular|react/.test(path)))
  await import('nickel-charts' + entry.slice(1));

const { marks } = await render('waffle-chart', { values: [30, 15, 5] });
console.log(JSON.stringify({
  blocks: marks.map((mark) => mark.blocks),
  tags: require('nickel-charts/custom-elements.json').modules
    .flatMap((module) => module.declarations)
    .flatMap((declaration) => declaration.tagName ?? []),
  schemas: ${JSON.stringify(TAGS)}.filter(
    (tag) => require('nickel-charts/schema/' + tag + '.json').$schema,
  ),
}));`;

export function describePackage(name, folder, findSource) {
  const write = (file, text) => writeFileSync(join(folder, file), text);

  describe(`the package from ${name}`, { concurrency: 1 }, () => {
    before(async () => {
      mkdirSync(folder);
      write('package.json', '{"private": true}');
      write('fruit.csv', CSV);
      write('index.html', PAGE);
      write('use.mjs', MODULE);
      await install(await findSource(), folder);
    });

    it(`takes under ${MOST_MEGABYTES} MB on disk, with all that it needs`, (t) => {
      const megabytes = sizeOnDisk(join(folder, 'node_modules')) / 1e6;
      t.diagnostic(`${megabytes.toFixed(1)} MB`);
      assert.ok(megabytes < MOST_MEGABYTES, `${megabytes} MB`);
    });

    it('draws every tag in a page', async (t) => {
      const { page, complaints, close } = await openFolder(folder);
      t.after(close);
      for (const tag of TAGS) {
        const { error, texts } = await shown(page, tag);
        assert.equal(error, null, tag);
        assert.match(texts.join(), /Apple.*Pear/, tag);
      }
      assert.deepEqual(complaints, []);
    });

    it('imports in Node, and ships its manifest and schemas', async () => {
      const found = JSON.parse(await run('node use.mjs', folder));
      assert.deepEqual(found.blocks, [60, 30, 10]);
      assert.deepEqual(found.tags.toSorted(), TAGS.toSorted());
      assert.deepEqual(found.schemas, TAGS);
    });

    it('runs its command', async () => {
      const command = 'npm exec --no -- nickel-charts bar-100';
      const columns = '--label fruit --value sold';
      await run(`${command} fruit.csv ${columns} -o fruit.svg`, folder);
      await run(`${command} - ${columns} -o fruit.png`, folder, CSV);
      await run(`${command} fruit.csv ${columns} -o fruit.html`, folder);
      const read = (file) => readFileSync(join(folder, file), 'latin1');
      assert.match(read('fruit.svg'), /<svg.*Apple/s);
      assert.ok(read('fruit.png').startsWith('\x89PNG'));
      assert.match(read('fruit.html'), /<bar-100/);
    });
  });
}

/** In whole blocks, as most file systems store it. */
function sizeOnDisk(folder) {
  return readdirSync(folder, { recursive: true })
    .map((path) => statSync(join(folder, path)))
    .map((stats) => (stats.isFile() ? Math.ceil(stats.size / BLOCK) : 1))
    .reduce((sum, blocks) => sum + blocks * BLOCK, 0);
}

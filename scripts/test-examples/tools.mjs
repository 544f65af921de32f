// The package in its users' tools: unit tests with no browser, and bundlers.
import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { build } from 'esbuild';
import { run } from './commands.mjs';
import { installExample } from './install.mjs';
import { openFolder, shown } from './page.mjs';

const MOST_FILES = 30;

const SERVER = `
import { render } from 'nickel-charts/server';

async function main() {
  const waffle = await render('waffle-chart', { values: { Yes: 3, No: 1 }, icons: 'star' });
  const plot = await render('five-cent-plot', { data: { v: [1, 2, 2] }, kind: 'hist', x: 'v' });
  const png = await waffle.toPNG().then((bytes) => bytes.length > 1000, (error) => error.message);
  const isLive = (await waffle.toHTML()).includes('<waffle-chart');
  console.log(JSON.stringify({ svg: waffle.svg + plot.svg, embed: await plot.toEmbed(), png, isLive }));
}
main();`;

export function describeTools(name, folder, tarball) {
  describe('the package in tools', { concurrency: 1 }, () => {
    let unbundled;
    before(async () => {
      await installExample(name, tarball, folder);
      writeFileSync(join(folder, 'server.js'), SERVER);
      unbundled = JSON.parse(await run('node server.js', folder));
    });

    it('passes unit tests in jsdom and happy-dom, with no stubs', async () => {
      assert.match(await run('npm test', folder), /Test Files +2 passed/);
    });

    it(`gives Vite at most ${MOST_FILES} files for one waffle`, async (t) => {
      await run('npm run build', folder);
      const dist = join(folder, 'dist');
      const files = readdirSync(dist, { recursive: true }).filter((path) =>
        path.includes('.'),
      );
      t.diagnostic(`${files.length} files`);
      assert.ok(files.length <= MOST_FILES, files.join('\n'));
      const { page, complaints, close } = await openFolder(dist);
      t.after(close);
      const { error, marks } = await shown(page, 'waffle-chart');
      assert.deepEqual([error, marks.length, complaints], [null, 2, []]);
    });

    for (const [format, file] of [
      ['esm', 'server.mjs'],
      ['cjs', 'server.cjs'],
    ]) {
      it(`draws the same from one ${format} file, with no package beside it`, async () => {
        const bare = `${folder}-${format}`;
        mkdirSync(bare);
        await build({
          entryPoints: [join(folder, 'server.js')],
          outfile: join(bare, file),
          bundle: true,
          platform: 'node',
          format,
          logLevel: 'error',
        });
        const alone = JSON.parse(await run(`node ${file}`, bare));
        assert.equal(alone.svg, unbundled.svg);
        assert.equal(alone.embed, unbundled.embed);
        assert.match(alone.png, /npm install @resvg/);

        // Run in the project, it finds the rasteriser and the page's script there.
        const { png, isLive } = JSON.parse(
          await run(`node "${join(bare, file)}"`, folder),
        );
        assert.deepEqual([png, isLive], [true, true]);
      });
    }
  });
}

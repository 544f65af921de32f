// The apps of examples/ that render on a server: built, served on loopback, and hydrated.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { waitForText } from '../browser.mjs';
import { freePort } from '../static-server.mjs';
import { run, start } from './commands.mjs';
import { installExample } from './install.mjs';
import { openAddress, shown } from './page.mjs';

export const SERVER_APPS = ['nuxt', 'next', 'sveltekit'];

export function describeServerApp(name, folder, tarball) {
  describe(`the ${name} app`, { concurrency: 1 }, () => {
    let server, session;
    before(async () => {
      await installExample(name, tarball, folder);
      await run('npm run build', folder);
      server = await start('npm run serve', folder, await freePort());
      session = await openAddress(server.url, noteEvents);
    });
    after(() => Promise.all([session?.close(), server?.stop()]));

    it('sends the tags in its HTML', async () => {
      const html = await (await fetch(server.url)).text();
      assert.match(html, /<waffle-chart [^>]*height="300"[^]*<bar-100/);
    });

    it('hands over objects and false', async () => {
      const { page } = session;
      await page.waitForFunction(() => window.drawn.size === 3);
      const waffle = await shown(page, 'waffle-chart');
      assert.deepEqual(
        waffle.marks.map((mark) => mark.blocks),
        [60, 40],
      );
      const bar = await shown(page, 'bar-100');
      assert.equal(bar.marks.length, 4);
      assert.ok(bar.texts.includes('North') && !bar.texts.includes('Agree'));
      const plot = await shown(page, 'five-cent-plot');
      assert.equal(plot.title, 'Readings');
      assert.deepEqual(
        plot.marks.find(({ type }) => type === 'series').y,
        [20, 21, 22],
      );
    });

    it('hears an event, and draws no chart again for the new state', async () => {
      const { page } = session;
      const drawings = () => page.evaluate(() => window.drawn.get('bar-100'));
      const before = await drawings();
      await page.$eval('waffle-chart', (chart) => chart.focus());
      await page.keyboard.press('Home');
      await page.keyboard.press('Enter');
      await waitForText(page, 'output', 'Yes');
      await shown(page, 'bar-100');
      assert.equal(await drawings(), before);
    });

    it('hydrates with no error or warning, from the app or from a chart', async () => {
      assert.deepEqual(session.complaints, []);
      assert.deepEqual(await session.page.evaluate('failures'), []);
    });

    it('draws with render() in its server', async () => {
      const svg = await (await fetch(`${server.url}chart.svg`)).text();
      assert.match(svg, /^<svg.*>Yes/);
    });
  });
}

/** Runs in the page, ahead of the app. */
function noteEvents() {
  window.drawn = new Map();
  window.failures = [];
  addEventListener('chart-render', ({ target: { localName } }) =>
    window.drawn.set(localName, (window.drawn.get(localName) ?? 0) + 1),
  );
  addEventListener('chart-error', ({ detail }) =>
    window.failures.push(detail.error.message),
  );
}

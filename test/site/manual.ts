import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { describe, it } from 'node:test';
import { filesUnder } from '../../scripts/project.mjs';
import { accessibilityFaults } from './visit.js';

export function describeManual(site) {
  async function open(t, path) {
    const { page, errors } = await site().open(path, 360);
    t.after(async () => {
      await page.close();
      assert.deepEqual(errors, []);
    });
    assert.deepEqual(await accessibilityFaults(page), []);
    assert.deepEqual(await page.evaluate(() => probes.drawingFaults()), []);
    return page;
  }

  describe('the manual', () => {
    it('has a page for each of docs/', () => {
      const pages = readdirSync(site().folder).filter((name) =>
        /^manual.*\.html$/.test(name),
      );
      assert.equal(pages.length, filesUnder('docs', '.md').length);
    });

    it('reads on a phone, and leads from page to page', async (t) => {
      const page = await open(t, 'manual-cms.html');
      await Promise.all([
        page.waitForNavigation(),
        page.click('[aria-label=Manual] a'),
      ]);
      assert.equal(
        await page.$eval('h1', (one) => one.textContent),
        'Getting started',
      );
    });
  });

  describe('the reference', () => {
    it('finds a keyword by its name or its meaning, for one tag or all', async (t) => {
      const page = await open(t, 'reference.html?q=title+font+size');
      const names = () =>
        page.$$eval('dt code', (all) => all.map((one) => one.textContent));
      assert.equal((await names())[0], 'title-font-size');

      await page.locator('[name=q]').fill('font awesome');
      assert.ok((await names()).includes('icons'));
      await page.select('[name=tag]', 'bar-100');
      assert.deepEqual(await names(), []);
      assert.match(page.url(), /\?q=font\+awesome&tag=bar-100$/);
    });
  });
}

import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { ROOT, TAGS } from '../../scripts/project.mjs';
import { accessibilityFaults, useScheme } from './visit.js';

const MOST_TAB_STOPS = 300;

/** The checks of every page with charts on it. `more` adds its own, with no further page load. */
function describePage(site, path, examples, more) {
  describe(path, () => {
    let page, errors;
    before(async () => ({ page, errors } = await site().open(path, 360)));
    after(() => page?.close());

    for (const width of [360, 900]) {
      it(`draws every chart cleanly at ${width} px`, async () => {
        await page.setViewport({ width, height: 900 });
        assert.deepEqual(await page.evaluate(() => probes.drawingFaults()), []);
      });
    }

    it('lets the keyboard alone enter and read every chart', async () => {
      const count = await page.evaluate(() => probes.charts().length);
      assert.equal(count, examples.length || TAGS.length);
      const silent = [];
      let reached = 0;
      for (let stop = 0; reached < count && stop < MOST_TAB_STOPS; stop++) {
        await page.keyboard.press('Tab');
        if (!(await page.evaluate(() => probes.focusedChart()))) continue;
        reached++;
        const first = await readAfter(page, 'ArrowRight');
        const last = await readAfter(page, 'End');
        const isStuck = first.marks > 1 && first.spoken === last.spoken;
        if (!first.spoken || !last.spoken || isStuck)
          silent.push([first, last]);
      }
      assert.equal(reached, count);
      assert.deepEqual(silent, []);
    });

    it('shows markup that draws the same chart', async () => {
      const faults = await page.evaluate(
        (examples) => probes.markupFaults(examples),
        examples,
      );
      assert.deepEqual(faults, []);
    });

    it('passes axe, light and dark', async () => {
      assert.deepEqual(await accessibilityFaults(page), []);
    });

    more?.(() => page);

    it('logs no error, and asks no other server', () => {
      assert.deepEqual(errors, []);
    });
  });
}

async function readAfter(page, key) {
  await page.keyboard.press(key);
  return page.evaluate(() => probes.focusedChart());
}

function homeTests(page) {
  it('has one script tag, and the four tags written out', async () => {
    const scripts = await page().$$eval('script', (all) =>
      all.map((one) => one.getAttribute('src')),
    );
    assert.deepEqual(scripts, ['nickel-charts.min.js', 'probes.js']);
    const source = readFileSync(join(ROOT, 'demo/index.html'), 'utf8');
    assert.deepEqual(source.match(/(?<=<)\w+-[\w-]+/g), TAGS);
  });

  it('copies the markup', async () => {
    const context = page().browserContext();
    await context.overridePermissions(page().url(), [
      'clipboard-read',
      'clipboard-sanitized-write',
    ]);
    await page().click('.markup button');
    await page().waitForSelector('.markup button::-p-text(Copied)');
    const copied = await page().evaluate(() => navigator.clipboard.readText());
    assert.match(
      copied,
      /^<script src="nickel-charts.min.js"><\/script>\n\n<sun-burst\n {2}src="flare.json"[^]*<\/sun-burst>\n$/,
    );
  });

  it('follows the system’s scheme, until the switch is used', async () => {
    const ground = () =>
      page().evaluate(() => getComputedStyle(document.body).backgroundColor);
    await useScheme(page(), 'dark');
    assert.equal(await ground(), 'rgb(22, 24, 29)');
    await page().click('.scheme');
    assert.equal(await ground(), 'rgb(255, 255, 255)');
    await page().reload();
    assert.equal(await ground(), 'rgb(255, 255, 255)');
  });
}

export function describeGallery(site, sections) {
  describePage(site, 'index.html', [], homeTests);
  for (const { page, examples } of sections) describePage(site, page, examples);

  it('gives every example a name of its own', () => {
    const names = sections.flatMap(({ examples }) =>
      examples.map(({ name }) => name),
    );
    assert.deepEqual(names, [...new Set(names)]);
  });

  it('links only to files that it has', () => {
    const { folder } = site();
    for (const page of readdirSync(folder).filter((name) =>
      name.endsWith('.html'),
    )) {
      const html = readFileSync(join(folder, page), 'utf8');
      for (const [, file] of html.matchAll(
        /<\w[^<>]* (?:href|src)="(?!data:|https?:)([^"#]+)/g,
      )) {
        assert.ok(existsSync(join(folder, file)), `${page} links to ${file}`);
      }
    }
  });
}

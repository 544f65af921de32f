import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { waitForText } from '../../scripts/browser.mjs';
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
    await waitForText(page(), '.markup button', 'Copied');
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

function dashboardTests(page, site) {
  const birds = () =>
    JSON.parse(readFileSync(join(site().folder, 'penguins.json'), 'utf8'));
  const countsOf = (rows, keyOf) => {
    const counts = {};
    for (const row of rows) counts[keyOf(row)] = (counts[keyOf(row)] ?? 0) + 1;
    return counts;
  };

  async function assertShown(rows) {
    const [waffle, bars] = await page().evaluate(async () => {
      await probes.settle();
      return ['waffle-chart', 'bar-100'].map(
        (tag) => document.querySelector(tag).marks,
      );
    });
    const valuesOf = (marks, keyOf) =>
      Object.fromEntries(
        marks
          .filter(({ value }) => value)
          .map((one) => [keyOf(one), one.value]),
      );
    assert.deepEqual(
      valuesOf(waffle, ({ label }) => label),
      countsOf(rows, ({ Species }) => Species),
    );
    assert.deepEqual(
      valuesOf(bars, ({ bar, label }) => `${bar} ${label}`),
      countsOf(rows, ({ Island, Species }) => `${Island} ${Species}`),
    );
  }

  it('has no script but the library', () => {
    const source = readFileSync(join(ROOT, 'demo/dashboard.html'), 'utf8');
    assert.doesNotMatch(source, /<script|\son\w+=/);
  });

  it('narrows the other charts to a wedge, and back', async () => {
    await assertShown(birds());
    await page().evaluate(() => document.querySelector('sun-burst').focus());
    for (const key of ['Home', 'Enter']) await page().keyboard.press(key);
    await assertShown(birds().filter(({ Species }) => Species === 'Adelie'));
    await page().keyboard.press('Escape');
    await assertShown(birds());
  });

  it('narrows them to the points under a brush', async () => {
    const [from, to] = await page().$eval('five-cent-plot', (plot) => {
      plot.scrollIntoView({ behavior: 'instant' });
      const svg = plot.shadowRoot.querySelector('svg').getBoundingClientRect();
      const { x, y, width, height, xDomain, yDomain } = plot.marks[0];
      return [
        [39.95, 18.05],
        [50.05, 13.95],
      ].map(([length, depth]) => [
        svg.x + x + ((length - xDomain[0]) / (xDomain[1] - xDomain[0])) * width,
        svg.y + y + ((yDomain[1] - depth) / (yDomain[1] - yDomain[0])) * height,
      ]);
    });
    await page().mouse.move(...from);
    await page().mouse.down();
    await page().mouse.move(...to, { steps: 3 });
    await page().mouse.up();
    await assertShown(
      birds().filter((bird) => {
        const [length, depth] = [
          bird['Beak Length (mm)'],
          bird['Beak Depth (mm)'],
        ];
        return length >= 40 && length <= 50 && depth >= 14 && depth <= 18;
      }),
    );
  });
}

export function describeGallery(site, sections) {
  describePage(site, 'index.html', [], homeTests);
  describePage(site, 'dashboard.html', [], (page) =>
    dashboardTests(page, site),
  );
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

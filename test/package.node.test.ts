// What the build ships in dist/, used as its users use it.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { launchBrowser } from '../scripts/browser.mjs';
import { filesUnder, MANIFEST, ROOT, TAGS } from '../scripts/project.mjs';
import { serveFolders } from '../scripts/static-server.mjs';

const CLASSES = ['SunBurst', 'WaffleChart', 'Bar100', 'FiveCentPlot'];
const REGISTERS = ['registerTheme', 'registerIcons', 'registerKind'];
const PAGE = 'test/pages/one-script.html';

describe('the modules', () => {
  it('import in Node, with the classes and the register functions', async () => {
    const library = await import('nickel-charts');
    for (const name of [...CLASSES, ...REGISTERS, 'ChartError']) {
      assert.equal(typeof library[name], 'function', name);
    }
  });

  it('give each tag by itself', async () => {
    for (const [index, tag] of TAGS.entries()) {
      const module = await import(`nickel-charts/${tag}`);
      assert.equal(typeof module[CLASSES[index]], 'function', tag);
    }
  });

  it('need only the packages that an install brings, for their types too', () => {
    const imported = filesUnder('dist', '')
      .filter((file) => /\.(d\.ts|js)$/.test(file))
      .filter((file) => !/frameworks|\.min\.js$/.test(file))
      .flatMap(
        (file) =>
          readFileSync(join(ROOT, file), 'utf8').match(
            /(?<=^(import|export) .*from ['"])[^.'"][^'"]*/gm,
          ) ?? [],
      )
      .filter((name) => !isBuiltin(name));
    assert.deepEqual(
      [...new Set(imported)].sort(),
      Object.keys(MANIFEST.dependencies),
    );
  });

  it('define the tags in the files that bundlers are told to keep', () => {
    const defining = filesUnder('dist', '.js').filter((file) =>
      /^define\(/m.test(readFileSync(join(ROOT, file), 'utf8')),
    );
    const entries = TAGS.map((tag) => `dist/elements/${tag}/index.js`);
    assert.deepEqual(defining, entries.sort());
  });
});

describe('the classic script', () => {
  let browser;
  before(async () => (browser = await launchBrowser()));
  after(() => browser?.close());

  async function open(url) {
    const page = await browser.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await page.goto(url);
    return { page, errors };
  }

  function outcomes(page) {
    return page.$$eval(TAGS.join(), async (charts) => {
      await Promise.all(charts.map((chart) => chart.updateComplete));
      return charts.map(
        (chart) => chart.error?.message ?? chart.marks.length > 0,
      );
    });
  }

  it('draws every tag from a file, even when loaded twice', async () => {
    const { page, errors } = await open(pathToFileURL(join(ROOT, PAGE)).href);
    await page.addScriptTag({ url: '../../dist/nickel-charts.min.js' });
    assert.deepEqual(await outcomes(page), [true, true, true, true]);
    assert.equal(
      await page.evaluate('typeof NickelCharts.registerTheme'),
      'function',
    );
    assert.deepEqual(errors, []);
  });

  it('loads icons under a strict policy', async (t) => {
    const policy = "default-src 'self'; require-trusted-types-for 'script'";
    const server = await serveFolders([ROOT], {
      headers: { 'content-security-policy': policy },
    });
    t.after(server.close);
    const { page, errors } = await open(server.url + PAGE);
    const icons = page.waitForResponse((response) =>
      response.url().includes('/dist/pieces/'),
    );
    await page.$eval('waffle-chart', (chart) =>
      chart.setAttribute('icons', 'star'),
    );
    assert.equal((await icons).status(), 200);
    assert.deepEqual(await outcomes(page), [true, true, true, true]);
    assert.deepEqual(errors, []);
  });
});

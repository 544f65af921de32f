import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { launchBrowser } from '../scripts/browser.mjs';
import { defaultFaces } from '../src/server/font-faces.js';
import {
  registerIcons,
  registerKind,
  registerTheme,
  render,
} from '../src/server/index.js';
import { CARS, scratchFolder } from './command.js';

const MARKUP =
  '</script></title></style><!--<script>window.ran = 1</script><img src=x> $& \u2028';

describe('a standalone page', () => {
  let browser;
  before(async () => (browser = await launchBrowser()));
  after(() => browser.close());

  /** What the page shows when it is opened from disk. */
  async function open(test, chart, { scripts = true } = {}) {
    const file = scratchFolder(test).path('chart.html');
    writeFileSync(file, await chart.toHTML());
    const page = await browser.newPage();
    test.after(() => page.close());
    const problems = [];
    page.on('pageerror', (error) => problems.push(error.message));
    page.on(
      'console',
      (line) => line.type() === 'error' && problems.push(line.text()),
    );
    page.on('request', (request) => {
      const url = request.url();
      if (!/^(data|blob):|chart\.html$/.test(url)) problems.push(url);
    });
    await page.setJavaScriptEnabled(scripts);
    await page.goto(pathToFileURL(file).href, { timeout: 0 });
    const shown = await page.evaluate(async () => {
      const main = document.querySelector('main');
      const element = main.lastElementChild;
      await element.updateComplete;
      return {
        children: [...main.children].map((child) => child.localName),
        labels: element.marks?.map((mark) => mark.label),
        colors: element.marks?.map((mark) => mark.color),
        title: document.title,
        strays: [window.ran, document.querySelector('img')].filter(Boolean)
          .length,
      };
    });
    assert.deepEqual(problems, []);
    return shown;
  }

  const cars = { data: Buffer.from(CARS), x: 'Horsepower', y: 'MPG' };
  const data = { a: 3, b: 2, c: 1 };
  for (const [name, tag, spec] of [
    ['a tree', 'sun-burst', { data: { 'a/b': 1, 'a/c': 2 } }],
    ['vertical bars', 'bar-100', { data, orientation: 'vertical' }],
    [
      'icons, one by an older name',
      'waffle-chart',
      { data, icons: ['Car', 'fa-home', 'bar_chart'] },
    ],
    ['a fit', 'five-cent-plot', { ...cars, fit: 1 }],
    [
      'a kind with a module of its own',
      'five-cent-plot',
      { data: cars.data, kind: 'dendrogram' },
    ],
    [
      'typed arrays and dates',
      'five-cent-plot',
      {
        data: { x: [new Date(0), new Date(1e10)], y: Float64Array.of(1, 2) },
        x: 'x',
        y: 'y',
      },
    ],
  ]) {
    it(`is live with ${name}`, async (test) => {
      const chart = await render(tag, spec);
      const { children, labels } = await open(test, chart);
      assert.deepEqual(children, [tag]);
      assert.equal(labels.length, chart.marks.length);
    });
  }

  it('keeps key order, registered themes and icons, and font files', async (test) => {
    registerTheme('house', { palette: ['#123456', '#654321'] });
    registerIcons({ kite: 'M5 0 10 4 5 12 0 4z' });
    const { root: base } = scratchFolder(test, {
      'a.ttf': defaultFaces()[1].bytes,
    });
    const spec =
      '{"data": {"2024": 1, "2023": 2}, "theme": "house", "icons": "kite", "font_file": "a.ttf"}';
    const { labels, colors } = await open(
      test,
      await render('waffle-chart', spec, { base }),
    );
    assert.deepEqual(
      [labels, colors],
      [
        ['2024', '2023'],
        ['#123456', '#654321'],
      ],
    );
  });

  it('keeps text as text', async (test) => {
    const spec = { data: { [MARKUP]: 1 }, title: MARKUP };
    const chart = await render('waffle-chart', spec, {
      font: `x"><img src=x>`,
    });
    const { labels, title, strays } = await open(test, chart);
    assert.deepEqual([labels, strays], [[MARKUP], 0]);
    assert.ok(title.startsWith('</script></title>'));
  });

  it('shows the SVG where scripts are off', async (test) => {
    const chart = await render('bar-100', { data });
    const { children } = await open(test, chart, { scripts: false });
    assert.equal(children[0], 'svg');
  });

  it('is a still picture, with a warning, where the chart needs code', async (test) => {
    registerKind('mine', {
      compose: () => ({ keywords: { kind: 'scatter' } }),
    });
    for (const [tag, spec, reason] of [
      ['sun-burst', { data, format_text: () => 'x' }, /uses a function/],
      ['five-cent-plot', { ...cars, kind: 'mine' }, /registerKind/],
    ]) {
      const chart = await render(tag, spec);
      assert.deepEqual((await open(test, chart)).children, ['svg']);
      assert.match(chart.warnings.join(), reason);
    }
  });
});

// A page that uses the modules pays for the kinds that explore a table only when it draws one.
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { launchBrowser } from '../scripts/browser.mjs';
import { ROOT } from '../scripts/project.mjs';
import { serveFolders } from '../scripts/static-server.mjs';

/** Words that only each kind's code has, and that minifying keeps. */
const KINDS = {
  dendrogram: 'rows in each branch',
  clusters: 'can be stacked',
  pca: 'of variance)',
  'pca-heatmap': 'Share of the weight',
  'category-heatmap': 'on a scale of its own',
  'above-below': 'Share below the',
  fscore: 'one-way ANOVA',
  overview: 'Not drawn:',
};
const STATISTICS = [
  'Clustering compares every pair',
  'pca takes at most',
  'An F-score compares',
  'are in no group',
];

const IMPORTS = {
  lit: '/node_modules/lit/index.js',
  'lit/': '/node_modules/lit/',
  'lit-html': '/node_modules/lit-html/lit-html.js',
  'lit-html/': '/node_modules/lit-html/',
  'lit-element/': '/node_modules/lit-element/',
  '@lit/reactive-element':
    '/node_modules/@lit/reactive-element/reactive-element.js',
  '@lit/reactive-element/': '/node_modules/@lit/reactive-element/',
};
const MODULES = `<script type="importmap">${JSON.stringify({ imports: IMPORTS })}</script>
  <script type="module" src="/dist/elements/five-cent-plot/index.js"></script>`;
const DATA = '/node_modules/vega-datasets/data/penguins.json';

describe('the code of the kinds that explore a table', () => {
  const folder = mkdtempSync(join(tmpdir(), 'nickel-download-'));
  let browser;
  let server;
  before(async () => {
    [browser, server] = await Promise.all([
      launchBrowser(),
      serveFolders([folder, ROOT]),
    ]);
  });
  after(async () => {
    await Promise.all([browser?.close(), server?.close()]);
    rmSync(folder, { recursive: true });
  });

  it('comes only as each kind is drawn', async () => {
    const page = await browser.newPage();
    await page.setCacheEnabled(false);
    const bodies = [];
    page.on('response', (response) => {
      if (response.url().includes('/dist/')) bodies.push(response.text());
    });
    const body = `${MODULES}<five-cent-plot src="${DATA}" x="Body Mass (g)" kind="hist"></five-cent-plot>`;
    writeFileSync(join(folder, 'chart.html'), body);
    await page.goto(`${server.url}chart.html`);

    /** Draws a kind, and gives all the code downloaded so far. */
    async function codeAfter(keywords) {
      const outcome = await page.$eval(
        'five-cent-plot',
        async (chart, properties) => {
          await Object.assign(chart, properties).updateComplete;
          return chart.error?.message ?? chart.marks.length > 1;
        },
        keywords,
      );
      assert.equal(outcome, true);
      return (await Promise.all(bodies)).join('\n');
    }
    const kindsIn = (code) =>
      Object.keys(KINDS).filter((kind) => code.includes(KINDS[kind]));
    const statisticsIn = (code) =>
      STATISTICS.filter((words) => code.includes(words));

    let code = await codeAfter({ kind: 'scatter', y: 'Beak Depth (mm)' });
    assert.deepEqual([...kindsIn(code), ...statisticsIn(code)], []);

    const drawn = [];
    for (const kind of Object.keys(KINDS)) {
      code = await codeAfter({ kind });
      drawn.push(kind);
      assert.deepEqual(kindsIn(code), drawn);
    }
    assert.deepEqual(statisticsIn(code), STATISTICS);
  });
});

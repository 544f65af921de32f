// Icons from what the build ships: as a classic script, as modules, and through a bundler.
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { launchBrowser } from '../scripts/browser.mjs';
import { ROOT } from '../scripts/project.mjs';
import { serveFolders } from '../scripts/static-server.mjs';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const CIRCLE = / d="([^"]+)"/.exec(
  read('node_modules/@fortawesome/fontawesome-free/svgs/solid/circle.svg'),
)[1];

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

const SCRIPTS = {
  classic: '<script src="/dist/nickel-charts.min.js"></script>',
  modules: `<script type="importmap">${JSON.stringify({ imports: IMPORTS })}</script>
    <script type="module" src="/dist/elements/waffle-chart/index.js"></script>`,
  bundler: '<script type="module" src="/bundle/stdin.js"></script>',
};

const CHART =
  '<waffle-chart legend="false" values="[1]" rows="1" colors="red" block-size="100" style="width:100px"></waffle-chart>';

/** Runs in the page: the share of each export that is red. */
async function exportsOf(chart) {
  await chart.updateComplete;
  const svg = chart.toSVG();
  const blobs = [
    new Blob([svg], { type: 'image/svg+xml' }),
    await chart.toPNG({ scale: 1 }),
  ];
  const shares = [];
  for (const blob of blobs) {
    const image = Object.assign(new Image(), {
      src: URL.createObjectURL(blob),
    });
    await image.decode();
    const context = new OffscreenCanvas(100, 100).getContext('2d');
    context.drawImage(image, 0, 0);
    const pixels = new Uint32Array(
      context.getImageData(0, 0, 100, 100).data.buffer,
    );
    shares.push(
      pixels.filter((pixel) => pixel === 0xff0000ff).length / pixels.length,
    );
  }
  return { svg, shares };
}

describe('an icon', () => {
  const folder = mkdtempSync(join(tmpdir(), 'nickel-icons-'));
  let browser;
  let server;

  before(async () => {
    await build({
      stdin: {
        contents: `import 'nickel-charts/waffle-chart';`,
        resolveDir: ROOT,
      },
      outdir: join(folder, 'bundle'),
      bundle: true,
      splitting: true,
      format: 'esm',
      minify: true,
    });
    for (const [way, script] of Object.entries(SCRIPTS)) {
      writeFileSync(
        join(folder, `${way}.html`),
        `<!doctype html>${script}${CHART}`,
      );
    }
    server = await serveFolders([folder, ROOT]);
    browser = await launchBrowser();
  });

  after(async () => {
    await browser?.close();
    server?.close();
    rmSync(folder, { recursive: true });
  });

  for (const way of Object.keys(SCRIPTS)) {
    it(`loads only its neighbours when first used, and is exported: ${way}`, async (t) => {
      const page = await browser.newPage();
      const downloads = [];
      page.on('response', (response) => {
        if (response.url().endsWith('.js')) downloads.push(response.text());
      });
      await page.goto(`${server.url}${way}.html`);
      assert.deepEqual(
        (await page.$eval('waffle-chart', exportsOf)).shares,
        [1, 1],
      );
      const plain = (await Promise.all(downloads.splice(0))).join();
      assert.doesNotMatch(plain, /Fonticons/);

      await page.$eval('waffle-chart', (chart) =>
        chart.setAttribute('icons', 'circle'),
      );
      const { svg, shares } = await page.$eval('waffle-chart', exportsOf);
      assert.ok(svg.includes(CIRCLE));
      for (const share of shares)
        assert.ok(Math.abs(share - Math.PI / 4) < 0.03, `${share}`);

      const added = await Promise.all(downloads);
      const bytes = added.reduce((sum, text) => sum + gzipSync(text).length, 0);
      t.diagnostic(`${added.length} files, ${bytes} bytes gzipped`);
      assert.ok(bytes < 50_000, `${bytes} bytes`);
      assert.match(added.join(), /Font Awesome Free .* CC BY 4\.0/);
    });
  }

  it('ships with its licence', () => {
    assert.match(
      read('dist/THIRD-PARTY-LICENSES.txt'),
      /Font Awesome Free License/,
    );
  });
});

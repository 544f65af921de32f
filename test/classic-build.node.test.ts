import assert from 'node:assert/strict';
import {
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { rollup } from 'rollup';
import { launchBrowser } from '../scripts/browser.mjs';
import { classicScript } from '../scripts/build/classic.mjs';
import { serveFolders } from '../scripts/static-server.mjs';

const FILES = {
  'main.ts': `
    const help = String.raw;
    const css = (parts: TemplateStringsArray) => parts[0];
    export const hint = help\`Only the command says this, \${1 + 1} times.\`;
    export const sheet = css\`
      /* A comment. */
      p::after {
        content: '\\\\201C  a';
      }
    \`;
    export const load = async () => (await import('./first.js')).load();
    export const rare = () => import('./second.js');
    export const common = () => import('./common.js');`,
  'common.ts': `export const word: string = 'often used';`,
  'first.ts': `export const load = async () => (await import('./second.js')).word;`,
  'second.ts': `export const word: string = 'rarely used';`,
  'index.html': `<script src="lib/nickel-charts.min.js"></script>`,
};

describe('a classic build', () => {
  const folder = mkdtempSync(join(tmpdir(), 'nickel-classic-'));
  let browser;

  before(async () => {
    for (const [name, text] of Object.entries(FILES)) {
      writeFileSync(join(folder, name), text);
    }
    const options = classicScript(join(folder, 'main.ts'), {
      dir: join(folder, 'lib'),
      isBuiltIn: (source) => source.endsWith('common.ts'),
    });
    await (await rollup(options)).write(options.output);
    browser = await launchBrowser();
  });

  after(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true });
  });

  it('leaves help texts and on-demand pieces out of the script', () => {
    const script = readFileSync(
      join(folder, 'lib/nickel-charts.min.js'),
      'utf8',
    );
    assert.doesNotMatch(script, /Only the command|rarely used/);
  });

  it('runs from a file, with its style sheets minified', async () => {
    const page = await browser.newPage();
    await page.goto(pathToFileURL(join(folder, 'index.html')).href);
    assert.equal(await page.evaluate('NickelCharts.hint'), '');
    assert.equal(
      await page.evaluate('NickelCharts.sheet'),
      'p:after{content:"\\201c  a"}',
    );
  });

  it('has a built-in piece at once', async () => {
    const page = await browser.newPage();
    await page.goto(pathToFileURL(join(folder, 'index.html')).href);
    assert.equal(
      await page.evaluate('NickelCharts.common().word'),
      'often used',
    );
  });

  it('has a piece at once if the page has run its script', async () => {
    const page = await browser.newPage();
    await page.goto(pathToFileURL(join(folder, 'index.html')).href);
    assert.equal(
      await page.evaluate('NickelCharts.rare() instanceof Promise'),
      true,
    );
    await page.reload();
    for (const name of readdirSync(join(folder, 'lib/pieces')))
      await page.addScriptTag({ url: `lib/pieces/${name}` });
    assert.equal(
      await page.evaluate('NickelCharts.rare().word'),
      'rarely used',
    );
  });

  it('loads pieces of pieces from a file', async () => {
    const page = await browser.newPage();
    await page.goto(pathToFileURL(join(folder, 'index.html')).href);
    assert.equal(await page.evaluate('NickelCharts.load()'), 'rarely used');
  });

  it('names a missing piece, and finds it once it is there', async () => {
    const piece = join(
      folder,
      'lib/pieces',
      readdirSync(join(folder, 'lib/pieces')).find((name) =>
        name.endsWith('second.js'),
      ),
    );
    const page = await browser.newPage();
    await page.goto(pathToFileURL(join(folder, 'index.html')).href);
    renameSync(piece, `${piece}.away`);
    const outcome = await page.evaluate('NickelCharts.load().catch(String)');
    renameSync(`${piece}.away`, piece);
    assert.match(outcome, /no script at file:.*second\.js/);
    assert.equal(await page.evaluate('NickelCharts.load()'), 'rarely used');
  });

  it('loads them from beside the script under a strict policy', async (t) => {
    const policy = "default-src 'self'; require-trusted-types-for 'script'";
    const server = await serveFolders([folder], {
      headers: { 'content-security-policy': policy },
    });
    t.after(server.close);
    const page = await browser.newPage();
    const messages = [];
    page.on('console', (message) => messages.push(message.text()));
    await page.goto(server.url);
    assert.equal(await page.evaluate('NickelCharts.load()'), 'rarely used');
    assert.deepEqual(
      messages.filter((text) => /policy|trusted/i.test(text)),
      [],
    );
  });

  for (const [how, headers] of [
    ['with', { 'access-control-allow-origin': '*' }],
    ['without', {}],
  ]) {
    it(`loads them from another origin, ${how} CORS`, async (t) => {
      const other = await serveFolders([folder], { headers });
      t.after(other.close);
      writeFileSync(
        join(folder, `${how}.html`),
        `<script src="${other.url}lib/nickel-charts.min.js"></script>`,
      );
      const own = await serveFolders([folder]);
      t.after(own.close);
      const page = await browser.newPage();
      await page.goto(`${own.url}${how}.html`);
      assert.equal(await page.evaluate('NickelCharts.load()'), 'rarely used');
    });
  }
});

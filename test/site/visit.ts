// Builds the site in a temporary folder, and serves it to one browser.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { launchBrowser } from '../../scripts/browser.mjs';
import { ROOT } from '../../scripts/project.mjs';
import { writeSite } from '../../scripts/site/write-site.mjs';
import { serveFolders } from '../../scripts/static-server.mjs';

const BLANK = `<!doctype html><html lang="en"><meta charset="utf-8"><link rel="icon" href="data:,">`;

export async function startSite() {
  const folder = mkdtempSync(join(tmpdir(), 'nickel-site-'));
  await writeSite(folder);
  const probes = join(folder, 'probes.js');
  await build({
    entryPoints: [join(ROOT, 'test/site/probes.ts')],
    bundle: true,
    globalName: 'probes',
    outfile: probes,
  });
  const server = await serveFolders([folder]);
  const browser = await launchBrowser('chrome', { protocolTimeout: 600_000 });

  /** `errors` gathers console errors, uncaught errors, and requests to anywhere else. */
  async function open(path, width = 1200) {
    const page = await browser.newPage();
    const errors = [];
    page.setDefaultTimeout(120_000);
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => {
      if (message.type() === 'error') errors.push(message.text());
    });
    page.on('request', (request) => {
      const isOurs = request.url().startsWith(server.url);
      if (!isOurs && /^http/.test(request.url())) errors.push(request.url());
    });
    await page.setViewport({ width, height: 900 });
    await page.goto(server.url + path);
    await page.addScriptTag({ url: 'probes.js' });
    return { page, errors };
  }

  return {
    folder,
    browser,
    open,
    /** A page with nothing but this markup. */
    openBlank(markup) {
      writeFileSync(join(folder, 'blank.html'), BLANK + markup);
      return open('blank.html');
    },
    async close() {
      await browser.close();
      server.close();
      rmSync(folder, { recursive: true });
    },
  };
}

export function useScheme(page, value) {
  return page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
}

/** Only contrast depends on the scheme, so the dark page is checked for that alone. */
export async function accessibilityFaults(page) {
  await useScheme(page, 'light');
  const light = await page.evaluate(() => probes.accessibilityFaults());
  await useScheme(page, 'dark');
  const dark = await page.evaluate(() =>
    probes.accessibilityFaults(['color-contrast', 'link-in-text-block']),
  );
  await useScheme(page, 'light');
  return [...light, ...dark.map((fault) => `dark: ${fault}`)];
}

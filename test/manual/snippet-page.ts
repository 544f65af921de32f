// One page, with the classic script, in which the browser's snippets take turns.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { launchBrowser } from '../../scripts/browser.mjs';
import { DATASETS, ROOT, TAGS } from '../../scripts/project.mjs';
import { serveFolders } from '../../scripts/static-server.mjs';

const MODULE = /<script type="module">([^]*?)<\/script>/g;

/** The page has the script already, wherever a snippet expects it. */
const LIBRARY = /<script[^>]*nickel-charts\.min\.js[^>]*>\s*<\/script>/g;

const PAGE = `<!doctype html><html lang="en"><meta charset="utf-8"><link rel="icon" href="data:,">
<script src="nickel-charts.min.js"></script><body>`;

// A snippet that names another server fails, and no request leaves the machine.
const headers = {
  'Content-Security-Policy': `default-src 'self' 'unsafe-inline' data: blob:`,
};

function partsOf({ language, code }) {
  if (language === 'js') return { html: '', module: code };
  const module = [...code.matchAll(MODULE)].map(([, body]) => body).join('\n');
  return { html: code.replace(MODULE, '').replace(LIBRARY, ''), module };
}

/** Module scripts are bundled, which resolves the package's name, and awaited, which an inline one can't be. */
function bundleModules(snippets, folder) {
  const entryPoints = snippets.map((snippet, index) => {
    const entry = join(folder, `module-${index}.js`);
    writeFileSync(entry, partsOf(snippet).module);
    return entry;
  });
  return build({
    entryPoints,
    outdir: join(folder, 'bundled'),
    bundle: true,
    splitting: true,
    format: 'esm',
    logLevel: 'error',
  });
}

async function showInPage(html, module, tags) {
  document.body.replaceChildren(
    document.createRange().createContextualFragment(html),
  );
  await import(module);
  const charts = [...document.querySelectorAll(tags)];
  await Promise.all(charts.map((chart) => chart.updateComplete));
  return charts.flatMap((chart) => {
    if (chart.error) return chart.error.message;
    if (!chart.marks.length) return `<${chart.localName}> draws nothing`;
    return chart.warnings.filter((warning) => /Unknown keyword/.test(warning));
  });
}

export async function openSnippetPage(snippets, folder) {
  writeFileSync(join(folder, 'index.html'), PAGE);
  await bundleModules(snippets, folder);
  const server = await serveFolders([folder, join(ROOT, 'dist'), DATASETS], {
    headers,
  });
  const browser = await launchBrowser();
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => {
    if (message.type() === 'error') errors.push(message.text());
  });
  await page.goto(server.url, { timeout: 120_000 });

  return {
    async faultsOf(snippet) {
      const module = `${server.url}bundled/module-${snippets.indexOf(snippet)}.js`;
      const faults = await page.evaluate(
        showInPage,
        partsOf(snippet).html,
        module,
        TAGS.join(),
      );
      return [...faults, ...errors.splice(0)];
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}

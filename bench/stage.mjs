// The browser, the server and the fresh page that each run gets.
import {} from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { buildSync } from 'esbuild';
import { launchBrowser, launchOptions } from '../scripts/browser.mjs';
import { ROOT } from '../scripts/project.mjs';
import { serveFolders } from '../scripts/static-server.mjs';
import { OURS, PEERS } from './libraries.mjs';

const HEADING_HEIGHT = 24;
const CACHE = join(ROOT, '.cache/bench');

const FLAGS = [
  // Otherwise every time is rounded up to a sixtieth of a second.
  '--disable-frame-rate-limit',
  // Each would start a process of its own during a run.
  '--disable-features=SpareRendererForSitePerProcess,WebUIOmniboxPopup,WebUIOmniboxAimPopup',
  // WebGL in software, for Plotly.
  '--enable-unsafe-swiftshader',
];

/** The CSV reader is no public export, so the benchmark bundles it from the built modules. */
function bundleReader(dist) {
  buildSync({
    entryPoints: [join(dist, 'core/input/dataset.js')],
    outfile: join(CACHE, 'nickel-input.js'),
    globalName: 'NickelInput',
    bundle: true,
    minify: true,
  });
}

function filesOf(library, { task }) {
  if (library in PEERS) return PEERS[library].files;
  return [task === 'csv' ? 'nickel-input.js' : 'nickel-charts.min.js'];
}

export async function openStage(dist = join(ROOT, 'dist')) {
  bundleReader(dist);
  const server = await serveFolders([
    join(ROOT, 'bench/page'),
    dist,
    CACHE,
    join(ROOT, 'bench/node_modules'),
    join(ROOT, 'node_modules/vega-datasets/data'),
  ]);
  const browser = await launchBrowser('chrome', {
    args: [...launchOptions().args, ...FLAGS],
  });

  /** Calls `use` with a page of its own process, in which the library is loaded and the data is ready, and with the time that loading took. */
  async function withPage(library, workload, use) {
    const page = await browser.newPage();
    try {
      // A cached script would bring compiled code along from an earlier run.
      await page.setCacheEnabled(false);
      const { box, across, charts } = workload;
      await page.setViewport({
        width: box.width * across,
        height: (box.height * charts) / across + HEADING_HEIGHT,
      });
      await page.goto(server.url);
      // The last page's process is still ending, and this one's starting.
      await pause(300);
      const start = performance.now();
      for (const url of filesOf(library, workload))
        await (url.endsWith('.css')
          ? page.addStyleTag({ url })
          : page.addScriptTag({ url }));
      const loading = performance.now() - start;
      await page.evaluate(
        async (...parameters) => {
          window.run = await import('./run.js');
          await window.run.prepare(...parameters);
        },
        library in PEERS ? library : OURS,
        workload,
      );
      const session = await page.createCDPSession();
      await session.send('HeapProfiler.collectGarbage');
      await pause(100);
      return await use(page, session, loading);
    } finally {
      await page.close();
    }
  }

  return {
    withPage,
    version: await browser.version(),
    async close() {
      await browser.close();
      server.close();
    },
  };
}

// The browser, the server and the fresh page that each run gets.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { launchBrowser, launchOptions } from '../scripts/browser.mjs';
import { ROOT } from '../scripts/project.mjs';
import { serveFolders } from '../scripts/static-server.mjs';
import { OURS, PEERS } from './libraries.mjs';

const HEADING_HEIGHT = 24;
const CACHE = join(ROOT, '.cache/bench');

/** 10 Mbit/s, and 100 ms for a round trip. */
const NETWORK = { download: 1_250_000, upload: 1_250_000, latency: 100 };
const PACKED = join(CACHE, 'packed');

/** The script of the tag that draws each task over the network. */
const OWN_SCRIPTS = {
  columns: 'five-cent-plot',
  survey: 'bar-100',
  flare: 'sun-burst',
};

/** Otherwise every time is rounded up to a sixtieth of a second. */
const UNPACED = '--disable-frame-rate-limit';

const FLAGS = [
  // Each would start a process of its own during a run.
  '--disable-features=SpareRendererForSitePerProcess,WebUIOmniboxPopup,WebUIOmniboxAimPopup',
  // WebGL in software, for Plotly.
  '--enable-unsafe-swiftshader',
];

/** The CSV reader is no public export, so the benchmark bundles it from the source. */
function bundleReader() {
  buildSync({
    entryPoints: [join(ROOT, 'src/core/input/dataset.ts')],
    outfile: join(CACHE, 'nickel-input.js'),
    globalName: 'NickelInput',
    target: 'es2022',
    bundle: true,
    minify: true,
  });
}

function filesOf(library, { task, isRemote }) {
  if (library in PEERS) return PEERS[library].files;
  if (task === 'csv') return ['nickel-input.js'];
  return [`${isRemote ? OWN_SCRIPTS[task] : OURS}.min.js`];
}

/** Writes a script gzipped, and gives its name. */
function pack(file) {
  mkdirSync(PACKED, { recursive: true });
  writeFileSync(join(PACKED, basename(file)), gzipSync(readFileSync(file)));
  return basename(file);
}

export async function openStage(dist = join(ROOT, 'dist')) {
  bundleReader();
  const server = await serveFolders([
    join(ROOT, 'bench/page'),
    dist,
    CACHE,
    join(ROOT, 'bench/node_modules'),
    join(ROOT, 'node_modules/vega-datasets/data'),
  ]);
  mkdirSync(PACKED, { recursive: true });
  const remote = await serveFolders([PACKED], {
    headers: { 'content-encoding': 'gzip' },
  });
  const launch = (...flags) =>
    launchBrowser('chrome', {
      args: [...launchOptions().args, ...FLAGS, ...flags],
    });
  const browser = await launch(UNPACED);
  let pacedBrowser;

  /** Calls `use` with a page of its own process, in which the library is loaded and the data is ready. Over the network it gets the addresses to load. */
  async function withPage(library, workload, use) {
    const own = workload.isPaced ? (pacedBrowser ??= await launch()) : browser;
    const page = await own.newPage();
    try {
      // A cached script would bring compiled code along from an earlier run.
      await page.setCacheEnabled(false);
      const { box, across, charts, inView = charts, isRemote } = workload;
      await page.setViewport({
        width: box.width * across,
        height: (box.height * inView) / across + HEADING_HEIGHT,
      });
      await page.goto(server.url);
      // The last page's process is still ending, and this one's starting.
      await pause(300);
      const files = filesOf(library, workload);
      for (const url of isRemote ? [] : files)
        await (url.endsWith('.css')
          ? page.addStyleTag({ url })
          : page.addScriptTag({ url }));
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
      const folder = library in PEERS ? join(ROOT, 'bench/node_modules') : dist;
      const addresses = (isRemote ? files : []).map(
        (file) => remote.url + pack(join(folder, file)),
      );
      if (isRemote) await page.emulateNetworkConditions(NETWORK);
      await pause(100);
      return await use(page, session, addresses);
    } finally {
      await page.close();
    }
  }

  return {
    withPage,
    version: await browser.version(),
    async close() {
      await browser.close();
      await pacedBrowser?.close();
      server.close();
      remote.close();
    },
  };
}

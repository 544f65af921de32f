// Draws charts straight from the source onto contact sheets, and reports what is wrong with them.
import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, extname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { launchBrowser } from './browser.mjs';
import { DATASETS, ROOT, TAGS } from './project.mjs';
import { serveFolders } from './static-server.mjs';

const USAGE = `Usage: node scripts/screenshot.mjs FRAGMENT.html [flags]
       node scripts/screenshot.mjs EXAMPLES.mjs [PART_OF_NAME...] [flags]

  -o, --out FILE    default screenshots/NAME.png; more sheets get -2, -3, ...
  --width 900,360   the containers' widths
  --scheme light    light or dark; default both
  --scale 2         the device pixel ratio
  --hover X,Y       point at each example's first chart: pixels, or shares below 1
  --click X,Y       click there first
  --height 1100     start a new sheet beyond this height
  --firefox         draw in Firefox

In a fragment, a line with only <hr> separates examples.`;

const PAGE = `<!doctype html><html lang="en"><meta charset="utf-8">
<link rel="icon" href="data:,">
<body style="margin: 0; width: max-content; font: 16px system-ui, sans-serif">
<script type="module" src="sheet.js"></script>`;

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    out: { type: 'string', short: 'o' },
    width: { type: 'string', default: '900,360' },
    scheme: { type: 'string', default: 'light,dark' },
    scale: { type: 'string', default: '1' },
    hover: { type: 'string' },
    click: { type: 'string' },
    height: { type: 'string', default: '1100' },
    firefox: { type: 'boolean' },
    help: { type: 'boolean', short: 'h' },
  },
});
const [input, ...filters] = positionals;

async function readExamples() {
  if (extname(input) === '.html') {
    const parts = readFileSync(input, 'utf8').split(/^<hr ?\/?>\s*$/m);
    return parts.map((html, index) => ({ name: `#${index + 1}`, html }));
  }
  const { default: examples } = await import(pathToFileURL(resolve(input)));
  return examples.filter(
    ({ name }) =>
      !filters.length || filters.some((part) => name.includes(part)),
  );
}

/** Only the tags in use are bundled, so a fault in one chart leaves the others drawable. */
async function writePage(folder, examples) {
  const tags = TAGS.filter((tag) =>
    examples.some(
      (example) => example.tag === tag || example.html?.includes(`<${tag}`),
    ),
  );
  const contents = [
    ...tags.map((tag) => `import './src/elements/${tag}/index.ts';`),
    `import * as sheet from './scripts/contact-sheet.mjs';`,
    `window.sheet = sheet;`,
  ].join('\n');
  await build({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    format: 'esm',
    outfile: join(folder, 'sheet.js'),
  });
  writeFileSync(join(folder, 'index.html'), PAGE);
}

async function openPage(browser, url) {
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  page.on('pageerror', (error) =>
    console.log(`uncaught: ${error.stack ?? error}`),
  );
  page.on('console', (message) => {
    // Warnings of charts are reported by example, below.
    if (message.type() !== 'warn') console.log(`console: ${message.text()}`);
  });
  await page.setViewport({
    width: 1900,
    height: Number(flags.height),
    deviceScaleFactor: Number(flags.scale),
  });
  await page.goto(url);
  return page;
}

async function pointAt(page, place) {
  const chart = await page.$(TAGS.join());
  const box = await chart.boundingBox();
  const [x, y] = place.split(',').map(Number);
  return [
    box.x + (x < 1 ? x * box.width : x),
    box.y + (y < 1 ? y * box.height : y),
  ];
}

async function usePointer(page) {
  if (flags.click)
    await page.mouse.click(...(await pointAt(page, flags.click)));
  if (flags.hover) await page.mouse.move(...(await pointAt(page, flags.hover)));
  // Lets transitions end.
  await new Promise((done) => setTimeout(done, 800));
}

/** Saves the first `count` examples on the page as a sheet, and removes them. */
async function saveSheet(page, count, number) {
  const out =
    flags.out ?? join(ROOT, 'screenshots', basename(input, extname(input)));
  const path = `${out.replace(/\.png$/, '')}${number > 1 ? `-${number}` : ''}.png`;
  const { width } = await (await page.$('body')).boundingBox();
  const last = await (await page.$$('body > section'))[count - 1].boundingBox();
  const height = last.y + last.height;
  mkdirSync(dirname(path), { recursive: true });
  await page.screenshot({
    path,
    clip: { x: 0, y: 0, width, height },
    // Capturing beyond the viewport resizes it, which would end a hover.
    captureBeyondViewport: height > Number(flags.height),
  });
  await page.$$eval(
    'body > section',
    (sections, count) =>
      sections.slice(0, count).forEach((section) => section.remove()),
    count,
  );
  console.log(`wrote ${path}`);
}

async function drawSheets(page, examples) {
  const settings = {
    widths: flags.width.split(',').map(Number),
    schemes: flags.scheme.split(','),
    tags: TAGS,
  };
  let waiting = 0;
  let sheets = 0;
  for (const example of examples) {
    const problems = await page.evaluate(
      (example, settings) => window.sheet.addExample(example, settings),
      example,
      settings,
    );
    for (const problem of problems.slice(0, 24)) console.log(problem);
    if (problems.length > 24) console.log(`and ${problems.length - 24} more`);

    const height = await page.evaluate(() => document.body.offsetHeight);
    if (flags.hover || flags.click) {
      await usePointer(page);
      await saveSheet(page, 1, ++sheets);
    } else if (waiting > 0 && height > Number(flags.height)) {
      await saveSheet(page, waiting, ++sheets);
      waiting = 1;
    } else {
      waiting++;
    }
  }
  if (waiting > 0) await saveSheet(page, waiting, ++sheets);
}

async function main() {
  const examples = await readExamples();
  if (examples.length === 0) throw new Error('No example has such a name.');
  const folder = mkdtempSync(join(tmpdir(), 'nickel-screenshot-'));
  const server = await serveFolders([
    folder,
    dirname(resolve(input)),
    DATASETS,
  ]);
  let browser;
  try {
    await writePage(folder, examples);
    browser = await launchBrowser(flags.firefox ? 'firefox' : 'chrome');
    await drawSheets(await openPage(browser, server.url), examples);
  } finally {
    await browser?.close();
    server.close();
    rmSync(folder, { recursive: true });
  }
}

if (input && !flags.help) await main();
else console.log(USAGE);

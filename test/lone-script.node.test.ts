// The classic scripts from dist/, on a page opened from disk and on a server.
import assert from 'node:assert/strict';
import {
  copyFileSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { launchBrowser } from '../scripts/browser.mjs';
import { CLASSIC_SCRIPTS, ROOT, TAGS } from '../scripts/project.mjs';
import { serveFolders } from '../scripts/static-server.mjs';
import { sheetOf, workbookOf } from './workbooks.js';

const CSV = 'name,size,age\nA,3,1\nB,5,2\nC,4,4';
const TABLE = '<table><tr><th>name<th>size<tr><td>A<td>3<tr><td>B<td>5</table>';
const DENSE = [
  'x,y',
  ...Array.from({ length: 3000 }, (_, at) => `${at},${at % 97}`),
].join('\n');

const chart = (tag, attributes, data = CSV) =>
  `<${tag} ${attributes}>${data}</${tag}>`;
const plot = (attributes, data?) => chart('five-cent-plot', attributes, data);

const COMMON = [
  ...['sun-burst', 'waffle-chart', 'bar-100'].flatMap((tag) =>
    ['name,size\nA,3\nB,5', TABLE, '{"A": 3, "B": 5}'].map((data) =>
      chart(tag, '', data),
    ),
  ),
  chart('sun-burst', 'root="A"', '{"A": {"a": 1, "b": 2}, "B": 5}'),
  plot('kind="line" x="age" y="size"'),
  plot('kind="scatter" x="age" y="size" legend="name"'),
];
const DENSE_PLOT = plot('kind="scatter" x="x" y="y"', DENSE);
const RARER = [
  plot('kind="bar" x="name" y="size" toolbar'),
  plot('kind="hist" x="size" filter="age > 1"'),
  plot('kind="boxplot" y="size"'),
  plot('kind="heatmap" x="name" y="age" z="size" cmap="magma"'),
  plot('kind="pca"'),
  plot('x="age" y="size" fit="1" ax_scale="logy"'),
  chart('bar-100', 'orientation="vertical"'),
  chart('sun-burst', 'path="name" value="size" color_by="age" interactive'),
];

describe('the classic scripts', () => {
  const folder = mkdtempSync(join(tmpdir(), 'nickel-lone-'));
  let browser;
  let page;
  before(async () => (browser = await launchBrowser()));
  after(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true });
  });

  function copied(name) {
    copyFileSync(join(ROOT, 'dist', name), join(folder, name));
    return name;
  }

  /** For each chart, its error, or else what it is painted with. */
  async function outcomes(scripts, charts, address?) {
    const file = join(folder, 'index.html');
    writeFileSync(
      file,
      `<!doctype html>${scripts.map((src) => `<script src="${src}"></script>`).join('')}${charts.join('')}`,
    );
    page = await browser.newPage();
    await page.goto(address ?? pathToFileURL(file).href, { timeout: 0 });
    return page.$$eval(TAGS.join(), async (elements) => {
      await Promise.all(elements.map((element) => element.updateComplete));
      return elements.map((element) => {
        if (element.error) return element.error.message;
        if (!element.marks.length || !element.toSVG().includes('<text'))
          return 'nothing';
        return element.shadowRoot.querySelector('canvas') ? 'canvas' : 'svg';
      });
    });
  }

  const EVERY = [...COMMON, ...RARER];
  const ICONS = chart(
    'waffle-chart',
    'icons="star,home"',
    'name,size\nA,3\nB,5',
  );

  for (const name of ['nickel-charts.min.js', 'nickel-charts.full.min.js']) {
    it(`draws every chart with ${name} alone`, async () => {
      assert.deepEqual(await outcomes([copied(name)], [...EVERY, DENSE_PLOT]), [
        ...EVERY.map(() => 'svg'),
        'canvas',
      ]);
    });
  }

  for (const tag of TAGS) {
    it(`draws every <${tag}> with that tag's script alone`, async () => {
      const charts = EVERY.filter((html) => html.startsWith(`<${tag}`));
      assert.deepEqual(
        await outcomes([copied(`${tag}.min.js`)], charts),
        charts.map(() => 'svg'),
      );
    });
  }

  it('reads signs beyond ASCII on a page in another encoding', async () => {
    const data = 'x;y\n1;&minus;5\n2;&#xff11;&#xff12;\n3;1&rsquo;200';
    await outcomes(
      [copied('five-cent-plot.min.js')],
      ['<meta charset="windows-1252">', plot('x="x" y="y"', data)],
    );
    assert.deepEqual(
      await page.$eval('five-cent-plot', (chart) =>
        chart.toCSV().match(/\S+/g),
      ),
      ['x,y', '1,-5', '2,12', '3,1200'],
    );
  });

  it('unpacks a workbook and a gzip file', async () => {
    const rows = [
      ['name', 'size'],
      ['A', 3],
      ['B', 5],
    ];
    const files = [
      workbookOf({ Sizes: sheetOf(rows) }),
      gzipSync(rows.join('\n')),
    ];
    const charts = files.map((bytes) =>
      chart(
        'waffle-chart',
        `src="data:;base64,${Buffer.from(bytes).toString('base64')}"`,
        '',
      ),
    );
    await outcomes([copied('waffle-chart.min.js')], charts);
    assert.deepEqual(
      await page.$$eval('waffle-chart', (all) =>
        all.map(({ marks }) => marks.map(({ value }) => value).sort()),
      ),
      [
        [3, 5],
        [3, 5],
      ],
    );
  });

  it('takes the scripts of several tags together', async () => {
    const scripts = TAGS.map((tag) => copied(`${tag}.min.js`));
    assert.deepEqual(
      await outcomes(scripts, COMMON),
      COMMON.map(() => 'svg'),
    );
    assert.deepEqual(
      await page.evaluate(
        '[typeof NickelCharts.registerIcons, typeof NickelCharts.registerKind]',
      ),
      ['function', 'function'],
    );
  });

  it('loads icons from beside the script, and names a file that is missing', async () => {
    const inDist = pathToFileURL(join(ROOT, 'dist/waffle-chart.min.js')).href;
    assert.deepEqual(await outcomes([inDist], [ICONS]), ['svg']);
    const [missing] = await outcomes([copied('waffle-chart.min.js')], [ICONS]);
    assert.match(missing, /Could not load the icons .*pieces\/icons-\d+\.js/);
  });

  for (const [how, headers] of [
    ['with', { 'access-control-allow-origin': '*' }],
    ['without', {}],
  ]) {
    it(`loads icons from another origin, ${how} CORS`, async (t) => {
      const other = await serveFolders([ROOT], { headers });
      const own = await serveFolders([folder]);
      t.after(() => Promise.all([other.close(), own.close()]));
      const script = `${other.url}dist/nickel-charts.min.js`;
      assert.deepEqual(await outcomes([script], [ICONS], own.url), ['svg']);
    });
  }
});

describe('the source maps', () => {
  const sources = [
    ...[...CLASSIC_SCRIPTS.keys()].map((name) => [
      name,
      'core/drawing/drawer.ts',
    ]),
    ['elements/bar-100/index.js', 'elements/bar-100/index.ts'],
  ];
  for (const [name, source] of sources) {
    it(`lead from ${name} to the source`, () => {
      const path = join(ROOT, 'dist', name);
      const map = JSON.parse(readFileSync(`${path}.map`, 'utf8'));
      assert.ok(
        map.sources
          .map((one) => join(path, '..', one))
          .includes(join(ROOT, 'src', source)),
      );
    });
  }
});

// The classic scripts from dist/, on a page opened from disk: copied alone, and beside their pieces.
import assert from 'node:assert/strict';
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { launchBrowser } from '../scripts/browser.mjs';
import { ROOT, TAGS } from '../scripts/project.mjs';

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

describe('a page opened from disk', () => {
  const folder = mkdtempSync(join(tmpdir(), 'nickel-lone-'));
  let browser;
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
  async function outcomes(script, charts) {
    const file = join(folder, 'index.html');
    writeFileSync(
      file,
      `<!doctype html><script src="${script}"></script>${charts.join('')}`,
    );
    const page = await browser.newPage();
    await page.goto(pathToFileURL(file).href, { timeout: 0 });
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

  it('draws common charts with the script alone, and dense ones as vectors', async () => {
    const [missing, ...drawn] = await outcomes(copied('nickel-charts.min.js'), [
      plot('kind="pca"'),
      ...COMMON,
      DENSE_PLOT,
    ]);
    assert.match(
      missing,
      /Could not load the kind pca .*pieces\/.*full\.min\.js/,
    );
    assert.deepEqual(drawn, [...COMMON.map(() => 'svg'), 'svg']);
  });

  for (const [way, script] of [
    ['the full script alone', () => copied('nickel-charts.full.min.js')],
    [
      'the script beside its pieces',
      () => pathToFileURL(join(ROOT, 'dist/nickel-charts.min.js')).href,
    ],
  ]) {
    it(`draws rarer ones too with ${way}`, async () => {
      const charts = [...COMMON, ...RARER];
      assert.deepEqual(await outcomes(script(), [...charts, DENSE_PLOT]), [
        ...charts.map(() => 'svg'),
        'canvas',
      ]);
    });
  }
});

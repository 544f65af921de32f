// Exported SVG in librsvg, which draws for Wikipedia, GNOME, ImageMagick and sharp.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { after, before, describe, it } from 'node:test';
import { launchBrowser } from '../scripts/browser.mjs';
import { lacking } from '../scripts/programs.mjs';
import { loadSections } from '../scripts/site/examples.mjs';
import { drawExample } from '../scripts/site/picture.mjs';

const CURVED = {
  name: 'curved labels',
  tag: 'sun-burst',
  spec: { data: { 'Engineering/Platform': 30, 'Marketing/Europe': 25 } },
};
const sections = await loadSections();
const EXAMPLES = [
  CURVED,
  ...sections.flatMap(({ examples }) => examples.slice(0, 2)),
];

/** Runs in the page: the share of small squares whose mean colour differs plainly between two pictures. */
async function difference(addresses) {
  const SQUARE = 8;
  const images = addresses.map((src) => Object.assign(new Image(), { src }));
  await Promise.all(images.map((image) => image.decode()));
  const [{ width, height }] = images;
  const [columns, rows] = [width, height].map((side) =>
    Math.ceil(side / SQUARE),
  );
  const [first, second] = images.map((image) => {
    const context = new OffscreenCanvas(width, height).getContext('2d');
    context.fillStyle = '#fff';
    context.fillRect(0, 0, width, height);
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, width, height);
    const sums = new Float64Array(columns * rows);
    for (let at = 0; at < width * height; at++) {
      const [column, row] = [at % width, at / width].map((one) =>
        Math.floor(one / SQUARE),
      );
      sums[row * columns + column] +=
        data[4 * at] + data[4 * at + 1] + data[4 * at + 2];
    }
    return sums.map((sum) => sum / 3 / SQUARE ** 2);
  });
  return (
    first.filter((mean, at) => Math.abs(mean - second[at]) > 24).length /
    first.length
  );
}

describe('an export in librsvg', { skip: lacking('librsvg') }, () => {
  let browser, page;
  before(async () => {
    browser = await launchBrowser();
    page = await browser.newPage();
  });
  after(() => browser?.close());

  /** Between the browser's picture of one file, and librsvg's of another. */
  function differenceOf(svg, other = svg) {
    const png = execFileSync('rsvg-convert', {
      input: other,
      maxBuffer: 2 ** 26,
    });
    return page.evaluate(difference, [
      `data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}`,
      `data:image/png;base64,${png.toString('base64')}`,
    ]);
  }

  for (const example of EXAMPLES) {
    it(`looks as in the browser: ${example.name}`, async () => {
      const share = await differenceOf((await drawExample(example)).svg);
      assert.ok(share < 0.02, `${share} of it differs`);
    });
  }

  it('draws curved labels', async () => {
    const { svg } = await drawExample(CURVED);
    const without = svg.replace(
      /<title>(Engineering|Marketing|Platform|Europe).*?<\/g>/g,
      '</g>',
    );
    assert.ok((await differenceOf(svg, without)) > (await differenceOf(svg)));
  });
});

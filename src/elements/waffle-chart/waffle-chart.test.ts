import { expect, fixture } from '@open-wc/testing';
import { moveMouse, pointIn, press } from '../../../test/commands.js';
import { textProblems } from '../../../test/text-boxes.js';
import { registerIcons } from './index.js';

const FONT =
  '/node_modules/@fortawesome/fontawesome-free/webfonts/fa-solid-900.woff2';
/** The font's filled square. */
const SQUARE = '\uf0c8';

async function chartOf(attributes, width = 600) {
  const chart = await fixture(
    `<waffle-chart style="width:${width}px" ${attributes}></waffle-chart>`,
  );
  await chart.updateComplete;
  return chart;
}

/** The share of a picture that is pure red. */
async function redShare(blob) {
  const image = new Image();
  image.src = URL.createObjectURL(blob);
  await image.decode();
  const context = new OffscreenCanvas(image.width, image.height).getContext(
    '2d',
  );
  context.drawImage(image, 0, 0);
  const { data } = context.getImageData(0, 0, image.width, image.height);
  const red = new Uint32Array(data.buffer).filter(
    (pixel) => pixel === 0xff0000ff,
  );
  return red.length / (image.width * image.height);
}

async function exportedShares(chart) {
  const svg = new Blob([chart.toSVG()], { type: 'image/svg+xml' });
  return [await redShare(svg), await redShare(await chart.toPNG())];
}

describe('<waffle-chart>', () => {
  it('puts the tooltip beside the block under the pointer', async () => {
    const chart = await chartOf(
      `values='{"A":3,"B":97}' legend="false" block-size="30"`,
    );
    const hovered = [];
    chart.addEventListener('chart-hover', ({ detail }) =>
      hovered.push(detail.mark?.label),
    );
    // The third and fourth blocks from the bottom, then one far to the right.
    for (const [column, row, label] of [
      [0, 2, 'A'],
      [0, 3, 'B'],
      [8, 8, 'B'],
    ]) {
      const point = pointIn(chart, {
        x: column * 36 + 15,
        y: (9 - row) * 36 + 15,
      });
      await moveMouse(point);
      const tooltip = chart.shadowRoot.querySelector('[part~=tooltip]');
      const { left, right, top, bottom } = tooltip.getBoundingClientRect();
      const away = Math.hypot(
        Math.max(left - point.x, point.x - right, 0),
        Math.max(top - point.y, point.y - bottom, 0),
      );
      expect(tooltip.textContent.trim()).to.match(new RegExp(`^${label}`));
      expect(away).to.be.within(14, 45);
    }
    expect(hovered.filter(Boolean).slice(-2)).to.eql(['A', 'B']);
    await moveMouse({ x: 790, y: 590 });
  });

  it('steps through the categories that have blocks', async () => {
    const chart = await chartOf(
      `values='{"A":3,"None":0,"B":97}' legend="false"`,
    );
    const visited = [];
    chart.addEventListener('chart-hover', ({ detail }) =>
      visited.push(detail.mark?.label),
    );
    chart.focus();
    await press('Home', 'ArrowRight');
    expect(visited).to.eql(['A', 'B']);
  });

  it('keeps the colours of the labels that stay', async () => {
    const chart = await chartOf(`values='{"A":1,"B":2,"C":3}'`);
    const before = chart.marks.map(({ color }) => color);
    chart.setAttribute('values', '{"B":2,"C":3}');
    await chart.updateComplete;
    expect(chart.marks.map(({ color }) => color)).to.eql(before.slice(1));
  });

  it('says that an object became text', async () => {
    const chart = await chartOf('values="[object Object]"');
    expect(chart.error.message).to.match(/object became.*property/);
  });

  it('stays tidy with twenty categories and a long label on a phone', async () => {
    const chart = await chartOf('title="Twenty"', 320);
    chart.values = Object.fromEntries(
      Array.from({ length: 20 }, (_, at) => [
        at ? `Kind ${at}` : 'Long name '.repeat(6),
        5,
      ]),
    );
    await chart.updateComplete;
    expect(chart.marks).to.have.length(20);
    expect(textProblems(chart)).to.eql([]);
  });

  // Without a legend, the one block is the whole picture.
  const ONE =
    'values="1" rows="1" colors="red" block-size="100" legend="false"';

  it('shows icons in the exported SVG and PNG', async () => {
    const chart = await chartOf(`${ONE} icons="circle"`, 100);
    for (const share of await exportedShares(chart))
      expect(share).to.be.closeTo(Math.PI / 4, 0.03);
  });

  it('draws an icon that is registered later', async () => {
    const chart = await chartOf(`${ONE} icons="half-tile"`, 100);
    expect(chart.error.code).to.equal('bad-keyword');
    registerIcons({ 'half-tile': 'M0 0h7L0 7z' });
    await chart.updateComplete;
    for (const share of await exportedShares(chart))
      expect(share).to.be.closeTo(0.5, 0.03);
  });

  it('draws characters in font_file, in exports too', async () => {
    const chart = await chartOf(
      `${ONE} characters="${SQUARE}" font-file="${FONT}"`,
      100,
    );
    expect(chart.error).to.equal(null);
    // The square is 448 units wide in an em of 512, drawn at 85 pixels.
    for (const share of await exportedShares(chart))
      expect(share).to.be.closeTo((0.85 * (448 / 512)) ** 2, 0.05);
  });

  it('loads the font of one plot', async () => {
    const chart = await chartOf(ONE, 100);
    chart.plots = [{ characters: SQUARE, fontFile: `${FONT}?plot` }];
    await chart.updateComplete;
    expect(chart.toSVG()).to.match(
      /@font-face\{font-family:(nickel-font-\w+).*font-family="\1/s,
    );
  });

  it('reports a file that is no font, and recovers', async () => {
    const chart = await chartOf(
      `${ONE} characters="x" font-file="/package.json"`,
    );
    expect(chart.error.message).to.match(
      /Could not load font_file "\/package.json"/,
    );
    chart.removeAttribute('font-file');
    await chart.updateComplete;
    expect(chart.error).to.equal(null);
  });
});

import { expect } from '@open-wc/testing';
import {
  chart,
  CSV,
  forEachTag,
  svgOf,
  tooltipOf,
} from '../../../../test/charts.js';
import { press } from '../../../../test/commands.js';

const parsed = (svg) => new DOMParser().parseFromString(svg, 'image/svg+xml');

async function pixelsOf(blob) {
  const image = await createImageBitmap(blob);
  const context = new OffscreenCanvas(image.width, image.height).getContext(
    '2d',
  );
  context.drawImage(image, 0, 0);
  const { data } = context.getImageData(0, 0, image.width, image.height);
  return { width: image.width, pixels: new Uint32Array(data.buffer) };
}

/** The file that `save` hands to the browser. */
async function saved(element, name) {
  const { click } = HTMLAnchorElement.prototype;
  let link;
  HTMLAnchorElement.prototype.click = function () {
    link = { name: this.download, href: this.href };
  };
  try {
    await element.save(name);
  } finally {
    HTMLAnchorElement.prototype.click = click;
  }
  return { name: link.name, blob: await (await fetch(link.href)).blob() };
}

forEachTag('exports', (tag) => {
  it('gives a standalone SVG with the colours of CSS', async () => {
    const element = await chart(
      tag,
      `data="${CSV}" title="Fruit" style="--nickel-colors: teal, gold, plum"`,
    );
    const svg = parsed(element.toSVG());
    expect(svg.querySelector('parsererror')).to.equal(null);
    expect(svg.querySelector('title').textContent).to.equal('Fruit');
    expect(element.toSVG()).to.contain('#008080');
  });

  it('gives a PNG at a scale, with the marks in it', async () => {
    const element = await chart(tag, `data="${CSV}" colors="red,red,red"`);
    const { width, pixels } = await pixelsOf(await element.toPNG({ scale: 3 }));
    expect(width).to.equal(svgOf(element).getAttribute('width') * 3);
    expect(pixels.filter((pixel) => pixel === 0xff0000ff).length).to.be.above(
      50,
    );
  });

  it("brings a dark page's ground along, as light text needs it", async () => {
    const element = await chart(
      tag,
      `data="${CSV}" style="color: white; background: #102030"`,
    );
    expect((await pixelsOf(await element.toPNG())).pixels[0]).to.equal(
      0xff302010,
    );
  });

  it('saves by extension', async () => {
    const element = await chart(tag);
    expect((await saved(element, 'a.svg')).blob.type).to.equal('image/svg+xml');
    expect(await (await saved(element, 'a.CSV')).blob.text()).to.equal(
      element.toCSV(),
    );
    const { name, blob } = await saved(element);
    expect([name.slice(-4), blob.type]).to.deep.equal(['.png', 'image/png']);
    expect(
      await element.save('a.gif').catch((error) => error.message),
    ).to.contain('.svg, .png or .csv');
  });

  it('keeps markup and formulas in labels as text', async () => {
    const label = '=<img src=x onerror=alert(1)>';
    const element = await chart(tag, '');
    element.options = {
      data: [{ fruit: label, sold: 1 }],
      title: `${label}\u0001\ud800`,
      font: '"><script>',
    };
    await element.updateComplete;
    element.focus();
    await press('ArrowRight');
    expect(tooltipOf(element).textContent).to.contain(label);
    expect(element.shadowRoot.querySelector('img, script')).to.equal(null);
    expect(
      parsed(element.toSVG()).querySelector('img, script, parsererror'),
    ).to.equal(null);
    expect(element.toCSV()).to.contain(`'${label}`);
  });
});

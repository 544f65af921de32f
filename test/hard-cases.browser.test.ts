// Input that often trips chart libraries, written as a page's author would write it.
import { expect, fixtureSync } from '@open-wc/testing';
import { svgOf, titleOf, tooltipOf } from './charts.js';
import { press } from './commands.js';

async function drawn(markup, width = 600) {
  const page = fixtureSync(`<div style="width: ${width}px">${markup}</div>`);
  const element = page.firstElementChild;
  await element.updateComplete;
  expect(element.error?.message).to.equal(undefined);
  return element;
}

async function pictureOf(blob) {
  const image = new Image();
  image.src = URL.createObjectURL(blob);
  await image.decode();
  const canvas = document.createElement('canvas');
  [canvas.width, canvas.height] = [image.width, image.height];
  canvas.getContext('2d').drawImage(image, 0, 0);
  return canvas;
}

/** How many pixels of the top rows have a colour, written as 0xAABBGGRR. */
function countPixels(canvas, color, height = canvas.height) {
  const { data } = canvas
    .getContext('2d')
    .getImageData(0, 0, canvas.width, height);
  return new Uint32Array(data.buffer).filter((pixel) => pixel === color).length;
}

const [RED, BLUE] = [0xff0000ff, 0xffff0000];

describe('a waffle', () => {
  it('gives thirds 34, 33 and 33 blocks', async () => {
    const { marks } = await drawn(
      '<waffle-chart values="1,1,1"></waffle-chart>',
    );
    expect(marks.map((mark) => mark.blocks)).to.deep.equal([34, 33, 33]);
  });

  it('shows both areas of 5,000 blocks in five rows on a phone, with a warning', async () => {
    const element = await drawn(
      '<waffle-chart rows="5" values="3000,2000" colors="red,blue" legend="false"></waffle-chart>',
      320,
    );
    const picture = await pictureOf(await element.toPNG({ scale: 1 }));
    const [red, blue] = [RED, BLUE].map((color) => countPixels(picture, color));
    expect(blue).to.be.above(100);
    expect(red / blue).to.be.closeTo(1.5, 0.1);
    expect(element.warnings).to.have.length(1);
  });
});

describe('a sunburst', () => {
  it("has a shortened label's whole text in the tooltip", async () => {
    const element = await drawn(
      `<sun-burst data='{"Big":95,"Research and development/Lab":5}'></sun-burst>`,
    );
    expect(svgOf(element).textContent).to.match(/Res[a-z ]*…/);
    element.focus();
    await press('ArrowRight', 'ArrowRight');
    expect(tooltipOf(element).textContent).to.contain(
      'Research and development',
    );
  });
});

describe('a plot', () => {
  const GAPPED = `kind="line" x="[1,2,3,4,5]" y="[null,7,null,2,3]" colors="red" line-width="3"`;

  it('shows a value between two gaps, in SVG and on a canvas', async () => {
    const vector = await drawn(`<five-cent-plot ${GAPPED}></five-cent-plot>`);
    const pixels = await drawn(
      `<five-cent-plot ${GAPPED} renderer="canvas"></five-cent-plot>`,
    );
    const svg = new Blob([vector.toSVG()], { type: 'image/svg+xml' });
    for (const canvas of [
      await pictureOf(svg),
      pixels.shadowRoot.querySelector('canvas'),
    ]) {
      expect(countPixels(canvas, RED, canvas.height >> 1)).to.be.above(0);
    }
  });

  it('reads an attribute that a framework has put in lower case', async () => {
    const element = await drawn(
      `<five-cent-plot data="Week,b\n1,2" x="Week" y="b" labelxfontcolor="red"></five-cent-plot>`,
    );
    const label = [...svgOf(element).querySelectorAll('text')].find(
      (text) => text.textContent === 'Week',
    );
    expect(label.getAttribute('fill')).to.equal('#ff0000');
  });

  it('keeps tick labels outside, and minus signs on the left, on a right-to-left page', async () => {
    const element = await drawn(
      '<five-cent-plot dir="rtl" x="[1,2]" y="[-5,5]"></five-cent-plot>',
    );
    const panel = element.marks.find(({ type }) => type === 'panel');
    const negatives = [...svgOf(element).querySelectorAll('text')].filter(
      (text) => /^[-−]\d/.test(text.textContent),
    );
    expect(negatives).not.to.be.empty;
    for (const text of negatives) {
      const { x, width } = text.getBBox();
      expect(x + width).to.be.at.most(panel.x);
      expect(text.getExtentOfChar(0).x).to.be.below(text.getExtentOfChar(1).x);
    }
  });

  it('keeps its own clips when two exports of different sizes share a page', async () => {
    const exports = [];
    for (const size of [150, 400]) {
      const element = await drawn(
        `<five-cent-plot x="[1,2]" y="[1,2]" title="Rise" ax-size="${size}"></five-cent-plot>`,
      );
      expect(titleOf(element).textContent).to.equal('Rise');
      exports.push(element.toSVG());
    }
    for (const svg of fixtureSync(`<div>${exports.join('')}</div>`).children) {
      const clipped = svg.querySelectorAll('[clip-path]');
      expect(clipped).not.to.have.length(0);
      for (const group of clipped) {
        const id = group.getAttribute('clip-path').slice(5, -1);
        expect(svg.contains(document.getElementById(id))).to.equal(true);
      }
    }
  });
});

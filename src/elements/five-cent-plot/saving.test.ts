import { expect } from '@open-wc/testing';
import { chart, CSV, svgOf } from '../../../test/charts.js';

async function pngWidth(element) {
  return (await createImageBitmap(await element.toPNG())).width;
}

describe('<five-cent-plot> dpi', () => {
  it('scales the PNG, 100 being a dot for each pixel', async () => {
    const element = await chart('five-cent-plot', `data="${CSV}" dpi="300"`);
    const width = svgOf(element).getAttribute('width');
    expect(await pngWidth(element)).to.equal(width * 3);
  });

  it('gives figsize times dpi, as matplotlib does', async () => {
    const keywords = `data="${CSV}" figsize="2.5,2" dpi="200"`;
    const element = await chart('five-cent-plot', keywords);
    expect(await pngWidth(element)).to.equal(500);
  });
});

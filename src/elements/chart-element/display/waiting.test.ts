import { expect, fixtureSync } from '@open-wc/testing';
import {
  chart,
  CSV,
  forEachTag,
  markupOf,
  OTHER_CSV,
  svgOf,
} from '../../../../test/charts.js';

const PICTURE =
  '<svg slot="picture" viewBox="0 0 600 333" width="100%" display="block"><text>A picture</text></svg>';

let files = 0;

const isBusy = ({ shadowRoot }) =>
  Boolean(shadowRoot.querySelector('[aria-busy=true]'));
const frames = async () => {
  for (let count = 0; count < 3; count++)
    await new Promise(requestAnimationFrame);
};

forEachTag('while it waits', (tag) => {
  const { fetch } = window;
  let answer;
  beforeEach(() => {
    window.fetch = () =>
      new Promise((resolve) => {
        answer = (text) => resolve(new Response(text));
      });
  });
  afterEach(() => (window.fetch = fetch));

  async function waiting(attributes, children = '') {
    const src = `src="late-${++files}.csv"`;
    const element = fixtureSync(
      `<div style="width: 600px">${markupOf(tag, `${src} ${attributes}`, children)}</div>`,
    ).firstElementChild;
    await frames();
    return element;
  }

  it('says so, in the room that width and height give', async () => {
    const element = await waiting('width="420" height="180"');
    const note = element.shadowRoot.querySelector('[part=waiting]');
    expect([note.textContent, note.offsetHeight]).to.deep.equal([
      'Loading…',
      180,
    ]);
    expect(isBusy(element)).to.equal(true);
    answer(CSV);
    await element.updateComplete;
    expect([isBusy(element), note.isConnected]).to.deep.equal([false, false]);
    expect(element.warnings).to.deep.equal([]);
    expect([element.offsetWidth, element.offsetHeight]).to.deep.equal([
      420, 180,
    ]);
    expect(svgOf(element).height.baseVal.value).to.be.at.most(180);
  });

  it('is no wider than its container, whatever width says', async () => {
    const element = await chart(tag, `data="${CSV}" width="900"`);
    expect(element.offsetWidth).to.equal(600);
  });

  it('keeps the last chart, and is busy', async () => {
    const element = await waiting('');
    answer(CSV);
    await element.updateComplete;
    element.src = `next-${++files}.csv`;
    await frames();
    expect([isBusy(element), svgOf(element).isConnected]).to.deep.equal([
      true,
      true,
    ]);
    answer(OTHER_CSV);
    await element.updateComplete;
    expect(isBusy(element)).to.equal(false);
  });

  it('keeps the picture that it came with, and then its height', async () => {
    const element = await waiting('', PICTURE);
    const picture = element.firstElementChild;
    expect(picture.checkVisibility()).to.equal(true);
    expect(element.offsetHeight).to.equal(333);
    answer(CSV);
    await element.updateComplete;
    await frames();
    expect(picture.checkVisibility()).to.equal(false);
    expect(element.toCSV()).to.match(/Pear/);
    expect(element.offsetHeight).to.equal(333);
  });
});

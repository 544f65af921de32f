import { expect, fixtureSync, nextFrame, oneEvent } from '@open-wc/testing';
import {
  chart,
  CSV,
  forEachTag,
  markupOf,
  OTHER_CSV,
  record,
  svgOf,
  titleOf,
} from '../../../../test/charts.js';

const sizeOf = (element) =>
  ['width', 'height'].map((side) => Number(svgOf(element).getAttribute(side)));
const FILLING = `data="${CSV}"`;

async function settled(element) {
  await element.updateComplete;
  for (let frame = 0; frame < 4; frame++) await nextFrame();
}

forEachTag('size', (tag) => {
  const filling =
    tag === 'five-cent-plot' ? `${FILLING} ax-size="fill"` : FILLING;

  it("follows its container's width by itself", async () => {
    const element = await chart(tag, filling);
    expect(sizeOf(element)[0]).to.equal(600);
    element.parentElement.style.width = '340px';
    await oneEvent(element, 'chart-render');
    expect(sizeOf(element)[0]).to.equal(340);
  });

  it('takes the height that CSS gives', async () => {
    const element = await chart(tag, `${filling} style="height: 333px"`);
    expect(sizeOf(element)).to.deep.equal([600, 333]);
  });

  const containers = {
    'a flex row': ['display: flex', ''],
    'a flex column': [
      'display: flex; flex-direction: column; height: 420px',
      'flex: 1',
    ],
    'a grid cell': ['display: grid; grid-template-columns: 1fr 1fr', ''],
    'a grid cell, at full height': ['display: grid', 'height: 100%'],
    'a float': ['', 'float: left'],
  };
  for (const [name, [outer, inner]] of Object.entries(containers)) {
    it(`comes to rest in ${name}, and shrinks with it`, async () => {
      const parent = fixtureSync(
        `<div style="width: 700px; ${outer}">${markupOf(tag, `${filling} style="${inner}"`)}</div>`,
      );
      const element = parent.firstElementChild;
      await settled(element);
      expect(sizeOf(element)[0]).to.be.within(350, 700);
      parent.style.width = '320px';
      await settled(element);
      const renders = record(element, 'chart-render');
      await settled(element);
      expect(renders).to.be.empty;
      expect(sizeOf(element)[0]).to.be.within(160, 320);
      if (inner === 'flex: 1') expect(sizeOf(element)[1]).to.equal(420);
    });
  }

  it('draws new data while hidden, at the old size', async () => {
    const element = await chart(tag, filling);
    element.parentElement.hidden = true;
    element.data = OTHER_CSV;
    await element.updateComplete;
    expect(element.toCSV()).to.contain('Lime');
    element.parentElement.hidden = false;
    await settled(element);
    expect(sizeOf(element)[0]).to.equal(600);
  });

  it('finds its size and CSS in a tab that starts hidden', async () => {
    const parent = fixtureSync(
      `<div hidden style="width: 400px">${markupOf(tag, `${filling} title="Fruit"`)}</div>`,
    );
    const element = parent.firstElementChild;
    await settled(element);
    parent.style.setProperty('--nickel-title-font-color', 'red');
    parent.hidden = false;
    await oneEvent(element, 'chart-render');
    expect([
      sizeOf(element)[0],
      titleOf(element).getAttribute('fill'),
    ]).to.deep.equal([400, '#ff0000']);
  });

  it("is still styled in an iframe's document, and follows that window", async () => {
    const element = await chart(tag, filling);
    const frame = fixtureSync(
      '<iframe width="416" srcdoc="<p>Page</p>"></iframe>',
    );
    await oneEvent(frame, 'load');
    frame.contentDocument.body.replaceChildren(element);
    await settled(element);
    expect(getComputedStyle(element).display).to.equal('block');
    const [before] = sizeOf(element);
    expect(before).to.be.within(380, 400);
    frame.width = '516';
    await oneEvent(element, 'chart-render');
    expect(sizeOf(element)[0]).to.be.above(before + 80);
  });
});

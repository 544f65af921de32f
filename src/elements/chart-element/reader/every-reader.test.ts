import { expect, fixtureSync } from '@open-wc/testing';
import {
  chart,
  CSV,
  forEachTag,
  markupOf,
  spokenTable,
  svgOf,
  tooltipOf,
} from '../../../../test/charts.js';
import {
  canEmulateMedia,
  click,
  emulateMedia,
  moveMouse,
  pointIn,
  press,
} from '../../../../test/commands.js';
import { until } from '../../../../test/until.js';

const LINES = `x="x" y="y" legend="g" data='{"x":[1,2,1,2],"y":[1,3,4,2],"g":["North","North","South","South"]}'`;

const inside = (element, selector) =>
  element.shadowRoot.querySelector(selector);
const stageOf = (element) => inside(element, '.stage');
const isShown = (one) =>
  !one.hidden && getComputedStyle(one).visibility === 'visible';

async function drawn(markup, tag) {
  const element = fixtureSync(
    `<div style="width: 600px">${markup}</div>`,
  ).querySelector(tag);
  await element.updateComplete;
  return element;
}

/** Points at the mark that the keyboard comes to last. */
async function pointAtMark(element) {
  element.focus();
  await press('Home', 'ArrowRight');
  const ring = inside(element, '[part=focus-ring]');
  const { x, y, width, height } = ring.getBoundingClientRect();
  element.blur();
  for (const share of [0.5, 0.1, 0.9]) {
    await moveMouse({ x: x + width * share, y: y + height / 2 });
    if (isShown(tooltipOf(element))) return;
  }
  throw new Error('No tooltip shows.');
}

forEachTag('for every reader', (tag) => {
  afterEach(() => moveMouse({ x: 790, y: 590 }));

  it('is named and described by other elements, and tells of its headings and keys', async () => {
    const attributes = `data="${CSV}" title="Own" subtitle="Sold in May" caption="Source: the till" aria-labelledby="a b" aria-describedby="c"`;
    const element = await drawn(
      `<h2 id="a">Fruit</h2><p id="b">by kind</p><p id="c">Apples lead</p>${markupOf(tag, attributes)}`,
      tag,
    );
    expect(stageOf(element).ariaLabel).to.equal('Fruit by kind');
    await spokenTable(element);
    expect(stageOf(element).getAttribute('aria-description')).to.match(
      /^Apples lead\. Sold in May\. .*Apple.* Source: the till\. Arrow keys/,
    );
  });

  it('describes itself at once when it gets the focus', async () => {
    const element = await chart(tag);
    expect(stageOf(element).hasAttribute('aria-description')).to.equal(false);
    element.focus();
    expect(stageOf(element).getAttribute('aria-description')).to.contain(
      'Apple',
    );
  });

  it('rounds the numbers of its table', async () => {
    const element = await chart(
      tag,
      'data="fruit,sold\nApple,33.333333333\nPear,12345678"',
    );
    const { textContent } = await spokenTable(element);
    expect(textContent)
      .to.match(/33\.33(?!3)/)
      .and.contain('12,345,678');
  });

  it('opens its table with T or a button, and gives the focus back', async () => {
    const element = await chart(tag, `data="${CSV}" table-button`);
    const saved = [];
    element.save = async (name) => saved.push(name);
    element.focus();
    await press('t');
    expect(inside(element, 'dialog[open] table').textContent).to.match(
      /Pear.*16/,
    );
    await click(pointIn(inside(element, '[part=table-download]')));
    expect(saved.join()).to.match(/^.+\.csv$/);
    await press('Escape');
    await until(() => !inside(element, 'dialog'));
    expect(element.shadowRoot.activeElement === stageOf(element)).to.equal(
      true,
    );

    inside(element, '[part=table-button]').click();
    expect(inside(element, 'dialog').open).to.equal(true);
  });

  it('closes a tooltip on Escape, with no focus, until the pointer moves on', async () => {
    const element = await chart(tag);
    await pointAtMark(element);
    await press('Escape');
    expect(isShown(tooltipOf(element))).to.equal(false);
    await pointAtMark(element);
  });

  it('hides a tooltip while its mark is scrolled out of a box', async () => {
    const markup = markupOf(tag, `data="${CSV}"`);
    const element = await drawn(
      `<div style="height: 300px; overflow: auto">${markup}<p style="height: 2000px"></p></div>`,
      tag,
    );
    element.focus();
    await press('ArrowRight');
    expect(isShown(tooltipOf(element))).to.equal(true);
    const { scrollTop } = element.parentElement;
    element.parentElement.scrollTop = 1000;
    await until(() => !isShown(tooltipOf(element)));
    element.parentElement.scrollTop = scrollTop;
    await until(() => isShown(tooltipOf(element)));
  });

  it('has patterns under forced colours, unless they are turned off', async function () {
    if (!canEmulateMedia) this.skip();
    const element = await chart(tag);
    const shapes = () => element.toSVG().replace(/#\w+|nickel-[\w-]+/g, '');
    const plain = shapes();
    try {
      await emulateMedia({ forcedColors: 'active' });
      await until(() => shapes() !== plain);
      element.patterns = false;
      await element.updateComplete;
      expect(shapes()).to.equal(plain);
    } finally {
      await emulateMedia({});
    }
  });
});

describe('the keyboard', () => {
  it('keeps its place in the legend, and a screen reader hears what is hidden', async () => {
    const element = await drawn(
      `<five-cent-plot ${LINES}></five-cent-plot>`,
      'five-cent-plot',
    );
    element.focus();
    const status = inside(element, '[role=status]');
    await press('End', 'Enter');
    await until(() => status.textContent);
    const [, name] = /^Hidden: (\w+)\.$/.exec(status.textContent);
    expect(inside(element, '[aria-live]').textContent).to.equal(
      `${name} (hidden)`,
    );
    await press('Enter');
    await until(() => status.textContent === `Shown again: ${name}.`);
  });

  it('zooms, and a screen reader hears to what', async () => {
    const element = await drawn(
      `<five-cent-plot ${LINES}></five-cent-plot>`,
      'five-cent-plot',
    );
    element.focus();
    const status = inside(element, '[role=status]');
    await press('+');
    await until(() => status.textContent);
    expect(status.textContent).to.match(
      /^Zoomed to y [\d.]+ to [\d.]+, x [\d.]+ to/,
    );
    await press('0');
    await until(() => status.textContent.startsWith('Zoomed out.'));
  });

  it('scrolls its mark into view', async () => {
    const values = Object.fromEntries(
      Array.from({ length: 40 }, (_, row) => [`Row ${row}`, { a: 1, b: 2 }]),
    );
    const element = await drawn(
      `<div style="height: 200px; overflow: auto"><bar-100 legend-on="false" values='${JSON.stringify(values)}'></bar-100></div>`,
      'bar-100',
    );
    element.focus();
    element.parentElement.scrollTop = 0;
    await press('End');
    const frame = element.parentElement.getBoundingClientRect();
    expect(svgOf(element).getBoundingClientRect().height).to.be.above(400);
    expect(pointIn(inside(element, '[part=focus-ring]')).y).to.be.within(
      frame.top,
      frame.bottom,
    );
  });
});

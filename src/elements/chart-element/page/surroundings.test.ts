import { expect, fixtureSync, oneEvent } from '@open-wc/testing';
import {
  chart,
  CSV,
  forEachTag,
  markupOf,
  svgOf,
  titleOf,
  tooltipOf,
} from '../../../../test/charts.js';
import {
  canEmulateMedia,
  emulateMedia,
  press,
} from '../../../../test/commands.js';
import { textProblems } from '../../../../test/text-boxes.js';

const TITLED = `data="${CSV}" title="Fruit sold this week"`;
const FONT = '/node_modules/@expo-google-fonts/arimo/700Bold/Arimo_700Bold.ttf';

/** Inherited properties, which a shadow root does not keep out. */
const OF_TEXT = {
  'letter-spacing': '5px',
  'word-spacing': '20px',
  'text-transform': 'uppercase',
  'text-shadow': '2px 2px red',
  'text-indent': '30px',
  'font-variant-caps': 'small-caps',
  'font-style': 'italic',
  'font-weight': '900',
  'line-height': '4',
  '-webkit-text-stroke-width': '2px',
};
const OF_SHAPES = {
  fill: 'red',
  stroke: 'red',
  'fill-opacity': '0.1',
  'fill-rule': 'evenodd',
  'stroke-opacity': '0.1',
  'stroke-width': '9px',
  'stroke-dasharray': '3px',
  'stroke-linecap': 'square',
  'paint-order': 'stroke',
  'dominant-baseline': 'hanging',
  'shape-rendering': 'optimizespeed',
};

function stylesOf(elements, properties) {
  return [...elements].map((element) => {
    const style = getComputedStyle(element);
    return Object.keys(properties).map((name) => style.getPropertyValue(name));
  });
}

async function readFirstMark(element) {
  element.focus();
  await press('ArrowRight');
  return tooltipOf(element);
}

forEachTag('in its surroundings', (tag) => {
  it("looks the same under a page's sweeping rules", async () => {
    const element = await chart(tag, TITLED);
    const tooltip = await readFirstMark(element);
    const looks = () => [
      stylesOf(svgOf(element).querySelectorAll('*'), {
        ...OF_TEXT,
        ...OF_SHAPES,
      }),
      stylesOf([tooltip], OF_TEXT),
      titleOf(element).getBBox().width,
      svgOf(element).getBoundingClientRect().height,
    ];
    const before = looks();
    const rules = Object.entries({ ...OF_TEXT, ...OF_SHAPES })
      .map(([name, value]) => `${name}: ${value} !important`)
      .join(';');
    fixtureSync(
      `<style>* { ${rules}; box-sizing: border-box } svg, canvas, text, table, p { display: none !important; width: 1em }</style>`,
    );
    await element.updateComplete;
    expect(looks()).to.deep.equal(before);
  });

  it('is invisible and untouchable where the page says so', async () => {
    const element = await chart(tag, TITLED);
    element.parentElement.style.cssText +=
      '; visibility: hidden; pointer-events: none';
    const { visibility, pointerEvents } = getComputedStyle(titleOf(element));
    expect([visibility, pointerEvents]).to.deep.equal(['hidden', 'none']);
  });

  it("stays inside the element's padding", async () => {
    const element = await chart(tag, `${TITLED} style="padding: 0 150px"`);
    expect(Number(svgOf(element).getAttribute('width'))).to.be.at.most(300);
  });

  it('keeps its text apart on a right-to-left page', async () => {
    const element = await chart(tag, `${TITLED} dir="rtl"`);
    expect(textProblems(element)).to.deep.equal([]);
  });

  it('draws in a modal dialog, whose Escape it takes only while it has a use for it', async () => {
    const dialog: HTMLDialogElement = fixtureSync(
      `<dialog style="width: 400px; padding: 0">${markupOf(tag, TITLED)}</dialog>`,
    );
    const element = dialog.querySelector(tag);
    await element.updateComplete;
    dialog.showModal();
    await oneEvent(element, 'chart-render');
    expect(Number(svgOf(element).getAttribute('width'))).to.be.at.most(400);

    const tooltip = await readFirstMark(element);
    expect(tooltip.matches(':popover-open')).to.equal(true);
    await press('Escape');
    expect([tooltip.hidden, dialog.open]).to.deep.equal([true, true]);
    await press('Escape');
    expect(dialog.open).to.equal(false);
  });

  it('measures its text again when a web font arrives', async () => {
    const family = `Late ${tag}`;
    const element = await chart(
      tag,
      `${TITLED} style="font-family: '${family}', monospace"`,
    );
    const measured = () =>
      Number(/textLength="([\d.]+)"[^>]*>Fruit sold/.exec(element.toSVG())[1]);
    const before = measured();
    fixtureSync(
      `<style>@font-face { font-family: '${family}'; font-weight: 100 900; src: url(${FONT}) }</style>`,
    );
    while (measured() === before) await oneEvent(element, 'chart-render');
    expect(measured()).to.be.closeTo(titleOf(element).getBBox().width, 2);
  });

  it("writes numbers in the page's language, also after that changes", async () => {
    const element = await chart(tag, 'data="fruit,sold\nFig,12.5\nLime,1"');
    const tooltip = await readFirstMark(element);
    expect(tooltip.textContent).to.contain('12.5');
    try {
      document.documentElement.lang = 'de';
      await oneEvent(element, 'chart-render');
      expect(tooltip.textContent).to.contain('12,5');
    } finally {
      document.documentElement.removeAttribute('lang');
    }
  });

  it('takes forced colours for its text, and keeps those of its marks', async function () {
    if (!canEmulateMedia) this.skip();
    const element = await chart(
      tag,
      `${TITLED} colors="teal,gold,plum" style="color: #333; background: #fff"`,
    );
    try {
      await emulateMedia({ forcedColors: 'active', colorScheme: 'dark' });
      await element.updateComplete;
      expect(getComputedStyle(titleOf(element)).fill).to.equal(
        'rgb(255, 255, 255)',
      );
      expect(element.toSVG()).to.contain('#008080');
    } finally {
      await emulateMedia({});
    }
  });
});

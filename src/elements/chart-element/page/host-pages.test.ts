import { expect, fixtureSync, nextFrame } from '@open-wc/testing';
import {
  chart,
  CSV,
  forEachTag,
  markupOf,
  record,
  svgOf,
  titleOf,
} from '../../../../test/charts.js';

const TITLED = `data="${CSV}" title="Fruit"`;
const sizeOf = (text) => Number(text.getAttribute('font-size'));

async function until(isSo) {
  while (!isSo()) await nextFrame();
}

async function within(attributes, tag, own = TITLED) {
  const parent = fixtureSync(`<div ${attributes}>${markupOf(tag, own)}</div>`);
  await parent.firstElementChild.updateComplete;
  return parent.firstElementChild;
}

forEachTag('in a page', (tag) => {
  afterEach(() => document.documentElement.style.removeProperty('font-size'));

  it('stays within max-height, and grows again without it', async () => {
    const element = await chart(tag, `${TITLED} table-button`);
    const natural = element.offsetHeight;
    const most = natural - 12;
    const fits = () => element.scrollHeight <= most + 1;
    element.style.maxHeight = `${most}px`;
    await until(fits);
    element.style.maxHeight = '';
    await until(() => element.offsetHeight === natural);
  });

  it('stays within a max-height in percent', async () => {
    const element = await within(
      'style="height: 120px"',
      tag,
      `${TITLED} style="max-height: 50%"`,
    );
    await until(() => element.scrollHeight <= 61);
  });

  it('follows a background that fades', async () => {
    const element = await within(
      'style="background: #fff; transition: background-color 50ms"',
      tag,
      `${TITLED} fig-fill-color="#80808001"`,
    );
    const renders = record(element, 'chart-render');
    element.parentElement.style.background = '#111';
    await until(() => renders.length && element.toSVG().includes('#111111'));
  });

  it('follows the root font size, but keeps a size that was given', async () => {
    const element = await within(
      'style="font-size: 16px"',
      tag,
      `${TITLED} caption="Source" caption-font-size="11"`,
    );
    const usual = sizeOf(titleOf(element));
    document.documentElement.style.fontSize = '200%';
    await until(() => sizeOf(titleOf(element)) === 2 * usual);
    expect(
      sizeOf(element.shadowRoot.querySelector('[part=caption] text')),
    ).to.equal(11);
    document.documentElement.style.fontSize = '62.5%';
    await until(() => sizeOf(titleOf(element)) === usual);
  });

  it('takes any CSS length', async () => {
    const element = await within(
      'style="font-size: 20px; container-type: inline-size; width: 500px"',
      tag,
    );
    const lengths = {
      '150%': 30,
      'calc(100% + 2.5px)': 22.5,
      '0.25in': 24,
      '4cqw': 20,
      '3vw': 0.03 * innerWidth,
      larger: 24,
    };
    for (const [length, pixels] of Object.entries(lengths)) {
      element.style.setProperty('--nickel-title-font-size', length);
      await element.updateComplete;
      expect(sizeOf(titleOf(element)), length).to.be.closeTo(pixels, 0.01);
    }
  });

  it('takes any font name', async () => {
    const element = await chart(
      tag,
      `${TITLED} font="Source Sans 3, 3270, M+ 1p, 'A, B', serif"`,
    );
    expect(getComputedStyle(titleOf(element)).fontFamily).to.equal(
      '"Source Sans 3", "3270", "M+ 1p", "A, B", serif',
    );
  });

  it('follows a change of lang, however odd', async () => {
    const element = await within(
      'lang="en"',
      tag,
      'data="fruit,sold\nApple,1234.5\nPear,1" table-button',
    );
    const button = element.shadowRoot.querySelector('[part=table-button]');
    for (const [lang, words] of [
      ['de_DE.UTF-8', 'Daten anzeigen'],
      ['pt-PT-ao90', 'Mostrar os dados'],
      ['?', 'Show the data'],
    ]) {
      element.parentElement.lang = lang;
      await until(() => button.textContent === words);
    }
  });

  it('starts its headings and its legend at the right of a right-to-left page', async () => {
    const element = await within('dir="rtl" style="width: 600px"', tag);
    const { right } = svgOf(element).getBoundingClientRect();
    expect(titleOf(element).getBoundingClientRect().right).to.be.closeTo(
      right,
      20,
    );
    if (tag === 'sun-burst') return;
    const [first, second] = element.shadowRoot.querySelectorAll(
      '[part=legend-entry]',
    );
    const leftOf = (one) => one.getBoundingClientRect().left;
    expect(leftOf(first)).to.be.above(leftOf(second));
    expect(leftOf(first.firstElementChild)).to.be.above(
      leftOf(first.querySelector('text')),
    );
  });
});

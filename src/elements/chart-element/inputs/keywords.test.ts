import { expect, fixtureSync, nextFrame, oneEvent } from '@open-wc/testing';
import {
  chart,
  CSV,
  forEachTag,
  markupOf,
  record,
  ROWS,
  svgOf,
  titleOf,
} from '../../../../test/charts.js';
import { registerTheme } from '../../../core/keywords/themes.js';

const titled = (tag, attributes = '', children = '') =>
  chart(tag, `data="${CSV}" title="Fruit" ${attributes}`, children);
const titleColor = (element) => titleOf(element).getAttribute('fill');

/** Nothing asks the chart to look: it has to notice by itself. */
async function afterChange(element, change) {
  await nextFrame();
  await nextFrame();
  change();
  await oneEvent(element, 'chart-render');
}

forEachTag('keywords', (tag) => {
  it('takes property, attribute, slotted JSON, CSS, theme and default in that order', async () => {
    const element = await titled(
      tag,
      `title-font-color="#000002" style="color: #000006; --nickel-title-font-color: #000004" theme='{"title_font_color": "#000005"}'`,
      '<script type="application/json">{"titleFontColor": "#000003"}</script>',
    );
    const steps = [
      () => (element.titleFontColor = '#000001'),
      () => (element.titleFontColor = undefined),
      () => element.removeAttribute('title-font-color'),
      () => element.replaceChildren(),
      () => element.style.removeProperty('--nickel-title-font-color'),
      () => element.removeAttribute('theme'),
    ];
    for (const [index, step] of steps.entries()) {
      step();
      await element.updateComplete;
      expect(titleColor(element)).to.equal(`#00000${index + 1}`);
    }
  });

  it('takes many keywords in options, and an attribute in any spelling', async () => {
    const element = await titled(
      tag,
      'titlefontcolor="red" title_font_size="30"',
    );
    expect(titleColor(element)).to.equal('#ff0000');
    expect(element.titleFontSize).to.equal(30);
    element.options = { 'title-font-color': 'blue', title: 'Other' };
    await element.updateComplete;
    expect([titleColor(element), titleOf(element).textContent]).to.deep.equal([
      '#0000ff',
      'Other',
    ]);
  });

  it("warns of an unknown name, but not of HTML's or a framework's", async () => {
    const element = await titled(
      tag,
      'id="a" class="b" aria-hidden="false" _ngcontent-c1 data-v-12 ng-reflect-x="1" titel-font-size="3"',
    );
    expect(element.warnings).to.have.length(1);
    expect(element.warnings[0]).to.match(/titel-font-size.*title_font_size/);
  });

  it('has no title after null or undefined', async () => {
    const element = await chart(tag);
    for (const nothing of [null, undefined]) {
      element.title = 'Fruit';
      await element.updateComplete;
      expect(titleOf(element).textContent).to.equal('Fruit');
      element.title = nothing;
      await element.updateComplete;
      expect(titleOf(element)).to.be.null;
      expect(element.title).to.equal('');
    }
  });

  it('repaints when a class is toggled on an ancestor', async () => {
    const parent = fixtureSync(
      `<div><style>.brand { --nickel-title-font-color: crimson; --nickel-colors: #010203, teal, gold }</style><p>${markupOf(tag, `data="${CSV}" title="Fruit"`)}</p></div>`,
    );
    const element = parent.querySelector(tag);
    await element.updateComplete;
    await afterChange(element, () => parent.classList.add('brand'));
    expect(titleColor(element)).to.equal('#dc143c');
    expect(svgOf(element).innerHTML).to.contain('#010203');
    await afterChange(element, () => parent.classList.remove('brand'));
    expect(svgOf(element).innerHTML).not.to.contain('#010203');
  });

  it('gives the picture’s parts the page’s colour as currentColor', async () => {
    const element = fixtureSync(
      `<waffle-chart values="3,1" title="T" style="color: rgb(0, 0, 128)"></waffle-chart>`,
    );
    const colorOfPart = () =>
      getComputedStyle(element.shadowRoot.querySelector('svg [part=title]'))
        .color;
    await element.updateComplete;
    expect(colorOfPart()).to.equal('rgb(0, 0, 128)');
    element.style.color = 'rgb(96, 0, 0)';
    await element.updateComplete;
    expect(colorOfPart()).to.equal('rgb(96, 0, 0)');
  });

  it('follows var(), light-dark(), currentColor and the inherited colour', async () => {
    const element = await titled(
      tag,
      'title-font-color="var(--brand, light-dark(#111, oklch(1 0 0)))"',
    );
    const { style } = element.parentElement;
    expect(titleColor(element)).to.equal('#111111');
    await afterChange(element, () => (style.colorScheme = 'dark'));
    expect(titleColor(element)).to.equal('#ffffff');
    await afterChange(element, () =>
      style.setProperty('--brand', 'currentColor'),
    );
    await afterChange(element, () => (style.color = 'navy'));
    expect(titleColor(element)).to.equal('#000080');
    expect(element.toSVG()).not.to.match(/var\(|currentcolor/i);
  });

  it('reads em and calc() against the element', async () => {
    const element = await titled(
      tag,
      'style="font-size: 10px; --nickel-title-font-size: calc(2em + 3px)"',
    );
    expect(getComputedStyle(titleOf(element)).fontSize).to.equal('23px');
  });

  it('takes up a theme that is registered later', async () => {
    const element = await titled(tag, `theme="late-${tag}"`);
    expect(element.error.message).to.contain('registerTheme');
    await afterChange(element, () =>
      registerTheme(`late-${tag}`, { title_font_color: 'teal' }),
    );
    expect(titleColor(element)).to.equal('#008080');
  });

  it('draws once for many changes, not at all for none, and leaves its own markup alone', async () => {
    const element = await titled(tag);
    const markup = element.outerHTML;
    const renders = record(element, 'chart-render');
    Object.assign(element, { data: ROWS, titleFontSize: 20, caption: 'Note' });
    await element.updateComplete;
    await nextFrame();
    await nextFrame();
    await element.updateComplete;
    expect(renders).to.have.length(1);
    expect(element.outerHTML).to.equal(markup);
  });

  it('keeps properties that were set before the upgrade', async () => {
    const template = document.createElement('template');
    template.innerHTML = markupOf(tag);
    const element = template.content.firstElementChild;
    Object.assign(element, {
      data: ROWS,
      titleFontColor: 'red',
      options: { title: 'Early' },
    });
    fixtureSync('<div></div>').append(element);
    await element.updateComplete;
    expect([titleColor(element), titleOf(element).textContent]).to.deep.equal([
      '#ff0000',
      'Early',
    ]);
  });
});

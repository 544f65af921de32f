import { expect } from '@open-wc/testing';
import {
  chart,
  forEachTag,
  record,
  spokenTable,
  svgOf,
  tooltipOf,
} from '../../../../test/charts.js';
import {
  click,
  moveMouse,
  pointIn,
  press,
  tap,
} from '../../../../test/commands.js';

/** Where the first mark is on screen, going by the keyboard's ring around it. */
async function firstMark(element) {
  element.focus();
  await press('ArrowRight');
  const point = pointIn(element.shadowRoot.querySelector('[part=focus-ring]'));
  const text = tooltipOf(element).textContent;
  element.blur();
  // The middle of the box around a wide wedge is its hole.
  const box = svgOf(element).getBoundingClientRect();
  return {
    text,
    point:
      element.localName === 'sun-burst'
        ? { ...point, x: point.x + box.width / 8 }
        : point,
  };
}

forEachTag('reading', (tag) => {
  afterEach(() => moveMouse({ x: 790, y: 590 }));

  it('has a name, a summary, one tab stop and a data table', async () => {
    const element = await chart(tag);
    element.title = 'Fruit sold';
    await element.updateComplete;
    const table = await spokenTable(element);
    const stops = element.shadowRoot.querySelectorAll('[tabindex]');
    expect([...stops].map((stop) => stop.ariaLabel)).to.deep.equal([
      'Fruit sold',
    ]);
    expect(svgOf(element).ariaLabel).to.have.length.above(15);
    expect(table.textContent).to.match(/Pear.*16/);
    expect(svgOf(element).closest('[title]').title).to.equal('');
  });

  it('steps through the marks, speaks them, selects and backs out by keyboard', async () => {
    const element = await chart(tag);
    const selected = record(document, 'chart-select');
    const spoken = () =>
      element.shadowRoot.querySelector('[aria-live]').textContent;
    element.focus();
    await press('ArrowRight');
    expect(spoken()).to.contain('Apple');
    await press('ArrowRight');
    expect(spoken()).to.contain('Pear');
    expect(tooltipOf(element).textContent).to.match(/Pear.*16/);
    await press('Enter');
    expect(JSON.stringify(selected)).to.contain('Pear');
    await press('Escape');
    expect(tooltipOf(element).hidden).to.equal(true);
  });

  for (const style of ['', 'transform: scale(0.5)', 'zoom: 1.2']) {
    it(`hits the mark under the pointer${style && ` inside ${style}`}, with no new drawing`, async () => {
      const element = await chart(tag);
      element.parentElement.style.cssText += `; overflow: hidden; ${style}`;
      await element.updateComplete;
      const { point, text } = await firstMark(element);
      const [hovers, renders] = ['chart-hover', 'chart-render'].map((type) =>
        record(element, type),
      );
      await moveMouse(point);
      const tooltip = tooltipOf(element);
      expect(tooltip.textContent).to.equal(text);
      expect(tooltip.matches(':popover-open')).to.equal(true);
      const near = pointIn(tooltip);
      expect(Math.hypot(near.x - point.x, near.y - point.y)).to.be.below(140);
      expect(JSON.stringify(hovers)).to.contain('Apple');
      expect(renders).to.be.empty;
      await moveMouse({ x: 790, y: 590 });
      expect(tooltip.hidden).to.equal(true);
    });
  }

  it('selects by click and by tap, and a tap leaves its tooltip up', async () => {
    const element = await chart(tag);
    const { point, text } = await firstMark(element);
    const selected = record(element, 'chart-select');
    await click(point);
    await moveMouse({ x: 790, y: 590 });
    await tap(point);
    expect(selected).to.have.length(2);
    expect(tooltipOf(element).textContent).to.equal(text);
  });
});

import { expect, fixtureSync } from '@open-wc/testing';
import {
  click,
  drag,
  holding,
  moveMouse,
  pointIn,
  press,
  swipe,
  tap,
  wheel,
} from '../../../test/commands.js';
import { FiveCentPlot } from './index.js';

const ROWS = [10, 30, 50, 70, 90].flatMap((x) => [
  { x, y: x, team: 'a' },
  { x, y: 100 - x / 2, team: 'b' },
]);

/** Both axes run from 0 to 100. */
async function plot(keywords = {}) {
  const element = new FiveCentPlot();
  const limits = { xmin: 0, xmax: 100, ymin: 0, ymax: 100 };
  element.options = {
    data: ROWS,
    x: 'x',
    y: 'y',
    legend: 'team',
    ax_size: [200, 200],
    ...limits,
    ...keywords,
  };
  fixtureSync('<div></div>').append(element);
  await element.updateComplete;
  return element;
}

const svgOf = (element) => element.shadowRoot.querySelector('.stage > svg');
const panelsOf = (element) =>
  element.marks.filter((mark) => mark.type === 'panel');
const seriesOf = (element) =>
  element.marks
    .filter((mark) => mark.type === 'series')
    .map((mark) => mark.series);

/** A point of the first panel, in percent from its bottom left. */
function at(element, across, up) {
  const { x, y, width, height } = panelsOf(element)[0];
  return pointIn(svgOf(element), {
    x: x + (width * across) / 100,
    y: y + height * (1 - up / 100),
  });
}

async function expectRanges(element, expected, panel = 0) {
  await element.updateComplete;
  const { xDomain, yDomain } = panelsOf(element)[panel];
  [...xDomain, ...yDomain].forEach((end, index) =>
    expect(end).to.be.closeTo(expected[index], 1),
  );
}

const WHOLE = [0, 100, 0, 100];

describe('<five-cent-plot> zoom', () => {
  it('zooms to a dragged box, tells the page, and resets on a double click', async () => {
    const element = await plot();
    const zooms = [];
    element.addEventListener('chart-zoom', (event) => zooms.push(event.detail));
    await drag(at(element, 20, 80), at(element, 60, 50));
    await expectRanges(element, [20, 60, 50, 80]);
    expect(zooms).to.have.length(1);
    await click(at(element, 50, 50), 2);
    await expectRanges(element, WHOLE);
  });

  it('zooms one axis on a flat drag', async () => {
    const element = await plot();
    await drag(at(element, 20, 50), at(element, 60, 51));
    await expectRanges(element, [20, 60, 0, 100]);
  });

  it('pans on Shift-drag, and shared axes move together', async () => {
    const element = await plot({ col: 'team' });
    await holding('Shift', () =>
      drag(at(element, 50, 50), at(element, 70, 40)),
    );
    await expectRanges(element, [-20, 80, 10, 110], 1);
  });

  it('closes the tooltip when the wheel zooms, until the pointer moves', async () => {
    const element = await plot({ lines: false });
    const isOpen = () =>
      !element.shadowRoot.querySelector('[part=tooltip]').hidden;
    await moveMouse(at(element, 50, 50));
    expect(isOpen()).to.equal(true);
    await holding('Control', () => wheel(at(element, 50, 50), -100));
    await element.updateComplete;
    expect(isOpen()).to.equal(false);
    await moveMouse(at(element, 51, 50));
    expect(isOpen()).to.equal(true);
  });

  it('zooms about the pointer on Ctrl-wheel, and leaves a plain wheel to the page', async () => {
    const element = await plot();
    await wheel(at(element, 10, 10), -100);
    await expectRanges(element, WHOLE);
    await holding('Control', () => wheel(at(element, 10, 10), -100));
    await expectRanges(element, [3.3, 70, 3.3, 70]);
  });

  it('zooms on a pinch, pans with two fingers, and resets on a double tap', async () => {
    const element = await plot();
    const finger = (from, to) => ({
      from: at(element, from, 50),
      to: at(element, to, 50),
    });
    await swipe(finger(30, 10), finger(70, 90));
    await expectRanges(element, [25, 75, 25, 75]);
    await swipe(finger(30, 50), finger(70, 90));
    await expectRanges(element, [15, 65, 25, 75]);
    // Real taps can't be sent quickly enough on a busy machine.
    const { x: clientX, y: clientY } = at(element, 50, 50);
    for (const type of [
      'pointerdown',
      'pointerup',
      'pointerdown',
      'pointerup',
    ]) {
      const init = {
        clientX,
        clientY,
        pointerType: 'touch',
        isPrimary: true,
        bubbles: true,
      };
      svgOf(element).dispatchEvent(new PointerEvent(type, init));
    }
    await expectRanges(element, WHOLE);
  });

  it('zooms, pans and resets by keyboard', async () => {
    const element = await plot();
    element.focus();
    await press('+');
    await expectRanges(element, [16.7, 83.3, 16.7, 83.3]);
    await holding('Shift', () => press('ArrowRight'));
    await expectRanges(element, [25, 91.7, 16.7, 83.3]);
    await press('Escape');
    await expectRanges(element, WHOLE);
  });

  it('does nothing with zoom off', async () => {
    const element = await plot({ zoom: false });
    await drag(at(element, 20, 80), at(element, 60, 50));
    await expectRanges(element, WHOLE);
  });

  it("has a toolbar, whose box zoom takes one finger's drag", async () => {
    const element = await plot({ toolbar: true });
    const button = (label) =>
      element.shadowRoot.querySelector(`button[aria-label="${label}"]`);
    await click(pointIn(button('Zoom in')));
    await expectRanges(element, [16.7, 83.3, 16.7, 83.3]);
    await click(pointIn(button('Reset')));
    await tap(pointIn(button('Box zoom')));
    await element.updateComplete;
    expect(button('Box zoom').ariaPressed).to.equal('true');
    await swipe({ from: at(element, 20, 80), to: at(element, 60, 50) });
    await expectRanges(element, [20, 60, 50, 80]);
  });
});

describe('<five-cent-plot> legend', () => {
  const entryOf = (element, index) =>
    element.shadowRoot.querySelectorAll('[part=legend-entry]')[index];

  it('hides and shows a series by click, tap and Enter', async () => {
    const element = await plot();
    await click(pointIn(entryOf(element, 0)));
    expect(seriesOf(element)).to.deep.equal(['b']);
    await moveMouse({ x: 790, y: 590 });
    await tap(pointIn(entryOf(element, 0)));
    expect(seriesOf(element)).to.deep.equal(['a', 'b']);
    element.focus();
    await press('End', 'Enter');
    expect(seriesOf(element)).to.deep.equal(['a']);
  });

  it('keeps the zoom and a hidden series when a row is added', async () => {
    const element = await plot();
    await drag(at(element, 20, 80), at(element, 60, 50));
    await click(pointIn(entryOf(element, 0)));
    element.data = [...ROWS, { x: 95, y: 5, team: 'a' }];
    await expectRanges(element, [20, 60, 50, 80]);
    expect(seriesOf(element)).to.deep.equal(['b']);
  });
});

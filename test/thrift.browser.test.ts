// What a chart must not do: read its data twice, work while idle, or outlive its removal.
import { aTimeout, expect, fixtureSync, nextFrame } from '@open-wc/testing';
import {
  chart,
  CSV,
  FiveCentPlot,
  forEachTag,
  markupOf,
  record,
  ROWS,
  spokenTable,
  svgOf,
  tooltipOf,
} from './charts.js';
import {
  canInspect,
  collectGarbage,
  moveMouse,
  pointIn,
  press,
  workCounts,
} from './commands.js';
import { until } from './until.js';

async function restyleAndResize(element) {
  const before = svgOf(element).innerHTML;
  element.colors = ['teal', 'gold', 'plum'];
  element.style.setProperty('--nickel-font-color', 'navy');
  await element.updateComplete;
  const recolored = svgOf(element).innerHTML;
  element.parentElement.style.width = '330px';
  await element.updateComplete;
  expect(new Set([before, recolored, svgOf(element).innerHTML]).size).to.equal(
    3,
  );
}

async function comeToRest() {
  for (let frame = 0; frame < 5; frame++) await nextFrame();
  await aTimeout(200);
}

/** Runs an action with some methods of an object watched, and gives the names of those that were called. */
async function callsDuring(target, names, action) {
  const calls = [];
  const originals = names.map((name) => target[name]);
  names.forEach((name, at) => {
    target[name] = (...parameters) => {
      calls.push(name);
      return originals[at].apply(target, parameters);
    };
  });
  try {
    await action();
  } finally {
    names.forEach((name, at) => (target[name] = originals[at]));
  }
  return calls;
}

forEachTag('thrift', (tag) => {
  it('reads no data again for a change of colour or size', async () => {
    let reads = 0;
    const element = await chart(tag, '');
    element.data = ROWS.map(({ fruit, sold }) => ({
      fruit,
      get sold() {
        reads++;
        return sold;
      },
    }));
    await element.updateComplete;
    expect(reads).to.be.above(0);
    reads = 0;
    await restyleAndResize(element);
    expect(reads).to.equal(0);
  });

  it("keeps the screen reader's table until the data changes", async () => {
    const element = await chart(tag, '');
    element.data = ROWS;
    await element.updateComplete;
    const table = await spokenTable(element);
    await restyleAndResize(element);
    element.focus();
    expect((await spokenTable(element)) === table).to.equal(true);
    element.data = ROWS.map((row) => ({ ...row, fruit: `${row.fruit}!` }));
    const next = await spokenTable(element, `${ROWS[0].fruit}!`);
    expect(next === table).to.equal(false);
  });

  it('builds every table after the picture, past a chart that has gone', async () => {
    const markup = markupOf(tag, `data="${CSV}"`).repeat(3);
    const charts = [...fixtureSync(`<div>${markup}</div>`).children];
    await Promise.all(charts.map((one) => one.updateComplete));
    expect(
      charts.some((one) => one.shadowRoot.querySelector('table')),
    ).to.equal(false);
    charts.shift().remove();
    for (const one of charts) await spokenTable(one, 'Pear');
  });

  it('lays out a page of 100 as often as a page of a few', async function () {
    if (!canInspect) this.skip();
    await chart(tag);
    const page = fixtureSync('<div style="width: 300px"></div>');
    const layoutsOf = async (change) => {
      const before = await workCounts();
      change();
      await Promise.all([...page.children].map((one) => one.updateComplete));
      return (await workCounts()).LayoutCount - before.LayoutCount;
    };
    const markup = markupOf(tag, `data="${CSV}"`).repeat(100);
    expect(await layoutsOf(() => (page.innerHTML = markup))).to.be.within(
      1,
      10,
    );
    expect(await layoutsOf(() => (page.style.width = '250px'))).to.be.within(
      1,
      10,
    );
    expect(page.lastElementChild.marks).not.to.be.empty;
  });

  it('makes its tooltip for the first reader, and shows it at once', async () => {
    const element = await chart(tag);
    expect(tooltipOf(element)).to.equal(null);
    element.focus();
    await press('ArrowRight');
    expect(tooltipOf(element).hidden).to.equal(false);
  });

  it('still follows the page when a chart beside it is removed', async () => {
    const element = await chart(tag);
    const other = element.cloneNode(true);
    element.after(other);
    await other.updateComplete;
    other.remove();
    const drawings = record(element, 'chart-render');
    element.parentElement.lang = 'de';
    await until(() => drawings.length);
    expect(element.error).to.equal(null);
  });

  it('does no work while idle', async () => {
    const element = await chart(tag);
    await spokenTable(element);
    await comeToRest();
    const wait = setTimeout.bind(window);
    const idle = () => new Promise((resolve) => wait(resolve, 300));
    const timers = [
      'requestAnimationFrame',
      'setTimeout',
      'setInterval',
      'getComputedStyle',
    ];
    expect(await callsDuring(window, timers, idle)).to.deep.equal([]);
    expect(await callsDuring(element, ['requestUpdate'], idle)).to.deep.equal(
      [],
    );
    expect(element.shadowRoot.getAnimations()).to.deep.equal([]);
  });

  it('can be collected once it is removed, even from under the reader', async function () {
    if (!canInspect) this.skip();
    const removed = await (async () => {
      const element = await chart(tag);
      element.focus();
      await press('ArrowRight');
      await moveMouse(pointIn(svgOf(element)));
      element.remove();
      return new WeakRef(element);
    })();
    // The browser itself remembers where the pointer and the focus last were.
    fixtureSync('<input>').focus();
    await moveMouse({ x: 790, y: 590 });
    await comeToRest();
    await collectGarbage();
    expect(removed.deref() === undefined).to.equal(true);
  });

  it('hears nothing once it is removed', async () => {
    const element = await chart(tag);
    await comeToRest();
    element.remove();
    await comeToRest();
    const calls = await callsDuring(element, ['requestUpdate'], async () => {
      element.append(' ');
      for (const type of ['resize', 'beforeprint', 'afterprint'])
        window.dispatchEvent(new Event(type));
      document.fonts.dispatchEvent(new Event('loadingdone'));
      await comeToRest();
    });
    expect(calls).to.deep.equal([]);
  });

  it('cancels its request when it is removed', async () => {
    const { fetch } = window;
    try {
      const asked = new Promise((resolve) => {
        window.fetch = (_, { signal }) => {
          resolve(signal);
          return new Promise((_, reject) => (signal.onabort = reject));
        };
      });
      const element = fixtureSync(markupOf(tag, 'src="slow.csv"'));
      const errors = record(element, 'chart-error');
      const signal = await asked;
      expect(signal.aborted).to.equal(false);
      element.remove();
      await nextFrame();
      expect(signal.aborted).to.equal(true);
      expect(errors).to.deep.equal([]);
    } finally {
      window.fetch = fetch;
    }
  });
});

it('a plot takes a pinch that is the first thing it hears', async () => {
  const element = await chart('five-cent-plot');
  const { x: clientX, y: clientY } = pointIn(svgOf(element));
  const pinch = new WheelEvent('wheel', {
    clientX,
    clientY,
    deltaY: -60,
    ctrlKey: true,
    bubbles: true,
    cancelable: true,
    composed: true,
  });
  svgOf(element).dispatchEvent(pinch);
  await element.updateComplete;
  expect(pinch.defaultPrevented).to.equal(true);
  expect(element.view.y).to.have.length(2);
});

describe('a change of colour or size computes no statistics again', () => {
  // A typed column is used in place, so a change behind the chart's back shows in whatever is computed later.
  for (const [keywords, statistic] of [
    [{ kind: 'hist', x: 'y' }, 'bin'],
    [{ kind: 'boxplot', y: 'y' }, 'box'],
    [{ x: 'x', y: 'y', fit: 1 }, 'fit'],
  ]) {
    it(`for a ${statistic}`, async () => {
      const x = Float64Array.of(1, 2, 3, 4, 5, 6, 7);
      const y = Float64Array.of(0, 1, 2, 3, 5, 8, 20);
      const element = new FiveCentPlot();
      element.options = { data: { x, y }, ...keywords };
      fixtureSync('<div style="width: 600px"></div>').append(element);
      await element.updateComplete;
      const figures = () =>
        element.marks
          .filter(({ type }) => type === statistic)
          .map((mark) => ({ ...mark, color: '' }));
      const before = figures();
      y.fill(15, 1, 6);
      await restyleAndResize(element);
      expect(figures()).to.deep.equal(before);

      element.data = { x, y };
      await element.updateComplete;
      expect(figures()).not.to.deep.equal(before);
    });
  }
});

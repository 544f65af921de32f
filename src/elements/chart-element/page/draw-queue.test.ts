import {
  aTimeout,
  expect,
  fixtureSync,
  nextFrame,
  oneEvent,
} from '@open-wc/testing';
import { CSV, markupOf, record, svgOf } from '../../../../test/charts.js';

import { until } from '../../../../test/until.js';

const GAP = '<div style="height: 5000px"></div>';
const waffle = (attributes = `data="${CSV}"`) =>
  markupOf('waffle-chart', attributes);
const isDrawn = (chart) => Boolean(svgOf(chart));

function busyFor(milliseconds) {
  const end = performance.now() + milliseconds;
  while (performance.now() < end);
}

function page(markup) {
  return [
    ...fixtureSync(`<div>${markup}</div>`).querySelectorAll('waffle-chart'),
  ];
}

describe('the charts of a page', () => {
  afterEach(() => scrollTo(0, 0));

  it('draw first if they are in view, and later if not', async () => {
    const [above, inView] = page(
      `<div style="position: absolute; top: 6000px; width: 300px">${waffle()}</div>${waffle()}`,
    );
    await oneEvent(inView, 'chart-render');
    expect(isDrawn(above)).to.equal(false);
    await oneEvent(above, 'chart-render');
    expect(isDrawn(above)).to.equal(true);
  });

  for (const [how, ask] of Object.entries({
    'updateComplete is awaited': (chart) => chart.updateComplete,
    'their marks are read': (chart) => expect(chart.marks).to.have.length(3),
    'they are exported': (chart) => expect(chart.toCSV()).to.include('Apple'),
    'the page is printed': () => {
      dispatchEvent(new Event('beforeprint'));
      dispatchEvent(new Event('afterprint'));
    },
  })) {
    it(`draw at once when ${how}`, async () => {
      const [first, far] = page(waffle() + GAP + waffle());
      await oneEvent(first, 'chart-render');
      let hasTaskPassed = false;
      setTimeout(() => (hasTaskPassed = true));
      await ask(far);
      expect([isDrawn(far), hasTaskPassed]).to.eql([true, false]);
    });
  }

  it('let other tasks run between them', async () => {
    const charts = page(
      `<div style="display: grid; grid-template-columns: repeat(20, 40px); grid-auto-rows: 20px">${waffle().repeat(300)}</div>`,
    );
    const renders = record(charts[0].parentNode, 'chart-render');
    await oneEvent(charts[0], 'chart-render');
    await aTimeout(0);
    expect(renders.length).to.be.within(1, 299);
    await Promise.all(charts.map((chart) => chart.updateComplete));
    expect(charts.every(isDrawn)).to.equal(true);
  });

  it('share one slice, where each is changed by a listener of its own', async () => {
    const charts = page(
      `<div style="display: grid; grid-template-columns: repeat(20, 40px); grid-auto-rows: 20px">${waffle().repeat(20)}</div>`,
    );
    await Promise.all(charts.map((chart) => chart.updateComplete));
    const parent = charts[0].parentNode;
    parent.addEventListener('chart-render', () => busyFor(10));
    const renders = record(parent, 'chart-render');
    for (const chart of charts) requestAnimationFrame(() => (chart.rows = 2));
    const inOneFrame = await new Promise((resolve) =>
      requestAnimationFrame(() => resolve(renders.length)),
    );
    expect(inOneFrame).to.be.at.most(3);
    await until(() => renders.length === charts.length);
  });

  it('all get drawn, though they change on every frame', async () => {
    const charts = page(
      `<div style="display: grid; grid-template-columns: repeat(20, 40px); grid-auto-rows: 20px">${waffle().repeat(60)}</div>`,
    );
    let rows = 0;
    await until(() => {
      rows++;
      for (const chart of charts) chart.rows = 2 + (rows % 5);
      return charts.every(isDrawn);
    });
    expect(charts.map(({ marks }) => marks.length)).to.eql(Array(60).fill(3));
  });

  it('break off a long layout, and take it up again with its data read', async () => {
    const parent = fixtureSync(
      '<div style="display: grid; grid-template-columns: repeat(3, 250px); grid-auto-rows: 20px"></div>',
    );
    const alone = document.createElement('five-cent-plot');
    const keywords = { x: 'a', y: 'b', title: 'Slow' };
    alone.options = {
      ...keywords,
      data: [
        { a: 1, b: 5 },
        { a: 2, b: 7 },
      ],
    };
    parent.append(alone);
    await alone.updateComplete;
    const steps = [];
    const slowRow = {
      a: 2,
      get b() {
        steps.push('read');
        queueMicrotask(() => steps.push('break'));
        busyFor(20);
        return 7;
      },
    };
    const charts = Array.from({ length: 12 }, (_, at) =>
      Object.assign(document.createElement('five-cent-plot'), {
        options: {
          ...keywords,
          data: [{ a: 1, b: 5 }, at ? { a: 2, b: 7 } : slowRow],
        },
      }),
    );
    charts[0].addEventListener('chart-render', () => steps.push('drawn'));
    parent.append(...charts);
    await oneEvent(charts.at(-1), 'chart-render');
    expect(steps).to.eql(['read', 'break', 'drawn']);
    expect(charts[0].toSVG()).to.equal(alone.toSVG());
  });

  it('show a change of style that comes while they wait', async () => {
    const charts = page(
      `<div style="display: grid; grid-template-columns: repeat(20, 40px); grid-auto-rows: 20px">${waffle().repeat(200)}</div>`,
    );
    await oneEvent(charts[0], 'chart-render');
    charts[0].parentNode.style.setProperty('--nickel-colors', '#010203');
    await until(() =>
      charts.every((one) => svgOf(one)?.innerHTML.includes('#010203')),
    );
  });
});

describe('a lazy chart', () => {
  const realFetch = window.fetch;
  let fetches;
  beforeEach(() => {
    fetches = 0;
    window.fetch = async () => (fetches++, new Response(CSV));
  });
  afterEach(() => {
    window.fetch = realFetch;
    scrollTo(0, 0);
  });

  async function farChart(name) {
    const [near, far] = page(
      waffle() + GAP + waffle(`src="/${name}.csv" loading="lazy"`),
    );
    await near.updateComplete;
    await aTimeout(400);
    await nextFrame();
    expect([fetches, far.marks]).to.eql([0, []]);
    return far;
  }

  it('fetches its file once the reader comes near', async () => {
    const chart = await farChart('scrolled');
    chart.scrollIntoView();
    await oneEvent(chart, 'chart-render');
    expect([fetches, chart.marks.length]).to.eql([1, 3]);
  });

  it('fetches it at once for updateComplete', async () => {
    const chart = await farChart('awaited');
    await chart.updateComplete;
    expect([fetches, chart.marks.length]).to.eql([1, 3]);
  });
});

describe('a chart from a server, whose data became text', () => {
  it('shows no error while its framework has yet to set the property', async () => {
    const [chart] = page(waffle('data="[object Object]"'));
    const errors = record(chart, 'chart-error');
    await aTimeout(50);
    chart.data = CSV;
    await oneEvent(chart, 'chart-render');
    expect([errors, chart.marks.length]).to.eql([[], 3]);
  });
});

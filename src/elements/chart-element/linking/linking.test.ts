import { expect, fixtureSync, nextFrame } from '@open-wc/testing';
import { record, svgOf, tooltipOf } from '../../../../test/charts.js';
import {
  click,
  drag,
  holding,
  moveMouse,
  pointIn,
  press,
  tap,
} from '../../../../test/commands.js';

const CSV = `year,fruit,code,sold
2021,Apple,a/1,30
2021,Pear,p 2,16
2021,Plum,u,4
2022,Apple,a/1,20
2022,Pear,p 2,10
2022,Plum,u,8
2023,Apple,a/1,25
2023,Pear,p 2,12
2023,Plum,u,6`;
const APPLES = [0, 3, 6];
const PEARS = [1, 4, 7];

/** Each draws a mark for each fruit, Apple first. */
const BY_FRUIT = {
  'sun-burst': 'path="fruit" value="sold"',
  'waffle-chart': 'label="fruit" value="sold"',
  'bar-100': 'label="fruit" value="sold" bar="shop"',
  'five-cent-plot': 'kind="pie" x="fruit" y="sold"',
};
const DATA = CSV.split('\n')
  .map((line, at) => `${line},${at ? 'Market' : 'shop'}`)
  .join('\n');
const LINES = 'x="year" y="sold" legend="fruit"';

const markup = (tag, attributes) =>
  `<${tag} data="${DATA}" ${attributes}></${tag}>`;
const byFruit = (tag, attributes = '') =>
  markup(tag, `${BY_FRUIT[tag]} ${attributes}`);
const plot = (attributes) => markup('five-cent-plot', attributes);

async function page(...charts) {
  const parent = fixtureSync(
    `<div style="display: grid; grid-template-columns: 380px 380px">${charts.join('')}</div>`,
  );
  const elements = [...parent.children];
  await settled(elements);
  for (const { error } of elements) expect(error).to.equal(null);
  return elements;
}

async function settled(elements) {
  for (const element of [...elements, ...elements])
    await element.updateComplete;
}

const nameOf = (mark) => mark.name ?? mark.label ?? mark.category;
const drawn = (element) => element.marks.filter(({ type }) => type !== 'panel');
const amounts = (element) =>
  Object.fromEntries(drawn(element).map((mark) => [nameOf(mark), mark.value]));
const panelOf = (element) => element.marks.find(({ type }) => type === 'panel');
const part = (element, name) =>
  element.shadowRoot.querySelector(`[part=${name}]`);

/** The place on the screen of a value of x and y. */
function pointAt(element, x, y) {
  const { xDomain, yDomain, ...box } = panelOf(element);
  const share = (value, [from, to]) => (value - from) / (to - from);
  return pointIn(svgOf(element), {
    x: box.x + share(x, xDomain) * box.width,
    y: box.y + (1 - share(y, yDomain)) * box.height,
  });
}

async function reachFirst(element) {
  element.focus();
  await press('ArrowRight');
}

for (const tag of Object.keys(BY_FRUIT)) {
  describe(`<${tag}> among other charts`, () => {
    it('names the rows behind a mark, in the table as given', async () => {
      const [chart] = await page(byFruit(tag, 'filter="year>2021"'));
      const [hovers, selects] = [
        record(chart, 'chart-hover'),
        record(chart, 'chart-select'),
      ];
      await reachFirst(chart);
      await press('Enter');
      expect(hovers[0].rows).to.eql([3, 6]);
      expect(selects[0].rows).to.eql([3, 6]);
      expect(chart.selection).to.eql([]);
    });

    it('answers a key before the listeners that the page added before it drew', async () => {
      const [chart] = fixtureSync(`<div>${byFruit(tag)}</div>`).children;
      const heard = [];
      chart.addEventListener('chart-select', () => heard.push('chart'));
      chart.addEventListener('keydown', (event) => {
        if (event.key === 'Enter') heard.push('page');
        event.preventDefault();
      });
      await chart.updateComplete;
      await reachFirst(chart);
      await press('Enter');
      expect(heard).to.eql(['chart', 'page']);
    });

    it('selects by keyboard, fades the rest, and filters a plot', async () => {
      const charts = await page(
        byFruit(tag, 'id="a" select="click"'),
        plot('kind="bar" x="year" y="sold" filter-by="a"'),
      );
      const [source, bars] = charts;
      const changes = record(source, 'chart-selection');
      await reachFirst(source);
      await press('Enter');
      await settled(charts);
      expect(source.selection).to.eql(APPLES);
      expect(part(source, 'unselected')).to.not.equal(null);
      expect(amounts(bars)).to.eql({ 2021: 30, 2022: 20, 2023: 25 });

      await press('Escape');
      await settled(charts);
      expect(changes.map(({ rows }) => rows)).to.eql([APPLES, []]);
      expect(part(source, 'unselected')).to.equal(null);
      expect(amounts(bars)).to.eql({ 2021: 50, 2022: 38, 2023: 43 });
    });

    it('shows a selection over the same shapes, and leaves out what is no row', async () => {
      const [chart] = await page(byFruit(tag));
      const shapes = () => [...svgOf(chart).querySelectorAll('[data-key]')];
      const [before, table] = [shapes(), chart.toCSV()];
      chart.selection = Int32Array.of(3, -1, 0, 2 ** 31 - 1, 3);
      await chart.updateComplete;
      expect(chart.selection).to.eql([0, 3]);
      expect(part(chart, 'unselected')).to.not.equal(null);
      expect(shapes()).to.have.ordered.members(before);
      expect(chart.toCSV()).to.equal(table);
    });

    it('is filtered with its colours still, until its source is removed', async () => {
      const charts = await page(
        plot(`id="a" ${LINES}`),
        byFruit(tag, 'filter-by="a"'),
      );
      const [source, chart] = charts;
      const colors = () =>
        new Map(drawn(chart).map((mark) => [nameOf(mark), mark.color]));
      const before = colors();
      for (const [rows, left] of [
        [[2, 5], { Plum: 12 }],
        [[1, 2], { Pear: 16, Plum: 4 }],
      ]) {
        source.selection = rows;
        await settled(charts);
        expect(amounts(chart)).to.eql(left);
        for (const [name, color] of colors())
          expect(color).to.equal(before.get(name));
      }
      source.remove();
      await chart.updateComplete;
      expect(amounts(chart)).to.eql({ Apple: 75, Pear: 38, Plum: 18 });
      expect(colors()).to.eql(before);
    });

    it('hides the labels of its view, and of its group', async () => {
      const charts = await page(
        byFruit(tag, 'sync="g"'),
        plot(`${LINES} sync="g"`),
      );
      const [chart, lines] = charts;
      const views = record(chart.parentNode, 'chart-view');
      lines.view = { hidden: ['Pear'] };
      await settled(charts);
      expect(amounts(chart)).to.eql({ Apple: 75, Plum: 18 });
      expect(chart.view).to.eql({ hidden: ['Pear'] });
      chart.view = null;
      await settled(charts);
      expect([chart.view, lines.view, views]).to.eql([{}, {}, []]);
      expect(drawn(lines)).to.have.length(3);
    });

    it('fills a tooltip from a template, a list or a function', async () => {
      const [chart] = await page(
        byFruit(tag, 'tooltip="<b>{fruit}</b> {sold:.1f} in {year}"'),
      );
      const shown = async () => {
        await chart.updateComplete;
        await reachFirst(chart);
        await press('Home');
        return tooltipOf(chart).textContent;
      };
      expect(await shown()).to.equal('<b>Apple</b> 75.0 in 2021 – 2023');
      chart.tooltip = ['code'];
      expect(await shown()).to.match(/code a\/1$/i);
      chart.tooltip = (mark, rows) => `${mark.value}: ${rows}`;
      expect(await shown()).to.equal('75: 0,3,6');
      chart.tooltip = () =>
        Object.assign(document.createElement('em'), { textContent: 'Own' });
      expect(await shown()).to.equal('Own');
      chart.tooltip = '{friut}';
      await chart.updateComplete;
      expect(chart.error.message).to.match(/no field \{friut\}.*"fruit"/);
    });

    it('follows a link by Enter, with its values escaped', async () => {
      const [chart] = await page(byFruit(tag, 'href="#part-{code}"'));
      await reachFirst(chart);
      await press('Enter');
      expect(location.hash).to.equal('#part-a%2F1');
      history.replaceState(null, '', location.pathname + location.search);
      expect(chart.toSVG()).to.include('<a xlink:href="#part-p%202">');
    });
  });
}

describe('a link from the data', () => {
  const linksFor = async (...cells) => {
    const [chart] = await page(
      '<five-cent-plot kind="bar" x="name" y="v" href="{url}"></five-cent-plot>',
    );
    chart.data = cells.map((url, at) => ({ name: `n${at}`, v: 1, url }));
    await chart.updateComplete;
    return [
      chart,
      [...chart.toSVG().matchAll(/<a xlink:href="([^"]*)"/g)].map(
        ([, href]) => href,
      ),
    ];
  };

  it('is only ever relative, http or https', async () => {
    const [, links] = await linksFor(
      'javascript:alert(1)',
      ' JaVa\tScript:alert(1)',
      'data:text/html,x',
      'https://example.org/?a=1&b',
      '/parts/7',
      '',
    );
    expect(links).to.eql(['https://example.org/?a=1&#38;b', '/parts/7']);
  });

  it('is a real link under the pointer, to the window that is asked for', async () => {
    const [chart] = await linksFor('/one', '/two');
    chart.setAttribute('href-target', '_blank');
    await chart.updateComplete;
    const point = pointAt(chart, 1, 0.5);
    await moveMouse(point);
    const link = chart.shadowRoot.elementFromPoint(point.x, point.y);
    expect([link.pathname, link.target]).to.eql(['/two', '_blank']);
  });

  it('is followed once by a click, and by a tap', async () => {
    for (const choose of [click, tap]) {
      const [chart] = await linksFor('#one', '#two');
      const selects = record(chart, 'chart-select');
      await choose(pointAt(chart, 1, 0.5));
      await nextFrame();
      expect([location.hash, selects.length]).to.eql(['#two', 1]);
      history.replaceState(null, '', location.pathname + location.search);
      chart.parentNode.remove();
    }
  });
});

describe('a brush', () => {
  const brushed = () =>
    page(
      plot(`id="a" ${LINES} select="brush"`),
      byFruit('waffle-chart', 'filter-by="a"'),
    );

  it('selects the points inside it, in place of zooming', async () => {
    const charts = await brushed();
    const [lines, waffle] = charts;
    const selects = record(lines, 'chart-select');
    await drag(pointAt(lines, 2021.5, 27), pointAt(lines, 2023.05, 9));
    await settled(charts);
    expect(lines.selection).to.eql([3, 4, 6, 7]);
    expect(lines.view).to.eql({});
    expect(amounts(waffle)).to.eql({ Apple: 45, Pear: 22 });
    expect(selects.map(({ mark }) => mark.type)).to.eql(['brush']);
    expect(selects[0].mark.x[0]).to.be.closeTo(2021.5, 0.02);
  });

  it('grows along x with Shift and the arrow keys', async () => {
    const [lines] = await brushed();
    await reachFirst(lines);
    await holding('Shift', () => press('ArrowRight'));
    expect(lines.selection).to.eql([0, 1, 2, 3, 4, 5]);
  });
});

describe('a selection', () => {
  const bars = () =>
    page(plot('id="a" kind="bar" x="fruit" y="sold" select="click"'));

  it('is made by a tap, added to with Shift, and cleared beside the marks', async () => {
    const [chart] = await bars();
    await tap(pointAt(chart, 0, 10));
    expect(chart.selection).to.eql(APPLES);
    await holding('Shift', () => click(pointAt(chart, 1, 10)));
    expect(chart.selection).to.have.members([...APPLES, ...PEARS]);
    await click(pointIn(svgOf(chart), { x: 370, y: 2 }));
    expect(chart.selection).to.eql([]);
  });

  it('outlives data that only grows', async () => {
    const [chart] = await bars();
    chart.selection = PEARS;
    chart.data = `${DATA}\n2024,Fig,f,1,Market`;
    await chart.updateComplete;
    expect(chart.selection).to.eql(PEARS);
    chart.data = DATA.replaceAll('Pear', 'Lime');
    await chart.updateComplete;
    expect(chart.selection).to.eql([]);
  });

  it('of another table is an error, and an unknown id a warning', async () => {
    const charts = await page(
      plot(`id="a" ${LINES}`),
      '<waffle-chart data="k,v\nA,1\nB,2" filter-by="a,b"></waffle-chart>',
    );
    expect(charts[1].warnings).to.eql([
      'filter_by is "b", but no chart has that id.',
    ]);
    charts[0].selection = [0];
    await settled(charts);
    expect(charts[1].error.message).to.match(/one table.*9 rows.*2 rows/);
  });
});

describe('the view', () => {
  it('takes numbers, names and dates, even before the first drawing', async () => {
    const [lines, bars, days] = await page(
      plot(`${LINES} zoom="false"`),
      plot('kind="bar" x="fruit" y="sold"'),
      '<five-cent-plot x="day" y="v"></five-cent-plot>',
    );
    lines.view = { x: [2021.5, 2022.5], y: [0, 50] };
    bars.view = { x: ['Pear', 'Plum'] };
    days.view = { x: ['2024-01-02', new Date(Date.UTC(2024, 0, 3))] };
    days.data = 'day,v\n2024-01-01,1\n2024-01-05,2';
    await settled([lines, bars, days]);
    expect(panelOf(lines)).to.deep.include({
      xDomain: [2021.5, 2022.5],
      yDomain: [0, 50],
    });
    expect(bars.view).to.eql({ x: [0.5, 2.5] });
    expect(panelOf(days).xDomain).to.eql([
      Date.UTC(2024, 0, 2),
      Date.UTC(2024, 0, 3),
    ]);
  });

  it("is told when the reader changes it, and gives way to the page's limits", async () => {
    const [lines] = await page(plot(LINES));
    const views = record(lines, 'chart-view');
    await drag(pointAt(lines, 2021.5, 27), pointAt(lines, 2022.5, 9));
    await lines.updateComplete;
    expect(views.map(({ view }) => view)).to.eql([lines.view]);
    expect(lines.view.x[1]).to.be.closeTo(2022.5, 0.02);
    lines.xlim = [2022, 2023];
    await lines.updateComplete;
    expect([panelOf(lines).xDomain, lines.view]).to.eql([[2022, 2023], {}]);
  });

  it('zooms a sunburst, and warns of what it cannot use', async () => {
    const [rings] = await page(
      markup('sun-burst', 'path="fruit,year" value="sold"'),
    );
    rings.view = { root: ['Pear'], x: [0, 1] };
    await rings.updateComplete;
    expect([rings.root, rings.view]).to.eql(['Pear', { root: ['Pear'] }]);
    expect(rings.warnings).to.eql(['view.x is ignored: there is no x axis.']);
  });
});

describe('a group of synced charts', () => {
  const synced = plot(`${LINES} sync="g"`);

  it('shares its x range, drawing each chart once, and with a latecomer', async () => {
    const charts = await page(synced, synced, plot(`${LINES} sync="other"`));
    const [first, second, other] = charts;
    const renders = charts.map((chart) => record(chart, 'chart-render'));
    first.view = { x: [2021, 2022], y: [0, 10] };
    await settled(charts);
    await nextFrame();
    expect([second.view, other.view]).to.eql([{ x: [2021, 2022] }, {}]);
    expect(renders.map(({ length }) => length)).to.eql([1, 1, 0]);

    const [late] = await page(synced);
    expect(late.view).to.eql({ x: [2021, 2022] });
  });

  it('is left by a removed chart', async () => {
    const charts = await page(synced, synced);
    charts[1].remove();
    charts[0].view = { x: [2021, 2022] };
    await settled(charts);
    expect(charts[1].view).to.eql({});
  });

  it('shows the hovered x in the others, with no event there', async () => {
    const [lines, bars] = await page(
      synced,
      plot('kind="bar" x="year" y="sold" sync="g"'),
    );
    const hovers = record(bars, 'chart-hover');
    await moveMouse(pointAt(lines, 2022, 20));
    expect(tooltipOf(bars).textContent).to.match(/2022.*38/);
    await moveMouse({ x: 790, y: 590 });
    expect([tooltipOf(bars).hidden, hovers]).to.eql([true, []]);
  });
});

import { expect, fixture, nextFrame } from '@open-wc/testing';
import examples from '../../../demo/examples/sunburst.mjs';
import {
  canEmulateMedia,
  click,
  emulateMedia,
  moveMouse,
  press,
  setViewport,
  tap,
} from '../../../test/commands.js';
import { textBoxes, textProblems } from '../../../test/text-boxes.js';
import { until } from '../../../test/until.js';
import './index.js';

const DATA = {
  'fruit/red/apple': 3,
  'fruit/red/cherry': 1,
  'fruit/lemon': 2,
  'nuts/pecan': 2,
};

const WARNINGS = {
  'sunburst-birdstrikes': [
    'Colours repeat from "Pennsylvania" on: there are 29 labels and 20 colours. Draw fewer labels, or set colors to a longer list.',
  ],
};

async function chartOf(options = { data: DATA }, width = 500) {
  const chart = await fixture(
    `<sun-burst style="width: ${width}px"></sun-burst>`,
  );
  chart.options = options;
  await chart.updateComplete;
  return chart;
}

const textsOf = (chart, part) => [
  ...chart.shadowRoot.querySelectorAll(`[part="${part}"]`),
];
const labelsOf = (chart) =>
  textsOf(chart, 'label').map((label) => label.textContent);

/** Labels come back when the animation ends. */
async function settled(chart) {
  await chart.updateComplete;
  await until(() => labelsOf(chart).length);
}

function pointOn(chart, text) {
  const { x, y, width, height } = textBoxes(chart).find(
    (box) => box.text === text,
  ).bounds;
  return { x: x + width / 2, y: y + height / 2 };
}

describe('<sun-burst>', () => {
  before(() => setViewport(1000, 1000));
  afterEach(() => moveMouse({ x: 990, y: 990 }));

  for (const { name, spec, src } of examples) {
    for (const width of [360, 900]) {
      it(`keeps the text of ${name} apart and inside at ${width} px`, async () => {
        const chart = await chartOf(
          { ...spec, src: `/node_modules/vega-datasets/data/${src}` },
          width,
        );
        expect([chart.error, chart.warnings]).to.deep.equal([
          null,
          WARNINGS[name] ?? [],
        ]);
        expect(labelsOf(chart).length).to.be.at.least(spec.interactive ? 0 : 8);
        expect(textProblems(chart)).to.deep.equal([]);
      });
    }
  }

  for (const [how, choose] of Object.entries({ pointer: click, touch: tap })) {
    it(`zooms in by ${how}, and out by the centre and the breadcrumb, with no jump`, async () => {
      const chart = await chartOf();
      const { height } = chart.getBoundingClientRect();
      const zooms = [];
      chart.addEventListener('chart-zoom', ({ detail }) =>
        zooms.push(detail.root.join('/')),
      );
      const go = async (point, root) => {
        await choose(point);
        await until(() => chart.root === root);
        await settled(chart);
        expect(chart.getBoundingClientRect().height).to.equal(height);
      };
      await go(pointOn(chart, 'red'), 'fruit/red');
      expect(labelsOf(chart)).to.deep.equal(['apple', 'cherry']);
      await go(pointOn(chart, '4'), 'fruit');
      await go(pointOn(chart, 'Total'), '');
      expect(zooms).to.deep.equal(['fruit/red', 'fruit', '']);
    });
  }

  it('zooms by keyboard', async () => {
    const chart = await chartOf();
    chart.focus();
    await press('Home', 'ArrowDown', 'Enter');
    await settled(chart);
    expect(chart.root).to.equal('fruit/red');
    await press('Escape');
    await settled(chart);
    expect(chart.root).to.equal('fruit');
  });

  it('animates a zoom, unless motion is reduced', async function () {
    if (!canEmulateMedia) this.skip();
    const labelsOnZoom = async () => {
      const chart = await chartOf();
      let count;
      chart.addEventListener(
        'chart-zoom',
        () => (count = labelsOf(chart).length),
      );
      await click(pointOn(chart, 'red'));
      await settled(chart);
      chart.remove();
      return count;
    };
    await emulateMedia({ reducedMotion: 'no-preference' });
    expect(await labelsOnZoom()).to.equal(0);
    await emulateMedia({ reducedMotion: 'reduce' });
    expect(await labelsOnZoom()).to.equal(2);
    await emulateMedia({});
  });

  it('keeps the zoom over new data and a resize, while the path exists', async () => {
    const chart = await chartOf();
    await click(pointOn(chart, 'red'));
    await settled(chart);
    chart.data = { ...DATA, 'fruit/red/plum': 9 };
    chart.style.width = '320px';
    await nextFrame();
    await settled(chart);
    expect([chart.root, chart.marks[0].path]).to.deep.equal([
      'fruit/red',
      ['fruit', 'red', 'plum'],
    ]);
    chart.data = { 'fruit/lemon': 1 };
    await settled(chart);
    expect(chart.root).to.equal('fruit');
  });

  it('sets the zoom through root, also back to a value that the reader has left', async () => {
    const chart = await chartOf();
    chart.root = 'fruit';
    expect(chart.root).to.equal('fruit');
    await settled(chart);
    await click(pointOn(chart, 'red'));
    await settled(chart);
    expect(chart.root).to.equal('fruit/red');
    chart.root = 'fruit';
    await settled(chart);
    expect([chart.root, chart.marks.length]).to.deep.equal(['fruit', 4]);
    chart.root = ['nuts'];
    await settled(chart);
    expect([chart.root, labelsOf(chart)]).to.deep.equal(['nuts', ['pecan']]);
  });

  it('lets a page write each zoom back to root', async () => {
    const chart = await chartOf();
    chart.addEventListener(
      'chart-zoom',
      ({ detail }) => (chart.root = detail.root),
    );
    await click(pointOn(chart, 'red'));
    await settled(chart);
    expect(labelsOf(chart)).to.deep.equal(['apple', 'cherry']);
  });

  it('stays put with zoom="false"', async () => {
    const chart = await chartOf();
    chart.setAttribute('zoom', 'false');
    await settled(chart);
    let selected;
    chart.addEventListener(
      'chart-select',
      ({ detail }) => (selected = detail.mark.path),
    );
    await click(pointOn(chart, 'red'));
    await settled(chart);
    expect([selected, chart.root]).to.deep.equal([['fruit', 'red'], '']);
  });

  it('changes labels, tooltip and data table with the data', async () => {
    const chart = await chartOf({ data: { 'a/x': 1 } });
    chart.data = { 'b/<i>y': 1 };
    await settled(chart);
    await moveMouse(pointOn(chart, '<i>y'));
    expect(labelsOf(chart)).to.deep.equal(['b', '<i>y']);
    expect(textsOf(chart, 'tooltip')[0].textContent).to.contain('b › <i>y');
    await until(() =>
      chart.shadowRoot.querySelector('table')?.textContent.includes('b/<i>y'),
    );
  });

  it('waits quietly while it is empty', async () => {
    const chart = await chartOf({});
    expect([chart.error, chart.marks]).to.deep.equal([null, []]);
    chart.data = DATA;
    await settled(chart);
    expect(chart.marks).to.have.length(7);
  });
});

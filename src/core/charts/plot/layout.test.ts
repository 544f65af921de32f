import assert from 'node:assert/strict';
import { test } from 'node:test';
import examples from '../../../../demo/examples/plot.mjs';
import { checkCase, loadCases, loadDataset } from '../../../../test/figures.js';
import { assertPlotRefused, drawPlot } from '../../../../test/plot-drawing.js';
import { sceneTextProblems } from '../../../../test/scene-text.js';
import { registryOf } from '../../drawing/chart.js';
import { Drawer } from '../../drawing/drawer.js';
import { plainPage } from '../../drawing/plain-page.js';
import { plot } from '../../kinds/index.js';
import { placeAt } from '../../scene/targets.js';
import { figuresOf } from './layout.js';

const data = {
  a: [1, 2, 3, 4],
  b: [10, 30, 20, 40],
  g: ['p', 'p', 'q', 'q'],
  name: ['Ann', 'Bo', 'Cy', 'Di'],
};
const plain = { data, x: 'a', y: 'b' };

for (const figure of await loadCases('five-cent-plot')) {
  test(`marks equal NumPy's: ${figure.name}`, async () => {
    const { scene } = await drawPlot({
      data: await loadDataset(figure.file),
      ...figure.spec,
    });
    checkCase(figure, scene.marks());
  });
}

for (const { name, src, spec } of examples) {
  test(`${name} fits a phone and a desk with no text overlapping`, async () => {
    const data = await loadDataset(src);
    for (const width of [320, 900]) {
      const { scene } = await drawPlot({ data, ...spec }, { width });
      assert.ok(scene.width <= width);
      assert.deepEqual(sceneTextProblems(scene), []);
    }
  });
}

/** Draws again and again, as an element does. */
function redrawer() {
  const drawer = new Drawer(plot);
  const draw = ({ data, ...spec }) => {
    const settings = registryOf(plot).read(Object.entries(spec));
    return drawer
      .prepare({
        layers: [{ source: 'given', settings }],
        page: plainPage(),
        warn() {},
      })
      .draw(data).scene;
  };
  return { drawer, draw };
}

const firstMark = (scene, type) =>
  scene.marks().find((mark) => mark.type === type);

test('ungrouped rows reach the scene in the arrays that they came in', async () => {
  const columns = { a: Float64Array.of(1, 2, 3), b: Float64Array.of(4, 6, 5) };
  const { parts } = await drawPlot({ ...plain, data: columns });
  for (const [layer] of [parts('markers'), parts('lines')]) {
    assert.equal(layer.x.values, columns.a);
    assert.equal(layer.y.values, columns.b);
  }
});

test('a zoom moves every panel that shares the axis, and no other axis', async () => {
  const spec = { ...plain, col: 'g', share_y: false };
  const { scene, panels: before } = await drawPlot(spec);
  const [x, y] = scene.zoomAreas[0].axes;
  const zoomed = await drawPlot(
    spec,
    {},
    { domains: { [x.key]: [2, 3], [y.key]: [0, 5] } },
  );
  assert.deepEqual(
    zoomed.panels.map((panel) => panel.xDomain),
    [
      [2, 3],
      [2, 3],
    ],
  );
  assert.deepEqual(
    zoomed.panels.map((panel) => panel.yDomain),
    [[0, 5], before[1].yDomain],
  );
  assert.deepEqual(zoomed.scene.back, { domains: {} });
});

test('a zoom or a new colour computes no statistic again', async () => {
  const spec = { ...plain, stat: 'mean' };
  await drawPlot(spec);
  const { drawer, draw } = redrawer();
  const lineOf = (scene) =>
    scene.nodes
      .find((node) => node.part === 'data')
      .children.find((node) => node.part === 'stat');
  const first = draw(spec);
  drawer.view = { domains: { [first.zoomAreas[0].axes[0].key]: [1, 2] } };
  assert.equal(
    lineOf(draw({ ...spec, colors: ['red'] })).y.values,
    lineOf(first).y.values,
  );
});

test('a zoom does not change a fit', async () => {
  const spec = { ...plain, fit: 1 };
  const { scene, marks } = await drawPlot(spec);
  const zoomed = await drawPlot(
    spec,
    {},
    { domains: { [scene.zoomAreas[0].axes[0].key]: [0, 2.5] } },
  );
  assert.deepEqual(zoomed.marks('fit'), marks('fit'));
});

test('new data keeps the zoom, the hidden series and the colours; a new column drops the zoom', () => {
  const { drawer, draw } = redrawer();
  const spec = { ...plain, legend: 'g', line_labels: false, sort: true };
  const first = draw(spec);
  const colorOfQ = first.marks().find((mark) => mark.series === 'q').color;
  drawer.view = {
    ...first.targets.at(-1).get(0).select,
    domains: { [first.zoomAreas[0].axes[0].key]: [2, 3] },
  };

  const more = { a: [...data.a, 5], b: [...data.b, 1], g: [...data.g, 'a'] };
  const second = draw({ ...spec, data: more });
  const series = second.marks().filter((mark) => mark.type === 'series');
  assert.deepEqual(firstMark(second, 'panel').xDomain, [2, 3]);
  assert.deepEqual(
    series.map((mark) => mark.series),
    ['a', 'q'],
  );
  assert.equal(series[1].color, colorOfQ);
  assert.notDeepEqual(
    firstMark(draw({ ...spec, data: more, x: 'b' }), 'panel').xDomain,
    [2, 3],
  );
});

test('with every series hidden, the legend stays to bring them back', async () => {
  const { scene, marks } = await drawPlot(
    { ...plain, legend: 'g' },
    {},
    { hidden: ['p', 'q'] },
  );
  assert.deepEqual(marks('series'), []);
  assert.deepEqual(scene.targets.at(-1).get(0).select, { hidden: ['q'] });
});

async function tooltipAtSecondRow(spec) {
  const { scene } = await drawPlot({ ...plain, ...spec });
  const { box } = scene.targets[0].get(1);
  const { set, index } = placeAt(scene, { x: box.x + 10, y: box.y });
  return scene.targets[set].get(index).tooltip;
}

test("hover shows the nearest point's row, or what tooltip asks for", async () => {
  assert.deepEqual((await tooltipAtSecondRow({ theme: 'gray' })).rows, [
    ['a', '2'],
    ['b', '30'],
    ['g', 'p'],
    ['name', 'Bo'],
  ]);
  assert.deepEqual((await tooltipAtSecondRow({ tooltip: 'name' })).rows, [
    ['name', 'Bo'],
  ]);
  assert.equal(
    (await tooltipAtSecondRow({ tooltip: '{name} has {b:.1f}' })).title,
    'Bo has 30.0',
  );
  await assertPlotRefused(
    { ...plain, tooltip: '{nome}' },
    'bad-keyword',
    /Did you mean "name"/,
  );
});

test('the data table names each row by its panel and series', async () => {
  const table = (
    await drawPlot({ ...plain, col: 'g', legend: 'name' })
  ).scene.table();
  assert.deepEqual(table.columns, ['Panel', 'name', 'a', 'b']);
  assert.deepEqual([table.length, table.row(2)], [4, ['g=q', 'Cy', 3, 20]]);
});

test('the file name is built from the labels', async () => {
  const nameOf = async (spec) =>
    (await drawPlot({ ...plain, ...spec })).scene.filename;
  assert.equal(
    await nameOf({ row: 'g', groups: 'name', label_y: 'I/V' }),
    'I_V vs a by g by name',
  );
  assert.equal(await nameOf({ y: ['b', 'a'], twin_x: true }), 'b + a vs a');
  assert.equal(await nameOf({ label_x: 'x'.repeat(260) }), 'filename_too_long');
});

test('fig_groups stacks figures with ranges of their own, and lists each for a file', async () => {
  const { scene, panels, texts } = await drawPlot({
    ...plain,
    fig_groups: 'g',
    title: 'Once',
    filename: 'mine.png',
    ax_limit_padding: 0,
  });
  assert.deepEqual(
    panels.map((panel) => panel.xDomain),
    [
      [1, 2],
      [3, 4],
    ],
  );
  assert.ok(panels[1].y > panels[0].y + panels[0].height);
  assert.deepEqual(texts('title'), ['Once']);
  assert.deepEqual(
    figuresOf(scene).map((one) => one.filename),
    ['mine where g=p', 'mine where g=q'],
  );
});

test('x and y may be arrays, with no table', async () => {
  const one = await drawPlot({ x: ['u', 'v'], y: '[5, 7]' });
  assert.deepEqual(
    [one.texts('tick-labels-major-x'), one.marks('series')[0].y],
    [
      ['u', 'v'],
      [5, 7],
    ],
  );
  const sets = await drawPlot({
    x: [
      [1, 2],
      [1, 2, 3],
    ],
    y: [
      [4, 5],
      [6, 7, 8],
    ],
    labels: ['First', 'Second'],
  });
  assert.deepEqual(
    sets.marks('series').map(({ series, y }) => [series, y]),
    [
      ['First', [4, 5]],
      ['Second', [6, 7, 8]],
    ],
  );
});

test('columns named with no data yet are no error', () => {
  assert.equal(redrawer().draw({ data: undefined, x: 'a', y: 'b' }), undefined);
});

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertNear, drawPlot } from '../../../../../test/plot-drawing.js';
import { boxOf } from '../../../layout/node-boxes.js';

const data = {
  dose: [1, 2, 3, 4],
  gain: [-3, 5, 8, 2],
  loss: [1, 2, 1, 3],
  day: ['2024-01-01', '2024-02-01', '2024-03-01', '2024-04-01'],
  plot: ['North', 'South', 'North', 'South'],
};
const plain = { data, kind: 'scatter', x: 'dose', y: 'gain' };
const partsIn = async (spec, names) => {
  const { parts } = await drawPlot({ ...plain, ...spec });
  return names.filter((name) => parts(name).length);
};

test("a plot has its container's width, and a height that suits it", async () => {
  for (const [width, least, most] of [
    [360, 0.72, 0.88],
    [700, 0.55, 0.67],
    [1200, 0.42, 0.6],
  ]) {
    const { scene, panels } = await drawPlot(plain, { width });
    assert.equal(scene.width, width);
    assert.ok(panels[0].width > width - 50);
    assert.ok(scene.height > least * width && scene.height < most * width);
  }
});

test('a height from CSS is filled, and ax_size is exact', async () => {
  const { scene } = await drawPlot(plain, { width: 500, height: 600 });
  assertNear(scene.height, 600, 1);
  const [area] = (await drawPlot({ ...plain, ax_size: [310, 120] })).panels;
  assert.deepEqual([area.width, area.height], [310, 120]);
});

test('the ground is horizontal rules and a zero line, until a keyword asks for more', async () => {
  const all = ['grid-major-x', 'grid-major-y', 'zero-line', 'spine-top'];
  const [upright, across, zero, frame] = all;
  for (const [spec, expected] of [
    [{}, [across, zero]],
    [{ y: 'loss' }, [across]],
    [{ kind: 'barh', x: 'plot' }, [upright, zero]],
    [{ grid: true }, [upright, across, zero]],
    [{ grid_major_x_color: 'red' }, [upright, across, zero]],
    [{ grid_color: 'red' }, [across, zero]],
    [{ grid: false }, []],
    [{ ax_edge_color: 'red' }, [across, zero, frame]],
    [{ theme: 'gray' }, [upright, across, frame]],
  ])
    assert.deepEqual(await partsIn(spec, all), expected, JSON.stringify(spec));
});

test('the title is at the left, and the y label lies flat above its axis', async () => {
  const { box, panels } = await drawPlot({ ...plain, title: 'Gains' });
  const label = box('label-y');
  assertNear([box('title').x, label.x], [0, 0], 1);
  assert.ok(label.width > label.height);
  assert.ok(label.y + label.height < panels[0].y);
});

test('dates, names and what the legend says get no axis label, unless one is given', async () => {
  const both = ['label-x', 'label-y'];
  for (const [spec, expected] of [
    [{}, both],
    [{ x: 'day' }, ['label-y']],
    [{ x: 'plot' }, ['label-y']],
    [{ kind: 'bar' }, both],
    [{ y: 'gain,loss' }, ['label-x']],
    [{ x: 'day', label_x: 'Sown' }, both],
    [{ x: 'day', axis_labels: 'all' }, both],
  ])
    assert.deepEqual(await partsIn(spec, both), expected, JSON.stringify(spec));
});

test('panels are 16 px apart, and share their axis labels', async () => {
  const { texts, panels } = await drawPlot({ ...plain, wrap: 'plot' });
  assert.equal(panels[1].x - panels[0].x - panels[0].width, 16);
  const grid = await drawPlot({ ...plain, row: 'plot', col: 'loss' });
  for (const textsIn of [texts, grid.texts])
    assert.deepEqual(
      [textsIn('label-x'), textsIn('label-y')],
      [['dose'], ['gain']],
    );
});

test('a legend lies above the plot, or beside a stack and in its order', async () => {
  const { box, panels } = await drawPlot({ ...plain, legend: 'plot' });
  assert.ok(box('legend').y < panels[0].y);
  const stack = { ...plain, kind: 'bar', legend: 'plot', stacked: true };
  const { texts } = await drawPlot(stack);
  assert.deepEqual(texts('legend-entry'), ['South', 'North']);
});

test('a blank panel keeps the rules of its grid', async () => {
  const { parts, panels } = await drawPlot({
    ...plain,
    row: 'plot',
    col: 'loss',
  });
  assert.deepEqual([panels.length, parts('grid-major-y').length], [6, 6]);
});

test('dots in rows each keep their name, and their legend names the x columns', async () => {
  const k = Array.from({ length: 40 }, (_, at) => `Town ${at}`);
  const rows = { k, a: k.map((_, at) => at), b: k.map((_, at) => 2 * at) };
  const { texts } = await drawPlot(
    { data: rows, kind: 'scatter', x: 'a,b', y: 'k' },
    { width: 360 },
  );
  assert.equal(texts('tick-labels-major-y').length, 40);
  assert.deepEqual(texts('legend-entry'), ['a', 'b']);
});

test('a legend of many lines runs as their ends do', async () => {
  const ends = { b: 4, a: 9, d: 1, c: 7, f: 3, e: 8, h: 2, g: 6, i: 5 };
  const lines = Object.entries(ends).map(([name, end]) => [name, [0, end]]);
  const spec = {
    data: { t: [1, 2], ...Object.fromEntries(lines) },
    kind: 'line',
    x: 't',
    y: Object.keys(ends),
  };
  assert.equal(
    (await drawPlot(spec)).texts('legend-entry').join(''),
    'aecgibfhd',
  );
});

test('histograms that share their place are outlined', async () => {
  const spec = { data, kind: 'hist', x: 'gain', legend: 'plot' };
  for (const [more, count] of [
    [{}, 2],
    [{ stacked: true }, 0],
    [{ theme: 'gray' }, 0],
  ])
    assert.equal(
      (await drawPlot({ ...spec, ...more })).parts('outline').length,
      count,
    );
});

test('figures are named by their values, and stand apart', async () => {
  const { texts, parts } = await drawPlot({ ...plain, fig_groups: 'plot' });
  assert.deepEqual(texts('rc-label'), ['North', 'South']);
  assert.ok(boxOf(parts('rc-label')[1]).y > boxOf(parts('label-x')[0]).y + 30);
});

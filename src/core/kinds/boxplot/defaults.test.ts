import assert from 'node:assert/strict';
import { test } from 'node:test';
import { drawPlot } from '../../../../test/plot-kinds.js';
import { nodesOf, textsOf } from '../../../../test/scene-text.js';

const rowsOf = (count) =>
  Array.from({ length: count }, (_, at) => ({
    k: 'ab'[at % 2],
    v: at < 2 ? 1000 : 10 + (at % 7) + 5 * (at % 2),
  }));
const draw = (data, more) =>
  drawPlot({ data, kind: 'boxplot', x: 'k', y: 'v', ...more });
const pointCount = ({ scene }) =>
  nodesOf(scene)
    .filter(({ type }) => type === 'points')
    .flatMap(({ x }) => [...x.values])
    .filter(Number.isFinite).length;

test('boxes show all of few points, and the outliers of many', async () => {
  assert.equal(pointCount(await draw(rowsOf(40))), 40);
  assert.equal(pointCount(await draw(rowsOf(900))), 2);
  assert.equal(pointCount(await draw(rowsOf(900), { markers: true })), 900);
  assert.equal(pointCount(await draw(rowsOf(900), { theme: 'gray' })), 900);
});

test('no line joins the boxes, unless a keyword asks for it', async () => {
  const lines = async (more) => (await draw(rowsOf(20), more)).marks('series');
  assert.equal((await lines()).length, 0);
  assert.equal((await lines({ box_stat_line: 'median' }))[0].stat, 'median');
  assert.equal((await lines({ theme: 'gray' }))[0].stat, 'mean');
});

test('sort_by orders boxes by their medians', async () => {
  const order = async (more) =>
    (await draw(rowsOf(40), { sort_by: 'v', ...more }))
      .marks('box')
      .map(({ category }) => category);
  assert.deepEqual(await order(), ['b', 'a']);
  assert.deepEqual(await order({ ascending: true }), ['a', 'b']);
});

test('boxes on their side grow by the row, and each keeps its name', async () => {
  const data = Array.from({ length: 180 }, (_, v) => ({
    k: `Town ${v % 60}`,
    v,
  }));
  const { scene } = await draw(data, { horizontal: true });
  assert.equal(textsOf(scene).filter((text) => /^Town/.test(text)).length, 60);
});

test('a violin is estimated on the scale of its axis', async () => {
  const data = [1, 10, 10, 100, 100, 100, 1e3, 1e3, 1e4].map((v) => ({
    k: 'a',
    v,
  }));
  const { parts, panel } = await draw(data, { violin: true, ax_scale: 'logy' });
  const corners = parts('violin')[0]
    .d.match(/[\d.]+ [\d.]+/g)
    .map((pair) => pair.split(' ').map(Number));
  const [, widestAt] = corners.reduce((a, b) => (b[0] > a[0] ? b : a));
  assert.ok(
    Math.abs(widestAt - panel.y - panel.height / 2) < panel.height / 50,
  );
});

test('a box names its rows', async () => {
  const { scene } = await draw(rowsOf(6));
  assert.deepEqual([...scene.targets[0].get(1).rows()], [1, 3, 5]);
});

test('boxes over many years have round ticks', async () => {
  const data = Array.from({ length: 200 }, (_, v) => ({
    year: 1981 + (v % 40),
    v,
  }));
  const { scene } = await draw(data, { x: 'year' });
  const years = textsOf(scene).filter((text) => /^\d{4}$/.test(text));
  assert.ok(years.length > 3 && years.every((year) => year % 5 === 0));
});

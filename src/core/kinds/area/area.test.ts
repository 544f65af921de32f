import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertNear } from '../../../../test/plot-drawing.js';
import { drawPlot } from '../../../../test/plot-kinds.js';
import { textsOf } from '../../../../test/scene-text.js';
import { pathPoints } from '../../layout/path-points.js';

/** The keys of the areas that cover a point of the data. */
function covering({ parts, pixelAt }, ...values) {
  const { x, y } = pixelAt(...values);
  const isInside = (ring) =>
    ring.filter((to, at) => {
      const from = ring.at(at - 1);
      const crosses = from.x <= x !== to.x <= x;
      return (
        crosses &&
        from.y + ((to.y - from.y) * (x - from.x)) / (to.x - from.x) < y
      );
    }).length % 2;
  return parts('area')
    .filter(({ d }) => d.split(/(?=M)/).map(pathPoints).some(isInside))
    .map(({ key }) => key);
}

const areas = (data, more = {}, view = {}) =>
  drawPlot({ kind: 'area', data, x: 't', y: ['a', 'b'], ...more }, 900, view);

test('areas are filled to zero, and overlap unless they are stacked', async () => {
  const data = { t: [0, 1, 2], a: [4, 4, 4], b: [6, 6, 6] };
  const [plain, stacked] = [
    await areas(data),
    await areas(data, { stacked: true }),
  ];
  assert.deepEqual(
    [2, 5, 6.2].map((y) => covering(plain, 0.5, y)),
    [['a', 'b'], ['b'], []],
  );
  assert.deepEqual(
    [2, 5, 9].map((y) => covering(stacked, 0.5, y)),
    [['a'], ['b'], ['b']],
  );
  assert.deepEqual(
    stacked.marks('series').map(({ y }) => y),
    [data.a, data.b],
  );
  assert.deepEqual(
    [stacked.panel.xDomain, stacked.panel.yDomain[0]],
    [[0, 2], 0],
  );
  assert.deepEqual([plain.warnings, stacked.warnings], [[], []]);
});

test('losses stack under zero, and a series that changes sign passes through nothing', async () => {
  const plot = await areas(
    { t: [0, 1], a: [4, 4], b: [2, -2] },
    { stacked: true },
  );
  assert.deepEqual(covering(plot, 0.25, 4.9), ['b']);
  assert.deepEqual(covering(plot, 0.25, 5.1), []);
  assert.deepEqual(covering(plot, 0.5, 2), ['a']);
  assert.deepEqual(covering(plot, 0.75, -0.9), ['b']);
  assert.deepEqual(covering(plot, 0.75, 4.1), []);
});

test('a missing value is a gap, which the series above closes', async () => {
  const plot = await areas(
    { t: [0, 1, 2, 3, 4], a: [4, 4, null, 4, 4], b: [1, 1, 1, 1, 1] },
    { stacked: true },
  );
  assert.deepEqual(
    [0.9, 1.1, 2.9, 3.1].map((t) => covering(plot, t, 0.5)),
    [['a'], ['b'], ['b'], ['a']],
  );
  assert.deepEqual(covering(plot, 1.1, 2), []);
  assert.deepEqual(plot.warnings, ['Left out 1 point with a missing x or y.']);
});

test('a skipped row is a gap, but a series with longer steps is followed between them', async () => {
  const rows = (name, times) => times.map((t) => ({ t, name, v: 1 }));
  const data = [
    ...rows('rare', [0, 3, 6]),
    ...rows('skips', [0, 1, 2, 4, 5, 6]),
    ...rows('whole', [6, 5, 4, 3, 2, 1, 0]),
  ];
  const plot = await areas(data, { y: 'v', legend: 'name', stacked: true });
  assert.deepEqual(
    [0.5, 1.5, 2.5].map((y) => covering(plot, 1.5, y)),
    [['rare'], ['skips'], ['whole']],
  );
  assert.deepEqual(
    [0.5, 1.5, 2.5].map((y) => covering(plot, 3.5, y)),
    [['rare'], ['whole'], []],
  );
});

test('normalize stacks shares, and the marks keep the values', async () => {
  const plot = await areas(
    { t: [0, 1], a: [10, 300], b: [30, 100] },
    { normalize: true },
  );
  assert.deepEqual(plot.panel.yDomain, [0, 1]);
  assert.ok(textsOf(plot.scene).includes('100%'));
  assert.deepEqual(
    [0.45, 0.55].map((y) => covering(plot, 0.5, y)),
    [['a'], ['b']],
  );
  assert.deepEqual(plot.marks('series')[0].y, [10, 300]);
  assert.deepEqual(plot.targetAt(0.9, 0.2).tooltip.rows, [
    ['b', '25% (100)'],
    ['a', '75% (300)'],
  ]);
});

test('the pointer finds the area that it is in, and the tooltip has the total', async () => {
  const plot = await areas(
    { t: [0, 1, 2], a: [4, 5, 4], b: [6, 7, 6] },
    { stacked: true },
  );
  const { mark, tooltip, rows } = plot.targetAt(1.1, 5.5);
  assert.deepEqual([mark.series, mark.y, [...rows()]], ['b', 7, [1]]);
  assert.deepEqual(tooltip.rows, [
    ['b', '7'],
    ['a', '5'],
    ['Total', '12'],
  ]);
});

test('rows at one x are added up, and are all behind its point', async () => {
  const plot = await areas({ t: [2, 1, 2, 1], a: [1, 2, 3, 4] }, { y: 'a' });
  assert.deepEqual(plot.marks('series')[0].y, [6, 4]);
  assert.deepEqual([...plot.targetAt(1.9, 1).rows()], [0, 2]);
});

test('a hidden series leaves the stack', async () => {
  const plot = await areas(
    { t: [0, 1], a: [4, 4], b: [1, 1] },
    { stacked: true },
    { hidden: ['a'] },
  );
  assert.deepEqual(covering(plot, 0.5, 0.5), ['b']);
});

test('a long area has a few corners for each pixel, and keeps its spike', async () => {
  const t = Float64Array.from({ length: 200_000 }, (_, row) => row);
  const a = t.map((row) => (row === 123_456 ? 50 : 1 + (row % 7)));
  const plot = await areas({ t, a, b: a.map(() => 1) }, { stacked: true });
  const corners = pathPoints(plot.parts('area')[0].d);
  assert.ok(
    corners.length < 20 * plot.panel.width,
    `${corners.length} corners`,
  );
  const top = corners.reduce((best, corner) =>
    corner.y < best.y ? corner : best,
  );
  assertNear([top.x, top.y], Object.values(plot.pixelAt(123_456, 50)), 0.6);
});

test('with no columns named, the amounts are areas over the period', async () => {
  const data = { Year: [2020, 2021, 2022], Coal: [5, 4, 3], Wind: [1, 3, 4] };
  const { marks } = await drawPlot({ kind: 'area', data });
  assert.deepEqual(
    marks('series').map(({ series }) => series),
    ['Coal', 'Wind'],
  );
});

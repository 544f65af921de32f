import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertClose, drawPlot } from '../../../../test/plot-kinds.js';
import { textsOf } from '../../../../test/scene-text.js';

// Four bins of width 2 hold 3, 4, 0 and 1 values.
const data = { v: [1, 2, 2, 3, 3, 3, 4, 9], s: [...'aabbbbab'] };
const spec = { data, kind: 'hist', x: 'v', bins: 4 };
const draw = (more = {}, view = {}) =>
  drawPlot({ ...spec, ...more }, 900, view);
const heights = async (more) =>
  (await draw(more)).marks('bin').map((bin) => bin.value);

test('bins span the values with no padding, and the last is closed', async () => {
  const { marks, panel } = await draw();
  assertClose(marks('bin'), [
    { start: 1, end: 3, count: 3 },
    { start: 3, end: 5, count: 4 },
    { start: 5, end: 7, count: 0 },
    { start: 7, end: 9, count: 1 },
  ]);
  assertClose(panel, { xDomain: [1, 9], yDomain: [0, 4.2] });
});

test('heights are counts, running sums, densities or shares', async () => {
  assertClose(await heights({ cumulative: true }), [3, 7, 7, 8]);
  assertClose(await heights({ cumulative: '-1' }), [8, 5, 1, 1]);
  assertClose(await heights({ normalize: true }), [3 / 16, 4 / 16, 0, 1 / 16]);
  assertClose(await heights({ normalize: true, cumulative: true }), [
    3 / 8,
    7 / 8,
    7 / 8,
    1,
  ]);
  assertClose(await heights({ pdf: true }), [3 / 8, 4 / 8, 0, 1 / 8]);
  assertClose(await heights({ pdf: true, cdf: true }), [
    3 / 8,
    7 / 8,
    7 / 8,
    1,
  ]);
});

test('a cdf runs through the left edges and ends at the greatest value', async () => {
  const [line] = (await draw({ cdf: true })).parts('lines');
  assertClose(
    [line.x.values, line.y.values],
    [
      [1, 3, 5, 7, 9],
      [3 / 8, 7 / 8, 7 / 8, 1, 1],
    ],
  );
});

test("kde is SciPy's gaussian_kde, over normalized bars", async () => {
  const { marks, scene } = await draw({ kde: true });
  const [{ x, y }] = marks('series');
  assertClose(
    [x.length, x[0], y[0], x[999], y[999]],
    [1000, 1, 0.13041, 9, 0.03125529],
  );
  assert.ok(textsOf(scene).includes('Normalized Counts'));
});

test('a stack reaches the histogram of all the rows', async () => {
  const { panel, targetAt } = await draw({ legend: 's', stacked: true });
  assertClose(panel.yDomain, [0, 4.2]);
  assertClose(targetAt(4, 0.5).mark, { series: 'a', count: 1 });
  assertClose(targetAt(4, 2.5).mark, { series: 'b', count: 3 });
  const parts = await heights({ legend: 's', stacked: true, normalize: true });
  assertClose(2 * parts.reduce((a, b) => a + b), 1);
});

test('of overlaid bars, the pointer finds the shorter', async () => {
  const { targetAt } = await draw({ legend: 's' });
  assert.equal(targetAt(4, 0.5).mark.series, 'a');
  assert.deepEqual(targetAt(4, 2).tooltip.rows, [
    ['b', '3'],
    ['a', '1'],
  ]);
  assert.equal(targetAt(4, 2).tooltip.title, 'v: 3 – 5');
  assert.deepEqual([...targetAt(4, 2).rows()], [3, 4, 5]);
});

test('panels share bins only if they share the axis', async () => {
  const ends = async (more) =>
    (await draw({ col: 's', bins: 1, ...more }))
      .marks('bin')
      .map((bin) => [bin.start, bin.end]);
  assertClose(await ends({}), [
    [1, 9],
    [1, 9],
  ]);
  assertClose(await ends({ share_x: false }), [
    [1, 4],
    [2, 9],
  ]);
  assertClose(await ends({ share_y: false, horizontal: true }), [
    [1, 4],
    [2, 9],
  ]);
});

test('hiding a series leaves the bins where they are', async () => {
  const [, { key }] = (await draw({ legend: 's' })).parts('bar');
  const bins = (await draw({ legend: 's' }, { hidden: [key] })).marks('bin');
  assertClose(bins.at(-1), { series: 'a', end: 9, count: 0 });
});

test('values given as y lie along the vertical axis', async () => {
  assertClose((await draw({ x: undefined, y: 'v' })).panel.yDomain, [1, 9]);
  assertClose((await draw({ swap: true })).panel.yDomain, [1, 9]);
});

test('twin axes have bins of their own', async () => {
  const { panel } = await draw({
    data: { a: [1, 2], b: [10, 30] },
    x: 'a,b',
    twin_y: true,
  });
  assertClose(panel, { xDomain: [1, 2], x2Domain: [10, 30] });
});

test('an image is a line with one bin for each whole number', async () => {
  const { marks, parts } = await drawPlot({
    kind: 'hist',
    data: [
      [0, 1, 1],
      [3, 1, 0],
    ],
  });
  assertClose(
    marks('bin').map(({ start, count }) => [start, count]),
    [
      [0, 2],
      [1, 3],
      [2, 0],
      [3, 1],
    ],
  );
  assert.equal(parts('bar').length, 0);
});

test('empty bins are no loss on a log axis', async () => {
  assert.deepEqual((await draw({ ax_scale: 'logy' })).warnings, []);
});

test('the data table holds the bins', async () => {
  const { rows } = await draw({ bins: 1, legend: 's' });
  assert.deepEqual(rows(), [
    ['s', 'From', 'To', 'Count'],
    ['a', 1, 9, 3],
    ['b', 1, 9, 5],
  ]);
});

test('absurd bins and unsuitable keywords are refused', async () => {
  await assert.rejects(draw({ bins: '1e9' }), /bins is "1e9".*up to 100000/);
  await assert.rejects(
    draw({ data: { v: [0, 1e12] }, discrete: true }),
    /bins in place of discrete/,
  );
  await assert.rejects(draw({ row: 'y' }), /can't take row="y"/);
  await assert.rejects(draw({ x: 's' }), /"s" must hold numbers/);
  await assert.rejects(
    draw({ x: undefined, data: { a: ['u'], b: ['v'] } }),
    /needs x/,
  );
});

const countsBy = ({ marks }) =>
  marks('bin')
    .filter(({ count }) => count)
    .map(({ series, start, count }) => `${series} ${start}: ${count}`);

test('a colour image has a line for each channel, with a bin for each level', async () => {
  const rows = [
    [
      [0, 1, 2],
      [0, 3, 2],
    ],
  ];
  const pixels = {
    width: 2,
    height: 1,
    data: Uint8ClampedArray.of(0, 1, 2, 255, 0, 3, 2, 255),
  };
  for (const data of [rows, pixels]) {
    const drawn = await drawPlot({ kind: 'hist', data });
    assert.deepEqual(countsBy(drawn), ['R 0: 2', 'G 1: 1', 'G 3: 1', 'B 2: 2']);
    assert.deepEqual(
      drawn.parts('lines').map(({ stroke }) => stroke),
      ['#d9453d', '#3a9d4f', '#3f74d9'],
    );
  }
});

test('cfa gives each plane of a mosaic a line, or a panel', async () => {
  const mosaic = {
    kind: 'hist',
    cfa: 'rggb',
    data: [
      [1, 2, 1, 5],
      [3, 4, 3, 4],
    ],
  };
  const drawn = await drawPlot(mosaic);
  assert.deepEqual(countsBy(drawn), [
    'r 1: 2',
    'gr 2: 1',
    'gr 5: 1',
    'gb 3: 2',
    'b 4: 2',
  ]);
  assert.deepEqual(drawn.warnings, []);
  const wrapped = await drawPlot({ ...mosaic, wrap: 'Plane' });
  assert.deepEqual(
    wrapped.marks('panel').map(({ label }) => label),
    ['r', 'gr', 'gb', 'b'],
  );
});

import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import {
  assertNear,
  assertPlotRefused,
  drawPlot,
} from '../../../../../test/plot-drawing.js';
import { sceneTextProblems } from '../../../../../test/scene-text.js';

const xy = (x, y, spec = {}) => ({
  data: { x, y },
  x: 'x',
  y: 'y',
  theme: 'gray',
  ...spec,
});
const ramp = Array.from({ length: 101 }, (_, index) => index);
const yDomain = async (y, spec = {}) =>
  (
    await drawPlot(
      xy(
        y.map((_, row) => row),
        y,
        spec,
      ),
    )
  ).panels[0].yDomain;
const yTicks = async (y, spec = {}) =>
  (
    await drawPlot(
      xy(
        y.map((_, row) => row),
        y,
        spec,
      ),
    )
  ).texts('tick-labels-major-y');
const xTicks = async (x, spec = {}) =>
  (
    await drawPlot(
      xy(
        x,
        x.map((_, row) => row),
        spec,
      ),
    )
  ).texts('tick-labels-major-x');

test('a free end is padded by a twentieth of the span, in decades on a log axis', async () => {
  assertNear(await yDomain([0, 100]), [-5, 105]);
  assertNear(
    await yDomain([0, 100], { ymin: 0, ax_limit_padding_ymax: 0.5 }),
    [0, 150],
  );
  assertNear(await yDomain([1, 100], { ax_scale: 'semilogy' }), [
    10 ** -0.1,
    10 ** 2.1,
  ]);
});

test('a constant column widens by a tenth of its size, and by 1 at zero', async () => {
  const bare = { ax_limit_padding: 0 };
  assertNear(await yDomain([-50, -50], bare), [-55, -45]);
  assertNear(await yDomain([0], bare), [-1, 1]);
});

test('limits may be quantiles or multiples of the interquartile range', async () => {
  assertNear(await yDomain(ramp, { ymin: 'q5', ymax: '90q' }), [5, 90]);
  assertNear(
    await yDomain(ramp, { ymin: '1.5*iqr', ymax: '1.5*iqr' }),
    [-50, 150],
  );
});

test('with groups, a quantile limit is the outermost over them', async () => {
  const data = { x: [1, 2, 1, 2], y: [0, 10, 100, 200], g: [...'aabb'] };
  const { panels } = await drawPlot({
    data,
    x: 'x',
    y: 'y',
    groups: 'g',
    ymin: 'q50',
    ymax: 'q50',
  });
  assertNear(panels[0].yDomain, [5, 150]);
});

test('auto_scale fits the free axis to the rows inside the limits', async () => {
  const spec = { xmax: 10, ax_limit_padding: 0 };
  assertNear(await yDomain(ramp, spec), [0, 10]);
  assertNear(await yDomain(ramp, { ...spec, auto_scale: false }), [0, 100]);
});

test('limits the wrong way round turn the axis; a lone limit past the data does not', async () => {
  assertNear(await yDomain(ramp, { ylim: [100, 0] }), [100, 0]);
  const [low, high] = await yDomain(ramp, { ymin: 500 });
  assert.ok(low === 500 && high > low);
});

test('a log axis ignores a limit of 0 and counts what it leaves out', async () => {
  const { warnings, panels } = await drawPlot(
    xy([1, 2, 3, 4], [-1, 0, 1, 100], { ax_scale: 'logy', ymin: 0 }),
  );
  assertNear(panels[0].yDomain[0], 10 ** -0.1);
  assert.match(warnings.join(), /ymin is ignored.*Left out 2 y values/);
  await assertPlotRefused(
    xy([1], [-1], { ax_scale: 'log' }),
    'no-rows',
    /no value that a log axis can show/,
  );
});

test('ticks are round, free of float noise, and in the locale', async () => {
  assert.deepEqual(await yTicks([0, 0.6]), [
    '0.0',
    '0.1',
    '0.2',
    '0.3',
    '0.4',
    '0.5',
    '0.6',
  ]);
  assert.deepEqual(await xTicks([0, 4000], { locale: 'de' }), [
    '0',
    '1.000',
    '2.000',
    '3.000',
    '4.000',
  ]);
  assert.deepEqual(await xTicks([2019, 2021]), ['2019', '2020', '2021']);
});

test('very large and very small ticks take an exponent, unless told not to', async () => {
  assert.deepEqual(await xTicks([0, 2e6]), [
    '0',
    '5.0e+05',
    '1.0e+06',
    '1.5e+06',
    '2.0e+06',
  ]);
  assert.deepEqual(await xTicks([1e-12, 5e-12]), [
    '1e-12',
    '2e-12',
    '3e-12',
    '4e-12',
    '5e-12',
  ]);
  assert.ok((await xTicks([0, 2e6], { sci_x: false })).includes('1,000,000'));
});

test('log, symlog and logit axes have ticks at powers of ten', async () => {
  assert.deepEqual(await yTicks([0.01, 1000], { ax_scale: 'logy' }), [
    '0.01',
    '0.1',
    '1',
    '10',
    '100',
    '1,000',
  ]);
  assert.deepEqual(await yTicks([-100, 1000], { ax_scale: 'symlogy' }), [
    '-100',
    '-10',
    '-1',
    '0',
    '1',
    '10',
    '100',
    '1,000',
  ]);
  assert.deepEqual(await yTicks([0.001, 0.999], { ax_scale: 'logity' }), [
    '0.001',
    '0.01',
    '0.1',
    '0.5',
    '0.9',
    '0.99',
    '0.999',
  ]);
});

test('time ticks name the year or the day where it changes', async () => {
  assert.deepEqual(await xTicks(['2020-01-01', '2024-01-01']), [
    '2020',
    '2021',
    '2022',
    '2023',
    '2024',
  ]);
  assert.deepEqual(await xTicks(['2023-11-01', '2024-03-01']), [
    'Nov 2023',
    'Dec',
    'Jan 2024',
    'Feb',
    'Mar',
  ]);
  assert.deepEqual(await xTicks(['2024-05-01T00:00', '2024-05-01T04:00']), [
    'May 1, 00:00',
    '01:00',
    '02:00',
    '03:00',
    '04:00',
  ]);
});

test('an increment sets the ticks, within a limit', async () => {
  assert.deepEqual(await yTicks([0, 1], { ticks_major_y_increment: 0.3 }), [
    '0.0',
    '0.3',
    '0.6',
    '0.9',
  ]);
  await assertPlotRefused(
    xy([0, 1], [0, 1], { ticks_major_increment: 1e-9 }),
    'limit',
    /limit is 1,000/,
  );
});

test('each transform changes the values drawn', async () => {
  const drawn = async (trans_y) =>
    (await drawPlot(xy([1, 2, 3], [-2, 1, 4], { trans_y }))).marks('series')[0];
  assert.deepEqual((await drawn('abs')).y, [2, 1, 4]);
  assert.deepEqual((await drawn('negative')).y, [2, -1, -4]);
  assert.deepEqual((await drawn('inv')).y, [-0.5, 1, 0.25]);
  assert.deepEqual((await drawn(['pow', 2])).y, [4, 1, 16]);
  assert.deepEqual((await drawn('flip')).y, [6, 3, 0]);
  const { x, y } = (await drawPlot(xy(ramp, ramp, { trans_x: 'nq' }))).marks(
    'series',
  )[0];
  assertNear([x[y.indexOf(0)], x[y.indexOf(1)]], [50, 84.1344746], 1e-6);
});

test('a transform of y leaves the same column on x alone', async () => {
  const [{ x, y }] = (
    await drawPlot({ data: { v: [1, 2] }, x: 'v', y: 'v', trans_y: 'neg' })
  ).marks('series');
  assert.deepEqual(
    [x, y],
    [
      [1, 2],
      [-1, -2],
    ],
  );
});

test('a twin axis has a range of its own, and labels in the colours of the lines', async () => {
  const data = { x: [1, 2], y: [0, 1], w: [10, 20] };
  const { panels, parts } = await drawPlot({
    data,
    x: 'x',
    y: 'y,w',
    twin_x: true,
    ax_limit_padding: 0,
    theme: 'classic',
  });
  assert.deepEqual(
    [panels[0].yDomain, panels[0].y2Domain],
    [
      [0, 1],
      [10, 20],
    ],
  );
  assert.deepEqual(
    ['label-y', 'label-y2'].map((part) => parts(part)[0].children[0].fill),
    ['#4b72b0', '#c34e52'],
  );
  assert.deepEqual(parts('legend'), []);
});

test('missing and infinite values are counted, and a column of nothing else is refused', async () => {
  const { warnings } = await drawPlot(
    xy([1, 2, 3, 4, null], [null, 7, Infinity, 2, null]),
  );
  assert.match(warnings.join(), /1 y value .*2 points with a missing/);
  await assertPlotRefused(
    xy([1, 2], [null, null]),
    'no-rows',
    /"y" has no values/,
  );
});

test('no tick labels overlap, whatever the values, the scale and the width', async () => {
  const size = fc
    .tuple(
      fc.integer({ min: -999, max: 999 }),
      fc.integer({ min: -14, max: 15 }),
    )
    .map(([digits, power]) => digits * 10 ** power);
  const scale = fc.constantFrom('linear', 'log', 'symlog');
  await fc.assert(
    fc.asyncProperty(
      size,
      size,
      scale,
      fc.integer({ min: 260, max: 900 }),
      fc.boolean(),
      async (start, step, ax_scale, width, wraps) => {
        const values = [start, start + step].map((value) =>
          ax_scale === 'log' ? Math.abs(value) || 1 : value,
        );
        const data = { x: values, y: values, g: ['a', 'b'] };
        const { scene, texts } = await drawPlot(
          { data, x: 'x', y: 'y', ax_scale, wrap: wraps ? 'g' : undefined },
          { width },
        );
        assert.deepEqual(sceneTextProblems(scene), []);
        const labels = texts('tick-labels-major-y');
        assert.ok(labels.length > 0 && !/NaN|∞/.test(labels.join()));
        assert.ok(scene.width <= width);
      },
    ),
    { seed: 1, numRuns: 150 },
  );
});

test('many long categories turn and thin out', async () => {
  const names = Array.from(
    { length: 500 },
    (_, index) => `A rather long name, number ${index}`,
  );
  const { scene, parts } = await drawPlot(
    xy(
      names,
      names.map((_, index) => index),
    ),
    { width: 360 },
  );
  assert.deepEqual(sceneTextProblems(scene), []);
  assert.equal(parts('tick-labels-major-x')[0].children[0].rotation, -90);
});

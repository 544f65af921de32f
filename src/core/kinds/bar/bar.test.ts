import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertClose, drawPlot } from '../../../../test/plot-kinds.js';
import { textsOf } from '../../../../test/scene-text.js';

const data = {
  k: ['a10', 'a2', 'a2', 'b', 'b', 'b'],
  v: [5, 1, 3, 8, -2, 4],
  s: [...'pppqrp'],
};
const spec = { data, kind: 'bar', x: 'k', y: 'v', sort: true, bar_width: 0.8 };
const draw = (more = {}) => drawPlot({ ...spec, ...more });

test('a bar is the sum of its rows, in natural order, from zero', async () => {
  const { marks, panel } = await draw();
  assertClose(marks('bar'), [
    { x: 'a2', value: 4 },
    { x: 'a10', value: 5 },
    { x: 'b', value: 10 },
  ]);
  assertClose(panel.yDomain, [0, 10.5]);
  assert.equal((await draw({ sort: false })).marks('bar')[0].x, 'a10');
});

test('series stand side by side, centred on their category', async () => {
  const { targetAt } = await draw({ legend: 's' });
  const seriesAt = (x) => targetAt(x, 0.5).mark.series;
  assert.deepEqual([0, 2 - 0.27, 2, 2 + 0.27].map(seriesAt), [
    'p',
    'p',
    'q',
    'r',
  ]);
});

test('negative values stack apart', async () => {
  const { targetAt, panel } = await draw({ legend: 's', stacked: true });
  assert.deepEqual(
    [-1, 3, 11].map((y) => targetAt(2, y).mark.series),
    ['r', 'p', 'q'],
  );
  assertClose(panel.yDomain, [-2.7, 12.7]);
});

test('horizontal bars start at the top, and xmax limits their values', async () => {
  const { panel } = await draw({ kind: 'barh', xmax: 20 });
  assertClose(panel, { xDomain: [0, 20], yDomain: [2.5, -0.5] });
  await assert.rejects(draw({ xmax: 20 }), /holds categories/);
  await assert.rejects(
    draw({ horizontal: true, ymax: 20 }),
    /holds categories/,
  );
});

test('error bars are the deviation of the rows, and stay in view', async () => {
  const { marks, panel } = await draw({ error_bars: true });
  assertClose(
    marks('bar').map((bar) => bar.error),
    [Math.SQRT2, undefined, Math.sqrt(76 / 3)],
  );
  assert.ok(panel.yDomain[1] > 15.03);
});

test('a rolling mean starts at its first full window, and skips a stack', async () => {
  const { marks, scene } = await draw({ rolling_mean: 2 });
  assertClose(marks('series'), [{ x: ['a10', 'b'], y: [4.5, 7.5] }]);
  assert.ok(textsOf(scene).includes('Moving Average = 2'));
  assert.match(
    (await draw({ rolling_mean: 2, stacked: true })).warnings[0],
    /stacked/,
  );
});

test('color_by="bar" gives each category a colour', async () => {
  const { marks } = await draw({
    color_by: 'bar',
    colors: '#ff0000,#00ff00,#0000ff',
  });
  assert.deepEqual(
    marks('bar').map((bar) => bar.color),
    ['#ff0000', '#00ff00', '#0000ff'],
  );
});

test('unshared panels have only their own categories and range', async () => {
  const { marks } = await draw({ col: 's', share_x: false, share_y: false });
  assertClose(marks('panel'), [
    { xDomain: [-0.5, 2.5], yDomain: [0, 5.25] },
    { xDomain: [-0.5, 0.5], yDomain: [0, 8.4] },
    { xDomain: [-0.5, 0.5], yDomain: [-2.1, 0] },
  ]);
});

test('show_all_groups keeps a place for what the filter leaves out', async () => {
  const { scene, marks } = await draw({
    filter: 'k!="b"',
    show_all_groups: true,
  });
  assert.ok(textsOf(scene).includes('b'));
  assert.equal(marks('bar').length, 2);
  const reversed = await draw({ show_all_groups: true, sort: 'descending' });
  assert.equal(reversed.marks('bar')[0].x, 'b');
});

test('a twin axis takes the second column', async () => {
  const { panel } = await draw({
    data: { k: ['a'], v: [2], w: [200] },
    y: 'v,w',
    twin_x: true,
    theme: 'gray',
  });
  assertClose(panel, { yDomain: [0, 2.1], y2Domain: [0, 210] });
});

test('the tooltip and the data table hold the sums', async () => {
  const { rows, targetAt } = await draw();
  assert.deepEqual(rows(), [
    ['k', 'v'],
    ['a2', 4],
    ['a10', 5],
    ['b', 10],
  ]);
  assertClose(targetAt(0, 9).tooltip, { title: 'a2', rows: [['v', '4']] });
});

test('an id column as x is refused', async () => {
  const ids = Float64Array.from({ length: 20_000 }, (_, id) => id);
  await assert.rejects(
    draw({ data: { k: ids, v: ids } }),
    /20,000 bars of "k"/,
  );
});

test('dates are named at their own grain', async () => {
  for (const [k, names] of [
    [
      ['2020-01-01', '2021-01-01'],
      ['2020', '2021'],
    ],
    [
      ['2020-01-01', '2020-02-01'],
      ['Jan 2020', 'Feb 2020'],
    ],
    [
      ['2020-01-01', '2020-01-02'],
      ['Jan 1, 2020', 'Jan 2, 2020'],
    ],
  ]) {
    const { parts, marks } = await draw({ data: { k, v: [1, 2] } });
    assert.deepEqual(textsOf({ nodes: parts('tick-labels-major-x') }), names);
    assert.deepEqual(
      marks('bar').map(({ x }) => x),
      k,
    );
  }
});

test('a stack has a rule under the pointer, and bars side by side have none', async () => {
  const hasRule = async (stacked) => {
    const { targetAt } = await draw({ legend: 's', stacked });
    const { overlay } = targetAt(0, 1);
    return overlay.some(({ part }) => part === 'rule');
  };
  assert.deepEqual([await hasRule(true), await hasRule(false)], [true, false]);
});

test('quarters are named in the language of the page', async () => {
  const quarters = { k: ['2023-Q4', '2024-Q1', '2024-Q2'], v: [1, 2, 3] };
  const { scene } = await draw({ data: quarters, locale: 'fr' });
  assert.ok(textsOf(scene).includes('T1 2024'));
});

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertClose, drawPlot } from '../../../../test/plot-kinds.js';

const times = (length, value) => Array.from({ length }, (_, at) => value(at));
const draw = (v, more = {}) =>
  drawPlot({ data: { v }, kind: 'hist', x: 'v', ...more });
const binsOf = async (v, more) => (await draw(v, more)).marks('bin');
const countsOf = async (v, more) =>
  (await binsOf(v, more)).map(({ count }) => count);

test('with no bins, the edges are round and none straddles zero', async () => {
  const bins = await binsOf(times(400, (at) => at * 0.2371 - 13.3));
  assert.deepEqual(
    bins.map(({ start }) => start),
    times(20, (at) => at * 5 - 15),
  );
  assert.equal((await binsOf([1, 2.5, 9], { theme: 'gray' })).length, 20);
});

test('evenly spread values give level bins, whatever their grain', async () => {
  for (const grain of [1, 3, 7, 0.1, 0.25, 0.001, 25, 1000]) {
    for (const levels of [6, 30, 47, 130]) {
      const v = times(levels * 8, (at) => (1 + (at % levels)) * grain);
      const inner = (await countsOf(v)).slice(1, -1);
      assert.equal(new Set(inner).size, 1, `${levels} by ${grain}: ${inner}`);
    }
  }
});

test('a bar of one value stands over that value', async () => {
  const { panel, targetAt } = await draw([1, 2, 2, 3, 5, 5, 5]);
  assert.deepEqual(panel.xDomain, [0.5, 5.5]);
  const { mark, tooltip } = targetAt(4.7, 1);
  assertClose(mark, { start: 5, end: 6, count: 3 });
  assert.deepEqual(tooltip.rows[0], ['v', '5']);
});

test('bins follow the limits, and shares count what those cut off', async () => {
  const v = [-50, 10, 20, 30, 60, 70, 80, 99999];
  for (const theme of ['auto', 'gray', 'classic']) {
    const limited = { xmin: 0, xmax: 100, bins: 4, theme };
    assert.deepEqual(await countsOf(v, limited), [2, 1, 2, 1]);
    const bins = await binsOf(v, { ...limited, cdf: true });
    assertClose(
      bins.map(({ value }) => value),
      [3 / 8, 4 / 8, 6 / 8, 7 / 8],
    );
  }
  const sideways = { horizontal: true, ymin: 0, ymax: 100, bins: 4 };
  assert.deepEqual(await countsOf(v, sideways), [2, 1, 2, 1]);
});

test('the last bin under a limit is level with the rest', async () => {
  const v = times(1000, (at) => at);
  assert.equal(new Set(await countsOf(v, { xmax: 100 })).size, 1);
});

test('bins and densities are even on a log axis, as in NumPy and SciPy', async () => {
  const v = [1, 3, 10, 20, 50, 100, 400, 1000];
  const { marks } = await draw(v, { ax_scale: 'logx', bins: 3, kde: true });
  assertClose(marks('bin'), [
    { start: 1, end: 10, value: 0.25 },
    { start: 10, end: 100, value: 0.375 },
    { start: 100, end: 1000, value: 0.375 },
  ]);
  const [{ x, y }] = marks('series');
  assertClose([x[0], y[0], x[999], y[999]], [1, 0.17167091, 1000, 0.17623252]);
});

test('dates are binned by the calendar, never finer than they are', async () => {
  const months = times(48, (at) =>
    new Date(Date.UTC(2020, at % 24)).toISOString().slice(0, 10),
  );
  const weeks = times(120, (at) =>
    new Date(Date.UTC(2020, 0, 1 + 7 * at)).toISOString().slice(0, 10),
  );
  for (const v of [months, weeks])
    assert.equal(new Set((await countsOf(v)).slice(0, -1)).size, 1);
});

test('durations are binned by whole minutes', async () => {
  const v = times(200, (at) => `0:${20 + (at % 39)}:${10 + (at % 47)}`);
  assert.ok((await binsOf(v)).every(({ start }) => start % 60 === 0));
});

test('a bin that holds anything is a pixel high and wide', async () => {
  const v = [...times(5000, () => 0), 1];
  const [{ boxes }] = (await draw(v, { bins: 4000 })).parts('bar');
  assertClose([...boxes.slice(-2)], [1, 1]);
  const [noise] = await binsOf([0.3, 0.1 + 0.2]);
  assert.ok(noise.count === 2 && noise.end - noise.start > 0.5);
});

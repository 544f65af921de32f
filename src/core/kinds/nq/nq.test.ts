import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertClose, drawPlot } from '../../../../test/plot-kinds.js';
import { textsOf } from '../../../../test/scene-text.js';

const v = Array.from({ length: 100 }, (_, at) => at + 1);
const spec = { data: { v: [...v, null] }, kind: 'nq', x: 'v' };

test("the curve is NumPy's quantile at each sigma", async () => {
  const { marks, scene } = await drawPlot(spec);
  const [{ x, y }] = marks('series');
  assertClose(y, [-2, -1.5, -1, -0.5, 0, 0.5, 1, 1.5, 2]);
  assertClose(
    [x[0], x[1], x[4], x[8]],
    [3.25226306, 7.61391293, 50.5, 97.74773694],
  );
  assert.ok(textsOf(scene).includes('Sigma'));
});

test('percentiles draws percent in place of sigma', async () => {
  const { marks, scene } = await drawPlot({ ...spec, percentiles: true });
  const [{ y }] = marks('series');
  assertClose([y[0], y[4], y[8]], [2.2750132, 50, 97.7249868]);
  assert.ok(textsOf(scene).includes('Percent'));
});

test('with no x, all cells count, and other columns still group them', async () => {
  const data = { 0: [1, 10], 1: [3, 30], plane: ['r', 'b'] };
  const { marks } = await drawPlot({
    data,
    kind: 'nq',
    legend: 'plane',
    sort: true,
  });
  assertClose(marks('series'), [
    { series: 'b', x: [20] },
    { series: 'r', x: [2] },
  ]);
});

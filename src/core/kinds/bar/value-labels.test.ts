import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertClose, drawPlot } from '../../../../test/plot-kinds.js';
import { boxesOverlap, encloses, textBox } from '../../scene/boxes.js';

const data = { k: [...'aabb'], s: [...'pqpq'], v: [137, 412, -95, 260] };
const draw = (more, width) =>
  drawPlot({ data, kind: 'bar', x: 'k', y: 'v', legend: 's', ...more }, width);
const labelsOf = async (more, width) =>
  (await draw(more, width))
    .parts('data-labels')
    .map(({ text }) => text.replace('−', '-'));

test('bars have their values, unless data_labels or the theme says no', async () => {
  assert.deepEqual(await labelsOf(), ['137', '-95', '412', '260']);
  assert.deepEqual(await labelsOf({ data_labels: false }), []);
  assert.deepEqual(await labelsOf({ theme: 'gray' }), []);
  assert.equal(
    (await labelsOf({ theme: 'gray', data_labels: true })).length,
    4,
  );
});

test('a stack has a total for its gains and its losses, and parts on request', async () => {
  assert.deepEqual(await labelsOf({ stacked: true }), ['549', '-95', '260']);
  const all = await labelsOf({ stacked: true, data_labels: true });
  assert.ok(['137', '412', '549'].every((text) => all.includes(text)));
});

test('values never overlap or leave the figure', async () => {
  const many = Array.from({ length: 14 }, (_, at) => ({
    k: `n${at}`,
    s: 'p',
    v: (at % 5 ? 1 : -1) * 1371 * (at + 1),
  }));
  for (const width of [360, 900]) {
    for (const horizontal of [false, true]) {
      const more = { data: many, horizontal, data_labels: true };
      const { parts, scene } = await draw(more, width);
      const boxes = parts('data-labels').map(textBox);
      const frame = { x: 0, y: 0, width: scene.width, height: scene.height };
      assert.equal(boxes.length, 14);
      boxes.forEach((box, at) => {
        assert.ok(encloses(frame, box));
        assert.ok(
          !boxes.slice(0, at).some((other) => boxesOverlap(box, other)),
        );
      });
    }
  }
  assert.deepEqual(await labelsOf({ data: many }, 360), []);
});

test("a stack's tooltip lists every series from the top, and the total", async () => {
  const { tooltip } = (await draw({ stacked: true })).targetAt(0, 50);
  assert.equal(tooltip.title, 'a');
  assert.deepEqual(tooltip.rows, [
    ['q', '412'],
    ['p', '137'],
    ['Total', '549'],
  ]);
  assert.equal(tooltip.currentRow, 1);
});

test('error bars come from columns, whichever way the bars lie', async () => {
  const given = { k: [...'ab'], v: [5, 8], lo: [4, 5], hi: [7, 20] };
  for (const more of [
    { y_low: 'lo', y_high: 'hi' },
    { horizontal: true, x_low: 'lo', x_high: 'hi' },
  ]) {
    const { marks, panel, parts, warnings } = await draw({
      data: given,
      legend: '',
      ...more,
    });
    assertClose(marks('bar'), [
      { value: 5, low: 4, high: 7 },
      { value: 8, low: 5, high: 20 },
    ]);
    assert.ok(panel[more.horizontal ? 'xDomain' : 'yDomain'][1] >= 20);
    assert.equal(parts('error-bars').length, 1);
    assert.deepEqual(warnings, []);
  }
});

test('an error bar on a sum is warned of, and one on a mean is not', async () => {
  const more = { legend: '', error_bars: true };
  assert.match((await draw(more)).warnings.join(), /aggregate="mean"/);
  assert.deepEqual((await draw({ ...more, aggregate: 'mean' })).warnings, []);
});

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { drawPlot } from '../../../../test/plot-kinds.js';
import { boxesOverlap, encloses, textBox } from '../../scene/boxes.js';

const k = ['Ash', 'Beech', 'Cedar', 'Elm', 'Fir', 'Larch', 'Oak', 'Yew'];
const v = [66, 19, 5.5, 3, 2.5, 2.5, 1, 0.5];
const draw = (more, width) =>
  drawPlot({ data: { k, v }, kind: 'pie', x: 'k', y: 'v', ...more }, width);

test('every wedge is named, the small ones at the end of a line', async () => {
  for (const width of [360, 700, 1200]) {
    for (const start_angle of [90, 0, 200, 270]) {
      const { parts, scene } = await draw({ start_angle }, width);
      const labels = parts('label');
      const text = labels.map((label) => label.text).join(' ');
      assert.deepEqual(
        k.filter((name) => !text.includes(name)),
        [],
      );
      assert.ok(parts('leader').some(({ key }) => key === 'Yew'));
      const frame = {
        x: -1,
        y: -1,
        width: scene.width + 2,
        height: scene.height + 2,
      };
      labels.map(textBox).forEach((box, at, all) => {
        assert.ok(encloses(frame, box));
        assert.ok(!all.slice(0, at).some((other) => boxesOverlap(box, other)));
      });
    }
  }
});

test('shares are written unless data_labels is off', async () => {
  assert.equal((await draw()).parts('percent')[0].text, '66.0%');
  assert.deepEqual((await draw({ data_labels: false })).parts('percent'), []);
});

test('summed wedges go largest first, and top gathers the rest', async () => {
  const data = { k: [...'abcdb'], v: [1, 2, 3, 4, 5] };
  const wedgesOf = async (more) =>
    (await draw({ data, ...more }))
      .marks('wedge')
      .map(({ x, value }) => x + value);
  assert.deepEqual(await wedgesOf(), ['b7', 'd4', 'c3', 'a1']);
  assert.deepEqual(await wedgesOf({ top: 2 }), ['b7', 'd4', 'Other4']);
  const { scene } = await draw({ data, top: 2 });
  assert.deepEqual([...scene.targets[0].get(2).rows()], [0, 2]);
});

test('several pies share one legend', async () => {
  const data = { k: [...'abab'], v: [1, 2, 3, 4], p: [...'ppqq'] };
  const { parts } = await draw({ data, col: 'p' });
  assert.deepEqual([parts('label').length, parts('legend').length], [0, 1]);
});

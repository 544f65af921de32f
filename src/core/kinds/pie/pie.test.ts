import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  assertNear,
  assertPlotRefused,
  drawKind,
  THEMES,
} from '../../../../test/grid-plots.js';
import { sceneTextProblems, textsOf } from '../../../../test/scene-text.js';
import { centerOf } from '../../scene/boxes.js';

const xy = { kind: 'pie', x: 'k', y: 'v', sort: true, data_labels: false };
const pie = { ...xy, data: 'k,v\nb,1\na,1\nc,4\nb,2' };
const sharesOf = ({ marks }) =>
  marks('wedge').map(({ x, share }) => [x, share]);

/** The wedge at some pixels from the centre. */
async function wedgeAt(more, dx, dy) {
  const { scene, marks } = await drawKind({ ...pie, ...more });
  const { x, y } = centerOf(marks('panel')[0]);
  const found = scene.targets[0].find({ x: x + dx, y: y + dy });
  return found && scene.targets[0].get(found.index)?.mark?.x;
}

test('wedges are the sums of y, in the order of x', async () => {
  const drawn = await drawKind({ ...pie, percents: true });
  assert.deepEqual(drawn.table().slice(1), [
    ['a', 1, 0.125],
    ['b', 3, 0.375],
    ['c', 4, 0.5],
  ]);
  assert.deepEqual(textsOf(drawn.scene).sort(), [
    '12.5%',
    '37.5%',
    '50.0%',
    'a',
    'b',
    'c',
  ]);
});

test('wedges run clockwise from the top, unless told otherwise', async () => {
  assert.equal(await wedgeAt({}, 10, -50), 'a');
  assert.equal(await wedgeAt({}, -50, 0), 'c');
  assert.equal(await wedgeAt({ counter_clock: true }, -10, -50), 'a');
  assert.equal(await wedgeAt({ start_angle: 0 }, 50, 10), 'a');
  assert.equal(await wedgeAt({ inner_radius: 0.5 }, 10, -50), undefined);
  assert.equal(await wedgeAt({ explode: ['all', 0.3] }, -10, 0), undefined);
});

test('negative and missing values are left out and counted', async () => {
  const drawn = await drawKind({ ...xy, data: 'k,v\na,1\nb,-2\nc,\nd,3' });
  assert.deepEqual(sharesOf(drawn), [
    ['a', 0.25],
    ['d', 0.75],
  ]);
  assert.match(
    drawn.warnings.join(),
    /Left out 1 row for lack.*Left out 1 row for a negative/,
  );
});

test('a legend takes the labels, and hides a wedge without recolouring the rest', async () => {
  const all = await drawKind({ ...pie, legend: true });
  assert.deepEqual(textsOf(all.scene), ['a', 'b', 'c']);
  const view = all.scene.targets.at(-1)?.get(1)?.select;
  const fewer = await drawKind({ ...pie, legend: true }, 900, view);
  assert.deepEqual(sharesOf(fewer), [
    ['a', 0.2],
    ['c', 0.8],
  ]);
  assert.equal(fewer.marks('wedge')[1].color, all.marks('wedge')[2].color);
});

test('legend_order and legend_labels order and rename the wedges', async () => {
  const drawn = await drawKind({
    ...pie,
    legend_order: 'c',
    legend_labels: { a: 'Apples' },
  });
  assert.deepEqual(
    drawn.marks('wedge').map(({ x }) => x),
    ['c', 'a', 'b'],
  );
  assert.deepEqual(textsOf(drawn.scene).sort(), ['Apples', 'b', 'c']);
});

test('a label has one colour in every panel', async () => {
  const { marks } = await drawKind({
    ...xy,
    data: 'k,v,f\na,1,A\nb,1,A\nb,1,B\nb,0,C',
    wrap: 'f',
  });
  const [, first, second] = marks('wedge');
  assert.equal(second.color, first.color);
});

test('odd data is drawn in every theme at 360 px, with no text overlapping', async () => {
  const long = 'A label that goes on for much longer than a phone is wide ';
  const many = Array.from({ length: 60 }, (_, at) => 1 / (at + 1));
  for (const [at, theme] of THEMES.entries()) {
    for (const values of [[7], [1e-12, 3e-12], [1e15, 1], many]) {
      const data = values.map((v, index) => ({
        k: index % 2 ? long + index : `k${index}`,
        v,
      }));
      const drawn = await drawKind(
        { ...xy, data, theme, percents: true, rotate_labels: at % 2 > 0 },
        360,
      );
      assert.deepEqual(sceneTextProblems(drawn.scene), []);
      assert.ok(drawn.parts('label').length > 0);
      assertNear(
        drawn.marks('wedge').reduce((sum, { share }) => sum + share, 0),
        1,
      );
    }
  }
});

test('what makes no pie is refused with the cause', async () => {
  const ids = Float64Array.from({ length: 5000 }, (_, at) => at);
  await assertPlotRefused(
    { ...xy, data: { k: ids, v: ids } },
    'limit',
    /1000 wedges/,
  );
  await assertPlotRefused(
    { ...xy, data: 'k,v\na,0\nb,' },
    'no-rows',
    /above 0/,
  );
  await assertPlotRefused({ ...pie, legend: 'k' }, 'bad-keyword', /legend/);
  await assertPlotRefused({ ...pie, twin_x: true }, 'bad-keyword', /twin_x/);
  await assertPlotRefused(
    { ...pie, inner_radius: 1 },
    'bad-keyword',
    /less than radius/,
  );
});

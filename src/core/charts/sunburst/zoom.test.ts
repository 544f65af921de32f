import assert from 'node:assert/strict';
import { test } from 'node:test';
import { sceneTextProblems } from '../../../../test/scene-text.js';
import { drawSunburst as draw } from '../../../../test/sunburst.js';

const data = { 'a/x/p': 2, 'a/x/q': 1, 'a/y': 1, 'b/z': 2, c: 2 };

test('a zoomed branch fills the circle, and keeps its colours and the height', async () => {
  const whole = await draw({ data });
  const zoomed = await draw({ data }, {}, { root: ['a'] });
  assert.deepEqual(zoomed.paths, ['a/x', 'a/y', 'a/x/p', 'a/x/q']);
  assert.equal(zoomed.markOf('a/x').endAngle, 270);
  assert.equal(zoomed.markOf('a/x').color, whole.markOf('a/x').color);
  assert.equal(zoomed.scene.height, whole.scene.height);
});

test('a branch leads in; the centre, the breadcrumb and Escape lead out', async () => {
  const [wedges] = (await draw({ data })).scene.targets;
  assert.deepEqual(
    [1, 2, 3].map((index) => wedges.get(index).select),
    [{ root: ['a'] }, { root: ['b'] }, undefined],
  );
  const { scene } = await draw({ data, root: 'a/x', theme: 'classic' });
  const [inner, crumbs] = scene.targets;
  const center = inner.find({ x: 450, y: scene.height / 2 + 12 });
  assert.deepEqual(inner.get(center.index).select, { root: ['a'] });
  assert.deepEqual(
    [crumbs.get(0).select, crumbs.get(1).select],
    [{ root: [] }, { root: ['a'] }],
  );
  assert.deepEqual(scene.back, { root: ['a'] });
});

test('zoom false leaves no way in or out', async () => {
  const { scene, paths } = await draw({ data, zoom: false, root: 'a' });
  assert.equal(paths[0], 'a/x');
  assert.deepEqual(
    [
      scene.back,
      scene.targets[0].get(0).select,
      scene.targets[0].get(1).select,
      scene.targets[1].count,
    ],
    [undefined, undefined, undefined, 0],
  );
});

test('a leaf or a missing path shows its nearest branch; only the keyword warns', async () => {
  assert.equal((await draw({ data, root: 'a/y' })).paths[0], 'a/x');
  const gone = await draw({ data }, {}, { root: ['a', 'gone'] });
  assert.deepEqual([gone.paths[0], gone.warnings], ['a/x', []]);
  assert.match(
    (await draw({ data, root: 'nope' })).warnings[0],
    /root is "nope"/,
  );
});

test('max_depth counts from the zoom', async () => {
  assert.deepEqual((await draw({ data, max_depth: 1, root: 'a' })).paths, [
    'a/x',
    'a/y',
  ]);
});

test('a long breadcrumb fits a phone', async () => {
  const path = Array.from({ length: 12 }, (_, at) => `The level number ${at}`);
  const { scene, partsOf } = await draw(
    { data: [[path, 1]], root: path.slice(0, 11) },
    { width: 320 },
  );
  assert.deepEqual(sceneTextProblems(scene), []);
  assert.deepEqual(
    partsOf('breadcrumb')[0]
      .children.slice(0, 3)
      .map(({ text }) => text),
    ['Total', '›', '…'],
  );
});

test('arrow keys go round the siblings, and to parent and child', async () => {
  const [wedges] = (await draw({ data })).scene.targets;
  const walk = (...keys) =>
    wedges
      .get(keys.reduce((at, key) => wedges.step(at, key), 1))
      .mark.path.join('/');
  assert.equal(walk('right'), 'b');
  assert.equal(walk('left'), 'c');
  assert.equal(walk('down', 'right'), 'a/y');
  assert.equal(walk('down', 'right', 'right'), 'a/x');
  assert.equal(walk('down', 'down', 'down', 'up'), 'a/x');
});

test('a wedge highlights its ancestors, and tells its path, value and shares', async () => {
  const { scene, paths, partsOf } = await draw({ data });
  const { highlight, tooltip } = scene.targets[0].get(
    paths.indexOf('a/x/q') + 1,
  );
  const bright = partsOf('label').filter(({ key }) => highlight.includes(key));
  assert.deepEqual(
    bright.map(({ text }) => text),
    ['a', 'x', 'q'],
  );
  assert.equal(tooltip.title, 'a › x › q');
  assert.deepEqual(tooltip.rows, [
    ['Value', '1'],
    ['Share of x', '33.3%'],
    ['Share of total', '12.5%'],
  ]);
});

test('the animation runs from the old wedges to the new, in and out', async () => {
  const shapes = (nodes) =>
    nodes
      .filter(({ part }) => part === 'wedge')
      .map(({ d }) => d)
      .sort();
  const views = [{}, { root: ['a', 'x'] }];
  for (const [from, to] of [views, views.toReversed()]) {
    const before = (await draw({ data, max_depth: 2 }, {}, from)).scene;
    const after = (await draw({ data, max_depth: 2 }, {}, to)).scene;
    assert.deepEqual(shapes(after.tween(from, 0)), shapes(before.nodes));
    assert.notDeepEqual(shapes(after.tween(from, 0.5)), shapes(before.nodes));
    assert.doesNotMatch(shapes(after.tween(from, 0.5)).join(), /NaN/);
    assert.deepEqual(after.tween(from, 1), after.nodes);
  }
});

test('the table and the summary describe what is shown', async () => {
  const { scene } = await draw({ data });
  assert.deepEqual(
    [scene.table().length, scene.table().row(3)],
    [8, ['a/x', 3, 37.5]],
  );
  assert.equal(
    scene.summary,
    'Total: 8, in 3 rings. Largest: a 50%, b 25%, c 25%.',
  );
});

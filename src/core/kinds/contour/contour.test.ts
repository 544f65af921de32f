import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { loadDataset } from '../../../../test/figures.js';
import {
  assertNear,
  assertPlotRefused,
  drawKind,
  THEMES,
} from '../../../../test/grid-plots.js';
import { sceneTextProblems } from '../../../../test/scene-text.js';
import { centerOf } from '../../scene/boxes.js';
import { traceContours } from './trace.js';

const xyz = { kind: 'contour', x: 'x', y: 'y', z: 'z' };
const volcano = { kind: 'contour', data: await loadDataset('volcano.json') };
const places = [
  [0, 0],
  [10, 0],
  [0, 10],
  [3, 2],
  [2, 5],
];
const scattered = (height) => ({
  ...xyz,
  data: places.map(([x, y]) => ({ x, y, z: height(x, y) })),
});
const bowl = scattered((x, y) => x * x + y * y);

function gridOf(xs, ys, height) {
  const z = Float64Array.from(ys.flatMap((y) => xs.map((x) => height(x, y))));
  return { x: Float64Array.from(xs), y: Float64Array.from(ys), z };
}

/** By the shoelace formula, in which a hole counts against. */
function areaOf(rings) {
  let twice = 0;
  for (const ring of rings) {
    assert.deepEqual(ring.slice(0, 2), ring.slice(-2));
    for (let at = 0; at < ring.length - 2; at += 2) {
      twice += ring[at] * ring[at + 3] - ring[at + 2] * ring[at + 1];
    }
  }
  return twice / 2;
}

test('the contour of a cone is a circle', () => {
  const steps = Array.from({ length: 81 }, (_, at) => at / 20 - 2);
  const [{ lines, rings }] = traceContours(
    gridOf(steps, steps, Math.hypot),
    [1.01],
  );
  assert.equal(lines().length, 1);
  const [circle] = lines();
  for (let at = 0; at < circle.length; at += 2) {
    assertNear(Math.hypot(circle[at], circle[at + 1]), 1.01, 0.001);
  }
  assertNear(areaOf(rings()), 16 - Math.PI * 1.01 ** 2, 0.005);
});

test('a line ends at the edge of an uneven grid, and at a gap', () => {
  const plane = gridOf([0, 1, 10], [0, 1, 2], (x, y) =>
    x === 10 && y === 2 ? NaN : x,
  );
  const [all, part] = traceContours(plane, [-Infinity, 4]);
  assert.equal(areaOf(all.rings()), 20 - 4.5);
  assert.equal(part.lines().length, 1);
  assert.ok(part.lines()[0].every((value, at) => at % 2 || value === 4));
  assertNear(areaOf(part.rings()), 6 + 2);
});

test('what is above a level and what is below it make up the whole', () => {
  const heights = fc.array(
    fc.option(fc.integer({ min: 0, max: 5 }), { nil: NaN }),
    { minLength: 25, maxLength: 25 },
  );
  const steps = [0, 1, 2, 3, 4];
  fc.assert(
    fc.property(heights, (z) => {
      const area = (sign, level) =>
        areaOf(
          traceContours(
            gridOf(steps, steps, (x, y) => sign * z[y * 5 + x]),
            [level],
          )[0].rings(),
        );
      assertNear(area(1, 2.4) + area(-1, -2.4), area(1, -Infinity));
    }),
    { seed: 5 },
  );
});

test('by default, the levels are round', async () => {
  const { marks } = await drawKind(volcano);
  assert.deepEqual(
    marks('contour').map(({ level }) => level),
    Array.from({ length: 12 }, (_, at) => 90 + 10 * at),
  );
});

test('levels span z evenly, a thousandth wider, and outward when negative', async () => {
  const levels = async (spec) =>
    (await drawKind(spec)).marks('contour').map(({ level }) => level);
  const heights = await levels({ ...volcano, theme: 'gray' });
  assert.equal(heights.length, 20);
  heights.forEach((level, at) =>
    assertNear(level, 93.906 + (at * (195.195 - 93.906)) / 19),
  );
  const [low, high] = await levels({ ...scattered((x) => -10 - x), levels: 2 });
  assertNear(low, -20.02);
  assertNear(high, -9.99);
  assert.deepEqual(await levels({ ...volcano, levels: '150,100' }), [100, 150]);
  assertNear((await levels({ ...volcano, zmin: 150 }))[0], 149.85);
});

test('a full grid is used as it is, with row 0 on top', async () => {
  const { table, scene, marks } = await drawKind(volcano);
  assert.deepEqual(
    table()
      .slice(1)
      .map((row) => row[2]),
    JSON.parse(volcano.data).values,
  );
  const [panel] = marks('panel');
  const [targets] = scene.targets;
  assert.equal(targets.find({ x: panel.x + 1, y: panel.y + 1 })?.index, 0);
  assert.equal(targets.find(centerOf(panel))?.index, 30 * 87 + 43);
  assert.equal(targets.step?.(0, 'down'), 87);
});

test('scattered points of a plane give that plane, inside their hull', async () => {
  const plane = scattered((x, y) => 2 * x - y);
  const { table, scene } = await drawKind({ ...plane, interp: 'linear' });
  const nodes = table().slice(1) as number[][];
  assert.equal(nodes.length, (50 * 51) / 2);
  for (const [x, y, z] of nodes) assertNear(z, 2 * x - y);
  assert.equal(scene.targets[0].step?.(0, 'up'), 50);
  assert.equal(
    (await drawKind({ ...plane, interp: 'nearest' })).table().length,
    2501,
  );
});

test('tooltip describes the nearest scattered point', async () => {
  const { scene } = await drawKind({ ...bowl, tooltip: '{x} {y} {z}' });
  assert.equal(scene.targets[0].get(10 * 50 + 14)?.tooltip?.title, '3 2 13');
});

test('tiny and huge heights have every band, in every theme at 360 px', async () => {
  for (const theme of THEMES) {
    for (const height of [(x) => x * 1e-12, (x) => 1e15 + x * 100]) {
      const { scene, parts } = await drawKind(
        { ...scattered(height), theme, cbar: true, levels: 20 },
        360,
      );
      assert.equal(parts('contour').length, 19);
      assert.doesNotMatch(JSON.stringify(scene.nodes), /NaN/);
      assert.deepEqual(sceneTextProblems(scene), []);
    }
  }
});

test('panels share their levels, and one with too few points is left empty', async () => {
  const data = [1, 2].flatMap((f) =>
    scattered((x) => f * (x + 1)).data.map((row) => ({ ...row, f })),
  );
  const drawn = await drawKind({
    ...xyz,
    data: [...data, { x: 1, y: 1, z: 2, f: 3 }],
    col: 'f',
  });
  const levels = (panel) =>
    drawn
      .marks('contour')
      .filter((mark) => mark.panel === panel)
      .map(({ level }) => level);
  assert.deepEqual(levels(0), levels(1));
  assert.match(drawn.warnings.join(), /three points/);
});

test('what has no contours is refused with the cause', async () => {
  await assertPlotRefused(
    { ...volcano, levels: '1e9' },
    'bad-keyword',
    /from 2 up to 256/,
  );
  await assertPlotRefused(
    scattered(() => 5),
    'bad-data',
    /5 everywhere/,
  );
  await assertPlotRefused(
    scattered(() => null),
    'no-rows',
    /missing/,
  );
  await assertPlotRefused(
    { ...xyz, data: 'x,y,z\n1,1,1\n2,2,2' },
    'bad-data',
    /three points/,
  );
  const values = Array.from({ length: 101 * 101 }, (_, at) => at % 2);
  const rough = { width: 101, height: 101, values };
  await assertPlotRefused(
    { ...volcano, data: rough, levels: 200 },
    'limit',
    /fewer levels/,
  );
});

import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { checkCase, loadCases, loadDataset } from '../../../../test/figures.js';
import { sceneTextProblems } from '../../../../test/scene-text.js';
import { drawSunburst as draw } from '../../../../test/sunburst.js';

const near = (actual, expected, margin = 1e-7) =>
  assert.ok(
    Math.abs(actual - expected) <= margin,
    `${actual} is not ${expected}`,
  );

for (const figure of await loadCases('sun-burst')) {
  test(`matches the Python library: ${figure.name}`, async () => {
    const data = figure.file
      ? await loadDataset(figure.file)
      : figure.spec.data;
    checkCase(figure, (await draw({ ...figure.spec, data })).marks);
  });
}

const name = fc.constantFrom(
  'a',
  'b',
  '__proto__',
  'constructor',
  '<b>',
  'a/b',
  'A rather long name',
);
const pairs = fc.array(
  fc.tuple(
    fc.array(name, { minLength: 1, maxLength: 5 }),
    fc.integer({ min: 1, max: 1000 }),
  ),
  { minLength: 1, maxLength: 40 },
);
const looks = fc.record({
  order: fc.constantFrom(
    'keep',
    'reverse',
    'value',
    'value reverse',
    'key',
    'key reverse',
  ),
  theme: fc.constantFrom('auto', 'classic'),
  start_angle: fc.integer({ min: -360, max: 360 }),
  label_orientation: fc.constantFrom(
    'auto',
    'radial',
    'horizontal',
    'tangential',
  ),
  label_fill_color: fc.constantFrom(undefined, 'white'),
  plot_center: fc.boolean(),
  branch_values: fc.constant('remainder'),
});
const holds = (check) =>
  fc.assert(
    fc.asyncProperty(
      pairs,
      looks,
      fc.integer({ min: 200, max: 1000 }),
      async (data, keywords, width) =>
        check(await draw({ data, ...keywords }, { width }), data),
    ),
    { seed: 3, numRuns: 60 },
  );
const startsWith = (path, start) => start.every((one, at) => path[at] === one);

test('angles are in proportion to values', () =>
  holds(({ marks }, data) => {
    const sumUnder = (start) =>
      data.reduce(
        (sum, [path, value]) => sum + (startsWith(path, start) ? value : 0),
        0,
      );
    for (const { path, value, startAngle, endAngle } of marks) {
      assert.equal(value, sumUnder(path));
      near(endAngle - startAngle, (360 * value) / sumUnder([]));
    }
  }));

test('children follow their parent, stay inside its angle and never overlap', () =>
  holds(({ marks }) => {
    const free = new Map([['[]', { from: 0, to: 360 }]]);
    for (const {
      path,
      startAngle,
      endAngle,
      innerRadius,
      outerRadius,
    } of marks) {
      if (!path.length) continue;
      const room = free.get(JSON.stringify(path.slice(0, -1)));
      near(startAngle, room.from);
      near(innerRadius, room.radius ?? innerRadius);
      assert.ok(endAngle <= room.to + 1e-7);
      room.from = endAngle;
      free.set(JSON.stringify(path), {
        from: startAngle,
        to: endAngle,
        radius: outerRadius,
      });
    }
  }));

test('labels are upright, apart and inside the figure', () =>
  holds(({ scene, partsOf }) => {
    assert.deepEqual(sceneTextProblems(scene), []);
    for (const { rotation = 0 } of partsOf('label'))
      assert.ok(Math.abs(rotation) <= 90);
  }));

test('the middle of every wedge hits that wedge', () =>
  holds(({ scene }) => {
    const [wedges] = scene.targets;
    for (let index = 1; index < wedges.count; index++) {
      const { x, y, width, height } = wedges.get(index).box;
      assert.equal(
        wedges.find({ x: x + width / 2, y: y + height / 2 }).index,
        index,
      );
    }
  }));

test('ties keep their order, in reverse too, and keys sort naturally', async () => {
  const pathsBy = async (order) =>
    (await draw({ data: { n10: 1, n9: 2, m: 1 }, order })).paths;
  assert.deepEqual(await pathsBy('value reverse'), ['n9', 'n10', 'm']);
  assert.deepEqual(await pathsBy('value'), ['n10', 'm', 'n9']);
  assert.deepEqual(await pathsBy('key'), ['m', 'n9', 'n10']);
  assert.deepEqual(await pathsBy('reverse'), ['m', 'n9', 'n10']);
});

test("wedges run clockwise from 12 o'clock, and in classic the other way from 3", async () => {
  const corners = async (spec) => {
    const { scene } = await draw(
      { data: { a: 1, b: 1, c: 1, d: 1 }, ...spec },
      { width: 400, height: 400 },
    );
    const [wedges] = scene.targets;
    const points = [
      [280, 120],
      [280, 280],
      [120, 280],
      [120, 120],
    ];
    return points
      .map(([x, y]) => wedges.get(wedges.find({ x, y }).index).mark.path)
      .join('');
  };
  assert.equal(await corners({}), 'abcd');
  assert.equal(await corners({ theme: 'classic' }), 'adcb');
  assert.equal(await corners({ start_angle: 90 }), 'dabc');
  assert.equal(await corners({ direction: 'counter-clockwise' }), 'dcba');
});

test('origin moves the centre right and up, and the whole still fits', async () => {
  const spec = { data: { a: 1 }, hole: 0.6, origin: [1, 0.5] };
  const { partsOf } = await draw(spec, { width: 403, height: 403 });
  const [name, total] = partsOf('center');
  near(name.x, 301.5);
  assert.ok(name.y < 151.5 && total.y > 151.5);
});

test('a gap and the corners hit nothing', async () => {
  const { scene } = await draw(
    { data: { a: 3, 'a/x': 1 }, zoom: false },
    { width: 400 },
  );
  assert.equal(scene.targets[0].find({ x: 20, y: 200 }), undefined);
  assert.equal(scene.targets[0].find({ x: 399, y: 1 }), undefined);
});

test('on a phone the outer rings are slim, unless a width is given', async () => {
  const widths = async (spec) =>
    (await draw({ data: { 'a/b/c/d': 1 }, ...spec }, { width: 360 })).marks.map(
      (mark) => +(mark.outerRadius - mark.innerRadius).toFixed(6),
    );
  assert.deepEqual(await widths({}), [0.4, 0.4, 0.1, 0.1]);
  assert.deepEqual(await widths({ ring_width: 0.4 }), [0.4, 0.4, 0.4, 0.4]);
  assert.deepEqual(await widths({ max_depth: 2 }), [0.4, 0.4]);
});

test('thin wedges merge on screen and keep their colour, but not in marks', async () => {
  const data = Array.from({ length: 20_000 }, (_, at) => [
    [`r${at % 4}`, `leaf ${at}`],
    1,
  ]);
  const { marks, scene, partsOf } = await draw({ data });
  assert.equal(marks.length, 20_004);
  const outer = partsOf('wedge').filter(({ key }) => key === 'thin');
  assert.deepEqual(
    outer.map(({ fill }) => fill),
    [0, 1, 2, 3].map((at) => marks[4 + at * 5000].color),
  );
  assert.equal(partsOf('wedge').length, 8);
  assert.equal(scene.targets[0].get(500).overlay[0].fill, marks[499].color);

  const classic = await draw({ data, theme: 'classic' });
  assert.ok(classic.partsOf('wedge').length < 500);
  assert.ok(
    classic
      .partsOf('wedge')
      .every(({ key, strokeWidth }) => key !== 'thin' || strokeWidth <= 0.75),
  );
});

test('a tiny box still gives finite shapes', async () => {
  for (const page of [{ width: 1 }, { width: 30 }, { width: 300, height: 5 }]) {
    const { scene } = await draw({ data: { 'a/b': 1, c: 2 }, root: 'a' }, page);
    assert.doesNotMatch(JSON.stringify(scene.nodes), /NaN|null|Infinity/);
  }
});

test('wedges that are drawn as one keep their own mark, row and target', async () => {
  const thin = Array.from({ length: 8000 }, (_, at) => [`many/${at}`, 1]);
  const data = Object.fromEntries([...thin, ['few/a', 1500], ['few/b', 500]]);
  const { scene, partsOf } = await draw({ data });
  const marks = scene.marks();
  assert.equal(marks.length, 8004);
  assert.equal(scene.table().row(6002)[0], marks[6002].path.join('/'));
  assert.ok(Math.abs(marks[6002].startAngle - 0.6 * 360) < 1e-9);

  const { mark, highlight } = scene.targets[0].get(8003);
  assert.deepEqual(mark.path, ['few', 'a']);
  const bright = partsOf('label').filter(({ key }) => highlight.includes(key));
  assert.deepEqual(
    bright.map(({ text }) => text),
    ['few', 'a'],
  );
});

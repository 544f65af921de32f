import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertClose, drawPlot } from '../../../../test/plot-kinds.js';
import { textsOf } from '../../../../test/scene-text.js';
import { pathPoints } from '../../layout/path-points.js';

// The boxes are A x: 1 2 3 4 10, A y: 5 7, B y: 20 30.
const data = {
  v: [20, 30, 1, 2, 3, 4, 10, 5, 7],
  g: [...'BBAAAAAAA'],
  h: [...'yyxxxxxyy'],
};
const spec = { data, kind: 'boxplot', y: 'v', groups: 'g,h', theme: 'gray' };
const draw = (more = {}, width = 900, view = {}) =>
  drawPlot({ ...spec, ...more }, width, view);
const textsIn = (group) => textsOf({ nodes: [group] });

/** The y values of a path's corners, to the nearest hundredth. */
function levelsOf({ panel }, { d }) {
  const [low, high] = panel.yDomain;
  const levels = pathPoints(d).map(
    ({ y }) => high - ((y - panel.y) / panel.height) * (high - low),
  );
  return [
    ...new Set(levels.map((level) => Math.round(level * 100) / 100)),
  ].sort((a, b) => a - b);
}

const extras = {
  grand_mean: true,
  grand_median: true,
  group_means: true,
  mean_diamonds: true,
};

test('whiskers reach the last point within 1.5 IQR, and range lines the extremes', async () => {
  const drawn = await draw({ filter: 'h=="x"' });
  assertClose(drawn.marks('box'), [
    {
      group: ['A', 'x'],
      count: 5,
      min: 1,
      low: 1,
      q1: 2,
      median: 3,
      q3: 4,
      high: 4,
      max: 10,
      mean: 4,
    },
  ]);
  assert.deepEqual(levelsOf(drawn, drawn.parts('box-whisker')[0]), [1, 2, 4]);
  assert.deepEqual(levelsOf(drawn, drawn.parts('box-range-lines')[0]), [1, 10]);
});

test('a notch is 1.57 IQR over the root of n to each side of the median', async () => {
  const drawn = await draw({ filter: 'h=="x"', notch: true });
  assert.deepEqual(levelsOf(drawn, drawn.parts('box')[0]), [1.6, 2, 3, 4, 4.4]);
});

test("labels merge, but never across a parent's boundary", async () => {
  const { parts, panel } = await draw();
  assert.deepEqual(parts('box-group-label').map(textsIn), [
    ['x', 'y', 'y'],
    ['A', 'B'],
  ]);
  assert.deepEqual(parts('box-group-title').map(textsIn), [['h'], ['g']]);
  assert.deepEqual(panel.xDomain, [0.5, 3.5]);
  assertClose(
    pathPoints(parts('box-divider')[0].d)[0].x,
    panel.x + (panel.width * 2) / 3,
  );
});

test('sort=false keeps the order of first appearance', async () => {
  const groups = (await draw({ sort: false }))
    .marks('box')
    .map((box) => box.group.join(''));
  assert.deepEqual(groups, ['By', 'Ay', 'Ax']);
});

test('a label too wide for its cell turns', async () => {
  const long = {
    v: [1, 2, 3, 4],
    g: ['Massachusetts', 'Pennsylvania', 'Connecticut', 'Mississippi'],
  };
  const turns = async (width) =>
    (await draw({ data: long, groups: 'g' }, width))
      .parts('box-group-label')[0]
      .children.at(-1).rotation;
  assert.equal(await turns(900), undefined);
  assert.equal(await turns(360), -90);
});

for (const groups of [null, [], '']) {
  test(`groups=${JSON.stringify(groups)} gives one box`, async () => {
    assertClose((await draw({ groups })).marks('box'), [
      { group: [], count: 9, median: 5 },
    ]);
  });
}

test('x stands for groups, and several y columns get a box each', async () => {
  assert.equal(
    (await draw({ groups: undefined, x: 'g' })).marks('box').length,
    2,
  );
  const { marks } = await draw({
    data: { a: [1, 3], b: [5, 9] },
    y: 'a,b',
    groups: '',
  });
  assertClose(marks('box'), [
    { series: 'a', median: 2 },
    { series: 'b', median: 7 },
  ]);
});

test('a row and column pair with no data is a blank panel', async () => {
  const { marks } = await draw({
    data: { ...data, k: [...'mmmmmnnnn'] },
    groups: 'k',
    row: 'g',
    col: 'h',
  });
  assert.deepEqual(
    [...new Set(marks('box').map((box) => box.panel))],
    [0, 1, 3],
  );
});

test('panels that share x keep empty slots', async () => {
  const domains = async (share_x) =>
    (await draw({ groups: 'h', col: 'g', share_x }))
      .marks('panel')
      .map((panel) => panel.xDomain[1]);
  assert.deepEqual(await domains(true), [2.5, 2.5]);
  assert.deepEqual(await domains(false), [2.5, 1.5]);
});

test('a legend styles the points and leaves the boxes whole', async () => {
  const { marks, parts } = await draw({
    groups: 'g',
    legend: 'h',
    theme: 'classic',
  });
  assert.deepEqual(
    marks('box').map((box) => box.count),
    [7, 2],
  );
  assert.deepEqual(
    parts('markers').map((layer) => layer.stroke),
    ['#c34e52', '#54a767'],
  );
  assert.equal(
    (await draw({ groups: 'g', legend: 'g' })).marks('box').length,
    2,
  );
});

test('jitter is small, seeded and can be turned off', async () => {
  const places = async (more) => [
    ...(await draw(more)).parts('markers')[0].x.values,
  ];
  const plain = await places({ jitter: false });
  const moved = await places({});
  assert.deepEqual(plain, [3, 3, 1, 1, 1, 1, 1, 2, 2]);
  assert.ok(
    moved.every(
      (x, row) => x !== plain[row] && Math.abs(x - plain[row]) < 0.15,
    ),
  );
  assert.deepEqual(await places({}), moved);
});

test('lines lie at the statistics that they name', async () => {
  assertClose(
    (await draw({ ...extras, box_stat_line: 'std' })).marks('series'),
    [
      {
        stat: 'std',
        x: [1, 2, 3],
        y: [Math.sqrt(12.5), Math.SQRT2, Math.sqrt(50)],
      },
      { stat: 'grand_mean', x: [0.5, 3.5], y: [82 / 9, 82 / 9] },
      { stat: 'grand_median', y: [5, 5] },
      { stat: 'group_means', x: [0.5, 2.5], y: [32 / 7, 32 / 7] },
      { stat: 'group_means', x: [2.5, 3.5], y: [25, 25] },
    ],
  );
  assert.match(
    (await draw({ box_stat_line: 'avg' })).warnings[0],
    /"avg" is not drawn/,
  );
});

test("a diamond's tips are SciPy's t interval", async () => {
  const { marks } = await draw({ filter: 'h=="x"', mean_diamonds: true });
  assertClose(marks('band'), [
    { x: [1], low: [-0.38994517], high: [8.38994517] },
  ]);
});

test('a violin runs from the least value to the greatest, with no points or range lines', async () => {
  const drawn = await draw({ filter: 'h=="x"', violin: true });
  const levels = levelsOf(drawn, drawn.parts('violin')[0]);
  assert.deepEqual([levels[0], levels.at(-1)], [1, 10]);
  assert.deepEqual(levelsOf(drawn, drawn.parts('violin-whisker')[0]), [1, 7]);
  assert.deepEqual(
    ['markers', 'box-range-lines', 'box'].flatMap(drawn.parts),
    [],
  );
});

test('an iqr limit is the outermost over the boxes', async () => {
  assertClose(
    (await draw({ ymin: '1.5*iqr', ymax: '1.5*iqr' })).panel.yDomain,
    [-1, 35],
  );
});

test('ax_size="auto" widens with the boxes', async () => {
  const widthOf = async (groups) =>
    (await draw({ groups, ax_size: 'auto' })).panel.width;
  assert.ok((await widthOf('v')) > 2 * (await widthOf('g,h')));
});

test('the pointer finds an outlier, or else the box of its slot', async () => {
  const { targetAt, rows } = await draw({ jitter: false, theme: 'gray' });
  assertClose(targetAt(1, 10).tooltip, { title: 'A · x', rows: [['v', '10']] });
  assertClose(targetAt(1.3, 25).mark, { type: 'box', group: ['A', 'x'] });
  assertClose(targetAt(1, 3).mark, { type: 'box' });
  assert.deepEqual(rows()[1], ['A', 'x', 'v', 5, 1, 1, 2, 3, 4, 4, 10, 4]);
});

test('groups on an id column is refused, and rows with no group are counted', async () => {
  const ids = Float64Array.from({ length: 5000 }, (_, id) => id);
  await assert.rejects(draw({ data: { v: ids }, groups: 'v' }), /5,000 groups/);
  const { warnings } = await draw({
    data: { v: [1, 2, 3], g: ['a', null, null] },
    groups: 'g',
  });
  assert.deepEqual(warnings, ['Left out 2 rows with no value of "g".']);
});

test('group titles stand beside the last panel alone, or under the labels on a phone', async () => {
  const titles = async (more, width) =>
    (await draw(more, width)).parts('box-group-title').flatMap(textsIn);
  assert.deepEqual(await titles({ groups: 'h', col: 'g' }, 900), ['h']);
  assert.deepEqual(await titles({}, 360), ['g / h']);
});

test('labels follow a zoom', async () => {
  const [{ key }] = (await draw()).scene.zoomAreas![0].axes.filter(
    (axis) => axis.horizontal,
  );
  const { parts } = await draw({}, 900, { domains: { [key]: [2.5, 3.5] } });
  assert.deepEqual(parts('box-group-label').map(textsIn), [['y'], ['B']]);
});

test('swap lays the boxes on their side, the first on top', async () => {
  const { panel, parts, marks, pixelAt, targetAt, warnings } = await draw({
    swap: true,
  });
  assert.deepEqual(marks('box'), (await draw()).marks('box'));
  assert.deepEqual([panel.yDomain, warnings], [[3.5, 0.5], []]);
  assert.deepEqual(textsOf({ nodes: parts('tick-labels-major-y') }), [
    'A | x',
    'A | y',
    'B | y',
  ]);
  // The first median is 3, and the box is half a slot thick.
  const [from, to] = pathPoints(parts('box-median')[0].d);
  assert.ok(Math.abs(from.x - pixelAt(3, 1).x) < 0.01 && from.x === to.x);
  assert.ok(Math.abs(to.y - from.y - panel.height / 6) < 0.02);
  assert.deepEqual(targetAt(25, 3.2).mark.group, ['B', 'y']);
  assert.equal(parts('markers')[0].x.values[0], 20);
});

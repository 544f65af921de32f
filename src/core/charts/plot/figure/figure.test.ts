import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertNear, drawPlot } from '../../../../../test/plot-drawing.js';
import { sceneTextProblems } from '../../../../../test/scene-text.js';
import { centerOf, contains, cornersOf } from '../../../scene/boxes.js';

const data = {
  a: [0, 1, 9, 10],
  b: [0, 20, 80, 100],
  r: [...'uuvv'],
  c: [...'lmlm'],
};
const plain = { data, x: 'a', y: 'b', theme: 'gray' };
const right = (box) => box.x + box.width;
const bottom = (box) => box.y + box.height;

test('the plot area is 400 by 400, and shrinks in a narrow container while the text does not', async () => {
  const [wide, narrow] = [
    await drawPlot(plain),
    await drawPlot(plain, { width: 320 }),
  ];
  assert.deepEqual([wide.panels[0].width, wide.panels[0].height], [400, 400]);
  assert.equal(narrow.scene.width, 320);
  assert.equal(narrow.parts('label-x')[0].children[0].font.size, 14);
});

test('ax_size="fill" and figsize set the whole figure', async () => {
  const filled = await drawPlot(
    { ...plain, ax_size: 'fill', legend: 'r', title: 'Title', row: 'c' },
    { width: 700, height: 500 },
  );
  assertNear([filled.scene.width, filled.scene.height], [700, 500], 1);
  const { scene } = await drawPlot({ ...plain, figsize: [6, 4] });
  assert.deepEqual([scene.width, scene.height], [600, 400]);
});

// Painted, so that each element's box is exact.
const PAINTED = Object.fromEntries(
  ['label', 'tick_labels', 'title', 'legend', 'rc_label'].map((name) => [
    `${name}_fill_color`,
    '#eeeeee',
  ]),
);
const grid = { row: 'r', col: 'c' };

// prettier-ignore
for (const [keyword, spec, gapOf] of [
  ['ws_fig_label', {}, ({ box }) => box('label-y').x],
  ['ws_label_tick', {}, ({ box }) => box('tick-labels-major-y').x - right(box('label-y'))],
  ['ws_label_tick', {}, ({ box }) => box('label-x').y - bottom(box('tick-labels-major-x'))],
  ['ws_ticks_ax', {}, ({ box, panels }) => panels[0].x - right(box('tick-labels-major-y'))],
  ['ws_fig_ax', {}, ({ panels }) => panels[0].y],
  ['ws_ax_fig', {}, ({ scene, panels }) => scene.width - right(panels[0])],
  ['ws_fig_title', { title: 'T' }, ({ box }) => box('title').y],
  ['ws_title_ax', { title: 'T' }, ({ box, panels }) => panels[0].y - bottom(box('title'))],
  ['ws_leg_ax', { legend: 'r' }, ({ box, panels }) => box('legend').x - right(panels[0])],
  ['ws_leg_fig', { legend: 'r' }, ({ box, scene }) => scene.width - right(box('legend'))],
  ['ws_ax_cbar', { color_by: 'a' }, ({ box, panels }) => box('cbar').x - right(panels[0])],
  ['ws_col', grid, ({ panels }) => panels[1].x - right(panels[0])],
  ['ws_row', grid, ({ panels }) => panels[2].y - bottom(panels[0])],
  ['ws_label_col', grid, ({ box, panels }) => panels[0].y - bottom(box('label-col'))],
  ['ws_label_row', grid, ({ box, panels }) => box('label-row').x - right(panels[1])],
]) {
  test(`${keyword} is exactly the gap that it names`, async () => {
    const drawn = await drawPlot({ ...plain, ...PAINTED, ...spec, ax_size: [210, 190], [keyword]: 37 });
    assertNear(gapOf(drawn), 37);
    assert.deepEqual([drawn.panels[0].width, drawn.panels[0].height], [210, 190]);
  });
}

test("the legend's numbered places are matplotlib's", async () => {
  const thirds = [
    '2,0',
    '0,0',
    '0,2',
    '2,2',
    '2,1',
    '0,1',
    '2,1',
    '1,2',
    '1,0',
    '1,1',
  ];
  for (const [index, expected] of thirds.entries()) {
    const {
      box,
      panels: [panel],
    } = await drawPlot({ ...plain, legend: 'r', legend_location: index + 1 });
    const { x, y } = centerOf(box('legend'));
    assert.ok(
      cornersOf(box('legend')).every((corner) => contains(panel, corner)),
    );
    assert.equal(
      [(x - panel.x) / panel.width, (y - panel.y) / panel.height]
        .map((share) => Math.floor(share * 3))
        .join(),
      expected,
    );
  }
});

test('the best place for a legend covers no point', async () => {
  const { box, panels } = await drawPlot({
    ...plain,
    legend: 'r',
    legend_location: 'best',
  });
  assert.ok(
    box('legend').x < centerOf(panels[0]).x &&
      box('legend').y < centerOf(panels[0]).y,
  );
});

test('legend and colour bar move below on a phone', async () => {
  const { box, panels } = await drawPlot(
    { ...plain, legend: 'r', color_by: 'a' },
    { width: 360 },
  );
  assert.ok(
    box('cbar').y > bottom(panels[0]) && box('legend').y > bottom(box('cbar')),
  );
});

test('forty legend entries flow into columns beside the plot', async () => {
  const a = Array.from({ length: 40 }, (_, index) => index);
  const spec = {
    data: { a, b: a, g: a.map((index) => `Series ${index}`) },
    x: 'a',
    y: 'b',
    legend: 'g',
  };
  const { box, panels } = await drawPlot(spec);
  assert.ok(box('legend').height <= panels[0].height);
  for (const width of [320, 520, 900]) {
    const { scene, texts } = await drawPlot(spec, { width });
    assert.deepEqual(
      [sceneTextProblems(scene), texts('legend').length, scene.width <= width],
      [[], 41, true],
    );
  }
});

test('shared tick labels and axis labels are on the outer panels, unless asked for on all', async () => {
  const counts = async (spec) => {
    const { texts } = await drawPlot({
      ...plain,
      ...grid,
      ax_size: 150,
      ...spec,
    });
    return [
      texts('tick-labels-major-y').filter((text) => text === '100').length,
      texts('label-y').length,
    ];
  };
  assert.deepEqual(
    [
      await counts({}),
      await counts({ separate_ticks: true }),
      await counts({ separate_labels: true }),
    ],
    [
      [2, 2],
      [4, 2],
      [4, 4],
    ],
  );
});

test('the axes can stand above and at the right', async () => {
  const { box, panels } = await drawPlot({
    ...plain,
    x_axis_location: 'above',
    y_axis_location: 'right',
  });
  assert.ok(
    bottom(box('tick-labels-major-x')) <= panels[0].y &&
      box('tick-labels-major-y').x >= right(panels[0]),
  );
});

test("the colour bar's ticks take a format", async () => {
  const { texts } = await drawPlot({
    ...plain,
    color_by: 'b',
    colorbar_format: '%d lbs',
    ticks_major_z_increment: 50,
  });
  assert.deepEqual(texts('tick-labels-major-z'), [
    '0 lbs',
    '50 lbs',
    '100 lbs',
  ]);
});

test('panels that share z have one colour bar, and the others one each', async () => {
  const spec = { ...plain, ...grid, color_by: 'b', ax_size: 150 };
  const { parts, box, panels } = await drawPlot(spec);
  assert.equal(parts('cbar').length, 1);
  assertNear(
    [box('cbar').y, bottom(box('cbar'))],
    [panels[0].y, bottom(panels[3])],
    1.5,
  );
  assert.equal(
    (await drawPlot({ ...spec, share_z: false })).parts('cbar').length,
    4,
  );
});

test('the labels at the ends of the x axis get room in a narrow figure', async () => {
  const names = ['A name that is rather long', 'Short'];
  const slanted = await drawPlot(
    { x: names, y: [1, 2], tick_labels_major_x_rotation: 20, label_y: '' },
    { width: 300 },
  );
  assert.equal(slanted.parts('tick-labels-major-x').length, 2);
  const wide = await drawPlot(
    { ...plain, xlim: [0, 400000], ticks_major_x_increment: 200000 },
    { width: 320 },
  );
  assert.deepEqual(wide.texts('tick-labels-major-x'), [
    '0',
    '200,000',
    '400,000',
  ]);
});

const exact = { ...plain, xlim: [0, 10], ylim: [0, 100] };

test('a guide line lies at its value, in its style, with its legend text', async () => {
  const { box, parts, panels, texts } = await drawPlot({
    ...exact,
    ax_hlines: [[25, 'red', '--', 2, 0.5, 'Goal']],
    ax_vlines: '5',
  });
  assertNear(centerOf(box('hline')).y, panels[0].y + 300);
  assertNear(centerOf(box('vline')).x, panels[0].x + 200, 0.5);
  assert.deepEqual(
    [parts('hline')[0].stroke, texts('legend')],
    ['#ff000080', ['Goal']],
  );
});

test('control limits shade outside or inside, and 0 is a limit', async () => {
  const outside = await drawPlot({
    ...exact,
    ylim: [-100, 100],
    lcl: 0,
    ucl: 50,
  });
  assertNear(
    [outside.parts('lcl')[0].height, outside.parts('ucl')[0].height],
    [200, 100],
  );
  const inside = await drawPlot({
    ...exact,
    lcl: 0,
    ucl: 25,
    control_limit_side: 'inside',
  });
  assert.deepEqual(
    [inside.parts('lcl')[0].height, inside.texts('legend')],
    [100, ['lcl → ucl']],
  );
});

test('a text stands at its position, in pixels or in data', async () => {
  for (const spec of [
    { text_position: [200, 100] },
    { text_position: [5, 25], text_coordinate: 'data' },
  ]) {
    const { box, panels } = await drawPlot({
      ...exact,
      text: 'Here, now',
      text_fill_color: 'white',
      ...spec,
    });
    assertNear(
      [box('text').x, bottom(box('text'))],
      [panels[0].x + 200, bottom(panels[0]) - 100],
    );
  }
});

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { checkCase, loadCases, loadDataset } from '../../../../test/figures.js';
import {
  assertNear,
  assertPlotRefused,
  drawKind,
  THEMES,
} from '../../../../test/grid-plots.js';
import {
  nodesOf,
  sceneTextProblems,
  textsOf,
} from '../../../../test/scene-text.js';
import { centerOf } from '../../scene/boxes.js';
import { contrast } from '../../scene/color.js';

const kind = 'heatmap';
const xyz = { kind, x: 'a', y: 'b', z: 'v', sort: true };
const small = { ...xyz, data: 'a,b,v\nc10,p,1\nc2,q,2.125\nc2,p,3\nc2,p,5' };
const barley = {
  kind,
  data: await loadDataset('barley.json'),
  x: 'site',
  y: 'variety',
  z: 'yield',
};
const weather = {
  kind,
  data: await loadDataset('seattle-weather.csv'),
  z: 'temp_max',
};
const volcano = { kind, data: await loadDataset('volcano.json') };
const cellsOf = ({ marks }) =>
  marks('cell').map(({ x, y, value }) => [x, y, value]);
const labelsOf = ({ parts }) =>
  parts('data-labels').flatMap(({ children }) => children);

test('cells match the expected figure', async () => {
  const expected = (await loadCases('five-cent-plot')).find(
    ({ spec }) => spec.kind === kind,
  );
  checkCase(
    expected,
    (await drawKind({ ...barley, ...expected.spec })).scene.marks(),
  );
});

test('a cell is the mean of its rows, in natural order, and blank with none', async () => {
  const drawn = await drawKind({ ...small, theme: 'gray' });
  const cells = [
    ['c2', 'p', 4],
    ['c10', 'p', 1],
    ['c2', 'q', 2.125],
  ];
  assert.deepEqual(cellsOf(drawn), cells);
  assert.deepEqual(drawn.table(), [['a', 'b', 'v'], ...cells]);
  // The ends of inferno, then nothing.
  const [{ pixels }] = drawn.parts('cells');
  assert.deepEqual(
    [...pixels.slice(0, 8)],
    [0xfc, 0xff, 0xa4, 255, 0, 0, 4, 255],
  );
  assert.equal(pixels[15], 0);
});

test('x_range and y_range choose and order the categories', async () => {
  const drawn = await drawKind({ ...small, x_range: 'c10,c2', y_range: 'p' });
  assert.deepEqual(cellsOf(drawn), [
    ['c10', 'p', 1],
    ['c2', 'p', 4],
  ]);
});

test('cells are square, 60 px or as large as fits, unless only ax_size is given', async () => {
  const size = async (spec, width?) => {
    const [panel] = (
      await drawKind({ ...barley, theme: 'gray', ...spec }, width)
    ).marks('panel');
    return [panel.width, panel.height];
  };
  assert.deepEqual(await size({}), [360, 600]);
  assert.deepEqual(await size({ ax_size: [300, 200] }), [300, 200]);
  assert.deepEqual(
    await size({ ax_size: [300, 200], cell_size: 20 }),
    [120, 200],
  );
  const [width, height] = await size({}, 360);
  assert.ok(width < 300);
  assert.equal(width / 6, height / 10);
});

test('with no x, y and z, every form of a matrix gives the same cells', async () => {
  const expected = [
    ['0', '0', 1],
    ['1', '0', 2],
    ['0', '1', 3],
    ['1', '1', 4],
  ];
  for (const data of [
    [
      [1, 2],
      [3, 4],
    ],
    [
      [1, '2'],
      [3, 4],
    ],
    '1,2\n3,4',
    { 0: [1, 3], 1: [2, 4], other: [9, 9] },
    { width: 2, height: 2, values: [1, 2, 3, 4] },
    { width: 2, height: 2, values: Int16Array.of(1, 2, 3, 4) },
  ]) {
    assert.deepEqual(cellsOf(await drawKind({ kind, data })), expected);
  }
});

test('a matrix with headings keeps them in their order', async () => {
  const drawn = await drawKind({ kind, data: ',z,a\nz,1,0.5\na,0.5,1' });
  assert.deepEqual(cellsOf(drawn), [
    ['z', 'z', 1],
    ['a', 'z', 0.5],
    ['z', 'a', 0.5],
    ['a', 'a', 1],
  ]);
});

test('stacked matrices each get a panel, with rows from 0', async () => {
  const data = { 0: [1, 3], 1: [2, 4], lot: ['A', 'B'] };
  const { marks } = await drawKind({ kind, data, col: 'lot' });
  assert.deepEqual(
    marks('cell').map(({ panel, y, value }) => [panel, y, value]),
    [
      [0, '0', 1],
      [0, '0', 2],
      [1, '0', 3],
      [1, '0', 4],
    ],
  );
});

test('a large grid is one raster and few nodes', async () => {
  const values = Float64Array.from({ length: 250_000 }, (_, at) => at % 97);
  const { scene, parts } = await drawKind({
    kind,
    data: { width: 500, height: 500, values },
    data_labels: true,
    cbar: false,
  });
  assert.deepEqual(
    parts('cells').map(({ columns, rows }) => [columns, rows]),
    [[500, 500]],
  );
  assert.ok(nodesOf(scene).length < 100);
});

test('parts of a date make a calendar in which each day has a cell', async () => {
  const calendar = { x: 'week(date)', y: 'weekday(date)', row: 'year(date)' };
  const drawn = await drawKind({ ...weather, ...calendar });
  const cells = drawn.marks('cell');
  assert.equal(cells.length, 366 + 3 * 365);
  // 1 January 2012 was a Sunday, and the next day starts week 2.
  const at = (x, y) =>
    cells.find((cell) => !cell.panel && cell.x === x && cell.y === y);
  assert.deepEqual([at('1', 'Sun').value, at('2', 'Mon').value], [12.8, 10.6]);
  assert.equal(
    [...new Set(cells.map(({ y }) => y))].join(),
    'Mon,Tue,Wed,Thu,Fri,Sat,Sun',
  );
  assert.equal(drawn.scene.zoomAreas?.length, 4);
});

test('each part of a date has its value', async () => {
  const parts = {
    year: '2024',
    quarter: 'Q1',
    month: 'Feb',
    week: '9',
    weekof: '2024-02-26',
    weekday: 'Thu',
    day: '29',
    hour: '13',
  };
  for (const [part, label] of Object.entries(parts)) {
    const data = 'd,b,v\n2024-02-29T13:45,p,1';
    const drawn = await drawKind({ ...xyz, data, x: `${part}(d)` });
    assert.deepEqual(cellsOf(drawn), [[label, 'p', 1]]);
  }
});

test('panels share z unless told not to', async () => {
  const spec = {
    ...xyz,
    data: 'a,b,v,f\nl,p,0,A\nr,p,1,A\nl,p,1,B\nr,p,2,B',
    cmap: 'gray',
  };
  const colors = async (more) =>
    (await drawKind({ ...spec, ...more }))
      .marks('cell')
      .map(({ color }) => color.slice(1, 3))
      .join();
  for (const facet of ['row', 'col', 'wrap']) {
    assert.equal(await colors({ [facet]: 'f' }), '00,80,80,ff');
    assert.equal(await colors({ [facet]: 'f', share_z: false }), '00,ff,00,ff');
  }
  assert.equal(await colors({ col: 'f', vmax: 1 }), '00,ff,ff,ff');
  assert.equal(
    await colors({ col: 'f', cmap: undefined, colors: ['#fff', '#000'] }),
    'ff,80,80,00',
  );
});

test('wrapped heatmaps stand apart, unless ws_col says otherwise', async () => {
  const gap = async (ws_col?) => {
    const [left, right] = (
      await drawKind({ ...barley, wrap: 'year', ws_col })
    ).marks('panel');
    return right.x - left.x - left.width;
  };
  assert.deepEqual([await gap(), await gap(0)], [12, 0]);
});

test('the pointer finds the cell under it, and arrows move in two dimensions', async () => {
  const { scene, marks } = await drawKind({ ...barley, theme: 'gray' });
  const [targets] = scene.targets;
  const [{ x, y }] = marks('panel');
  const { index } = targets.find({ x: x + 70, y: y + 70 })!;
  const name = (at) =>
    `${targets.get(at)?.mark?.x} ${targets.get(at)?.mark?.y}`;
  assert.equal(name(index), 'Duluth Manchuria');
  assert.deepEqual(
    (['left', 'right', 'up', 'down'] as const).map((way) =>
      name(targets.step!(index, way)),
    ),
    [
      'Crookston Manchuria',
      'Grand Rapids Manchuria',
      'Duluth Glabron',
      'Duluth No. 457',
    ],
  );
  assert.equal(targets.step!(1, 'up'), undefined);
});

test('cells over time keep their gaps, and a cell names its rows', async () => {
  const data =
    'a,b,v\n2024-01-01,p,1\n2024-02-01,p,2\n2024-06-01,p,3\n2024-06-01,p,5';
  const { marks, scene } = await drawKind({ ...xyz, data });
  assert.deepEqual(marks('panel')[0].xDomain, [-0.5, 5.5]);
  assert.equal(marks('cell').length, 3);
  const { tooltip, rows } = scene.targets[0].get(5);
  assert.deepEqual(tooltip.rows[0], ['a', 'Jun 2024']);
  assert.deepEqual([...rows()], [2, 3]);
});

test('a tooltip gives the mean, also through a template', async () => {
  const tooltip = async (more) =>
    (await drawKind({ ...small, ...more })).scene.targets[0].get(0)?.tooltip
      ?.title;
  assert.equal(await tooltip({}), 'v: 4 (mean of 2)');
  assert.equal(await tooltip({ tooltip: '{a}: {v:.1f}' }), 'c2: 4.0');
});

test('a zoom brings labels, and keeps targets to what is in view', async () => {
  const spec = { ...volcano, data_labels: true };
  const whole = await drawKind(spec);
  assert.equal(labelsOf(whole).length, 0);
  const [x, y] = whole.scene.zoomAreas![0].axes;
  const domains = { [x.key]: [1.5, 4.5], [y.key]: [-0.5, 0.5] };
  const zoomed = await drawKind(spec, 900, { domains });
  assert.deepEqual(
    labelsOf(zoomed).map(({ text }) => text),
    ['104', '105', '105'],
  );
  const [targets] = zoomed.scene.targets;
  assert.equal(targets.get(0), undefined);
  assert.equal(targets.find(centerOf(zoomed.marks('panel')[0]))?.index, 3);
});

test('limits the other way round turn the picture with the axis', async () => {
  const spec = {
    kind: 'imshow',
    data: [
      [0, 1],
      [2, 3],
    ],
  };
  const reds = async (more) =>
    (await drawKind({ ...spec, ...more }))
      .parts('cells')[0]
      .pixels.filter((_, at) => at % 4 === 0)
      .join();
  assert.equal(await reds({}), '0,85,170,255');
  assert.equal(await reds({ xlim: [1.5, -0.5] }), '85,0,255,170');
});

test('data labels contrast with their cells, except in classic', async () => {
  const drawn = await drawKind({ ...barley, data_labels: true });
  const cells = drawn.marks('cell');
  assert.equal(labelsOf(drawn).length, 60);
  labelsOf(drawn).forEach(({ fill }, at) =>
    assert.ok(contrast(fill, cells[at].color) > 4),
  );
  const classic = await drawKind({
    ...barley,
    data_labels: true,
    theme: 'classic',
  });
  assert.deepEqual(
    [...new Set(labelsOf(classic).map(({ fill }) => fill))],
    ['#ffffff'],
  );
});

test('data labels shorten and then hide as cells shrink', async () => {
  const first = async (value, cell_size) =>
    labelsOf(
      await drawKind({
        kind,
        data: [[value, 0]],
        data_labels: true,
        cell_size,
      }),
    )[0]?.text;
  assert.equal(await first(12.345, 60), '12.345');
  assert.equal(await first(12.345, 22), '12');
  assert.equal(await first(1234567, 45), '1.23M');
  assert.equal(await first(1.5e-12, 60), '1.5e-12');
  assert.equal(await first(12.345, 10), undefined);
});

test('odd data is drawn in every theme at 360 px, with no text overlapping', async () => {
  const long = 'A label that goes on for much longer than a phone is wide ';
  for (const theme of THEMES) {
    for (const [values, prefix] of [
      [[7], ''],
      [[5, 5, 5], ''],
      [[1e-12, 2e-12, 3e-12], ''],
      [[1e15, 1e15 + 2, 1e15 + 4], ''],
      [[1, 2, 3], long],
    ] as const) {
      const data = values.map((v, at) => ({
        a: prefix + at,
        b: prefix + at,
        v,
      }));
      const drawn = await drawKind(
        { ...xyz, data, theme, cbar: true, data_labels: true },
        360,
      );
      assert.deepEqual(sceneTextProblems(drawn.scene), []);
      assert.doesNotMatch(textsOf(drawn.scene).join(), /NaN|undefined/);
      drawn
        .marks('cell')
        .forEach(({ value }, at) => assertNear(value, values[at], 0));
      assert.equal(
        new Set(drawn.marks('cell').map(({ color }) => color)).size,
        new Set(values).size,
      );
    }
  }
});

test('rows that lack a value are counted', async () => {
  const { warnings } = await drawKind({
    ...xyz,
    data: 'a,b,v\nc,p,1\n,p,2\nc,q,',
  });
  assert.match(warnings.join(), /Left out 2 rows/);
});

test('what cannot be drawn is refused with the cause', async () => {
  const ids = Float64Array.from({ length: 50_000 }, (_, at) => at);
  await assertPlotRefused(
    { ...xyz, data: { a: ids, b: ids, v: ids } },
    'limit',
    /50,000 by 50,000/,
  );
  await assertPlotRefused(
    { ...xyz, data: [{ a: 1, b: 1, v: null }] },
    'no-rows',
    /Every value of "v" is missing/,
  );
  await assertPlotRefused(
    { ...xyz, data: [{ a: null, b: 1, v: 1 }] },
    'no-rows',
    /"a"/,
  );
  await assertPlotRefused({ ...small, z: undefined }, 'bad-keyword', /needs z/);
  await assertPlotRefused({ ...small, z: 'w' }, 'unknown-column', /"w"/);
  await assertPlotRefused(
    { ...small, x: 'week(a)' },
    'bad-keyword',
    /holds no dates/,
  );
  await assertPlotRefused(
    { ...weather, x: 'fortnight(date)', y: 'weather' },
    'bad-keyword',
    /parts of a date/,
  );
  await assertPlotRefused(
    { kind, data: { width: 2, height: 3, values: [1] } },
    'bad-data',
    /don't fill/,
  );
  await assertPlotRefused(
    { kind, data: [{ a: 'text' }] },
    'bad-data',
    /no column of numbers/,
  );
  for (const more of [
    { legend: 'a' },
    { legend: true },
    { twin_x: true },
    { row: 'y' },
    { col: 'x' },
    { wrap: 'y' },
  ]) {
    await assertPlotRefused(
      { ...small, ...more },
      'bad-keyword',
      new RegExp(Object.keys(more)[0]),
    );
  }
});

import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  assertPlotRefused,
  drawPlot,
} from '../../../../../test/plot-drawing.js';

const data = {
  a: [1, 2, 3, 4, 5, 6],
  b: [10, 20, 30, 40, 50, 60],
  c: [6, 5, 4, 3, 2, 1],
  lot: ['a10', 'a2', 'a10', 'a2', 'a1', 'a1'],
  side: ['L', 'L', 'R', 'R', 'L', 'L'],
  level: ['up', 'up', 'up', 'up', 'down', 'down'],
};
const plain = {
  data,
  x: 'a',
  y: 'b',
  ax_limit_padding: 0,
  ax_size: 150,
  sort: true,
  line_labels: false,
};
const legendOf = async (spec) =>
  (await drawPlot({ ...plain, ...spec })).texts('legend');
const domains = async (spec) =>
  (await drawPlot({ ...plain, ...spec })).panels.map((panel) =>
    panel.xDomain?.join('-'),
  );

test("by default, names are in the table's order, and months in their own", async () => {
  const own = (more) => legendOf({ sort: undefined, legend: 'lot', ...more });
  assert.deepEqual(await own(), ['lot', 'a10', 'a2', 'a1']);
  assert.deepEqual(await own({ theme: 'gray' }), ['lot', 'a1', 'a2', 'a10']);
  const lot = ['May', 'April', 'May', 'June', 'April', 'June'];
  assert.deepEqual(await own({ data: { ...data, lot } }), [
    'lot',
    'April',
    'May',
    'June',
  ]);
});

test('a list that goes by position counts the groups in natural order', async () => {
  const order = async (more) => {
    const { marks } = await drawPlot({
      ...plain,
      sort: undefined,
      legend: 'lot',
      ...more,
    });
    return marks('series')
      .map(({ series }) => series)
      .join(' ');
  };
  // prettier-ignore
  for (const list of [
    { colors: 'red,blue,lime' }, { markers: ['o', 's'] }, { marker_size: [3, 9] },
    { lines_style: ['-', '--'] }, { lines_width: '1 3' }, { fit: 1, fit_color: ['red', 'blue'] },
  ])
    assert.equal(await order(list), 'a1 a2 a10', JSON.stringify(list));
  // prettier-ignore
  for (const other of [
    { colors: 'red' }, { colors: { a1: 'red', a2: 'blue' } }, { xlim: [0, 9] },
    { fit: 1, fit_color: 'rgb(1, 2, 3)', fit_range_x: [0, 9] }, { colors: 'red,blue', sort: 'auto' },
  ])
    assert.equal(await order(other), 'a10 a2 a1', JSON.stringify(other));
  const lot = ['May', 'April', 'May', 'June', 'April', 'June'];
  assert.equal(
    await order({ data: { ...data, lot }, colors: 'red,blue' }),
    'April May June',
  );
  assert.deepEqual(
    await domains({ sort: undefined, col: 'level', xmin: [4, 0] }),
    ['4-6', '0-4'],
  );
});

test('short row labels lie flat, unless the theme is gray or one is long', async () => {
  const isFlat = async (more) => {
    const { parts } = await drawPlot({ ...plain, row: 'level', ...more });
    return parts('label-row').map(({ children }) => !children.at(-1).rotation);
  };
  assert.deepEqual(await isFlat(), [true, true]);
  assert.deepEqual(await isFlat({ theme: 'gray' }), [false, false]);
  const level = data.level.map((name) =>
    name.replace('up', 'up the long hill road'),
  );
  assert.deepEqual(await isFlat({ data: { ...data, level } }), [false, false]);
});

test('with sort, the legend is in natural order, unless legend_order says otherwise', async () => {
  assert.deepEqual(await legendOf({ legend: 'lot' }), [
    'lot',
    'a1',
    'a2',
    'a10',
  ]);
  assert.deepEqual(await legendOf({ legend: 'lot', sort: false }), [
    'lot',
    'a10',
    'a2',
    'a1',
  ]);
  assert.deepEqual(
    await legendOf({
      legend: 'lot',
      legend_order: ['a2'],
      legend_labels: { a1: 'First' },
    }),
    ['lot', 'a2', 'First', 'a10'],
  );
});

test('several columns are named in the legend', async () => {
  assert.deepEqual(await legendOf({ y: 'b,c' }), ['b', 'c']);
  assert.deepEqual(await legendOf({ y: 'b,c', legend: 'side' }), [
    'side',
    'L | b',
    'L | c',
    'R | b',
    'R | c',
  ]);
  assert.deepEqual(await legendOf({ x: 'a,c' }), ['a', 'c']);
  assert.deepEqual(await legendOf({ legend: 'level,side' }), [
    'level | side',
    'down | L',
    'up | L',
    'up | R',
  ]);
  assert.deepEqual(await legendOf({ y: 'b,c', legend: false }), []);
});

test('a series keeps its colour and marker in a panel that lacks the others', async () => {
  const { parts } = await drawPlot({
    ...plain,
    legend: 'lot',
    col: 'side',
    theme: 'gray',
  });
  const [left, right] = parts('markers').filter((layer) => layer.key === 'a10');
  assert.deepEqual([left.stroke, left.symbol], [right.stroke, right.symbol]);
  assert.equal(new Set(parts('markers').map((layer) => layer.stroke)).size, 3);
});

test('groups draws a line each, in one style and with no legend', async () => {
  const { parts } = await drawPlot({ ...plain, groups: 'lot' });
  assert.equal(parts('lines').length, 3);
  assert.equal(new Set(parts('lines').map((layer) => layer.stroke)).size, 1);
  assert.deepEqual(parts('legend'), []);
});

test('a row and column with no data is a blank panel', async () => {
  const { panels, texts, parts } = await drawPlot({
    ...plain,
    row: 'level',
    col: 'side',
  });
  assert.deepEqual([panels.length, parts('markers').length], [4, 3]);
  assert.deepEqual(texts('label-row'), ['down', 'up']);
  assert.deepEqual(texts('label-col'), ['L', 'R']);
});

test('ranges are shared by all, by row, by column or by none', async () => {
  const grid = { row: 'level', col: 'side' };
  assert.deepEqual(await domains(grid), ['1-6', undefined, '1-6', '1-6']);
  assert.deepEqual(await domains({ ...grid, share_row: true }), [
    '5-6',
    undefined,
    '1-4',
    '1-4',
  ]);
  assert.deepEqual(await domains({ ...grid, share_col: true }), [
    '1-6',
    undefined,
    '1-6',
    '3-4',
  ]);
  assert.deepEqual(await domains({ ...grid, share_x: false }), [
    '5-6',
    undefined,
    '1-2',
    '3-4',
  ]);
  assert.deepEqual(await domains({ col: 'side', xmin: [0, null] }), [
    '0-6',
    '3-4',
  ]);
});

test('wrap makes a square grid, which has fewer columns on a phone unless ncol is given', async () => {
  const columns = async (spec, width) =>
    new Set(
      (await drawPlot({ ...plain, wrap: 'a', ...spec }, { width })).panels.map(
        (panel) => panel.x,
      ),
    ).size;
  assert.deepEqual(
    [
      await columns({}, 900),
      await columns({}, 360),
      await columns({ ncol: 3 }, 360),
    ],
    [3, 2, 3],
  );
});

test('row="y" gives each y column a panel, named by its axis label', async () => {
  const { texts, marks } = await drawPlot({ ...plain, y: 'b,c', row: 'y' });
  assert.deepEqual(
    [texts('label-y'), texts('label-row'), texts('legend')],
    [['b', 'c'], [], []],
  );
  assert.deepEqual(
    marks('series').map((mark) => mark.panel),
    [0, 1],
  );
});

test('rows with nothing to be grouped by are counted', async () => {
  const { warnings } = await drawPlot({
    ...plain,
    data: { ...data, lot: ['a', null, null, 'b', 'b', 'b'] },
    legend: 'lot',
  });
  assert.deepEqual(warnings, ['Left out 2 rows with no value of "lot".']);
});

test('color_by gives categories a legend and numbers a colour bar', async () => {
  const named = await drawPlot({
    ...plain,
    color_by: 'side',
    color_dict: { side: { R: '#00ff00' } },
  });
  assert.equal(named.marks('series')[1].color, '#00ff00');
  const scaled = await drawPlot({ ...plain, color_by: 'c', cmap: 'gray' });
  const { palette, codes } = scaled.parts('markers')[0].colors;
  assert.deepEqual(
    [palette[codes[0]], palette[codes[5]], scaled.texts('label-z')],
    ['#ffffff', '#000000', ['c']],
  );
});

test('color_data follows its rows through a filter', async () => {
  const color_data = ['red', 'red', 'red', 'red', 'lime', 'blue'];
  const { palette, codes } = (
    await drawPlot({ ...plain, color_data, filter: 'a>4' })
  ).parts('markers')[0].colors;
  assert.deepEqual(
    [...codes].map((code) => palette[code]),
    ['#00ff00', '#0000ff'],
  );
});

const many = {
  a: Array.from({ length: 3000 }, (_, index) => index),
  b: Array(3000).fill(1),
};

// prettier-ignore
for (const [spec, code, message] of [
  [{ x: 'levle' }, 'unknown-column', /In x: .*Did you mean "level"/],
  [{ y: undefined, kind: 'line', x: 'k', data: 'k\na' }, 'bad-keyword', /needs y/],
  [{ kind: 'scater' }, 'bad-keyword', /Did you mean "scatter"/],
  [{ filter: 'a>9' }, 'no-rows', /leaves none of the 6 rows/],
  [{ twin_x: true, twin_y: true }, 'bad-keyword', /both on/],
  [{ twin_x: true }, 'bad-keyword', /two y columns/],
  [{ y: 'b,c', twin_x: true, wrap: 'lot' }, 'bad-keyword', /twin axis can't/],
  [{ row: 'lot,side' }, 'bad-keyword', /row takes one column/],
  [{ row: 'lot', col: 'lot' }, 'bad-keyword', /both name "lot"/],
  [{ wrap: 'lot', col: 'side' }, 'bad-keyword', /wrap can't be combined with col/],
  [{ groups: 'lot', wrap: 'lot' }, 'bad-keyword', /groups and wrap/],
  [{ groups: 'lot', legend: 'lot' }, 'bad-keyword', /legend and groups/],
  [{ fig_groups: 'lot', legend: 'lot' }, 'bad-keyword', /legend and fig_groups/],
  [{ data: { ...data, lot: Array(6).fill(null) }, col: 'lot' }, 'no-rows', /No row has a value of "lot"/],
  [{ stat: 'mean', stat_val: 'none' }, 'unknown-column', /In stat_val/],
  [{ perc_int: [0.5] }, 'bad-keyword', /list of 2/],
  [{ kind: 'hist', trans_x: 'nq' }, 'bad-keyword', /lines and markers/],
  [{ data: many, wrap: 'a' }, 'limit', /3,000 panels/],
  [{ data: many, legend: 'a' }, 'limit', /3,000 series/],
  [{ data: many, fig_groups: 'a' }, 'limit', /3,000 figures/],
]) {
  test(`is refused: ${message.source}`, () => assertPlotRefused({ ...plain, ...spec }, code, message));
}

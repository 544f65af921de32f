import assert from 'node:assert/strict';
import { test } from 'node:test';
import { cars, penguins } from '../../../../test/analysis-kinds.js';
import { assertClose, drawPlot } from '../../../../test/plot-kinds.js';
import { nodesOf, textsOf } from '../../../../test/scene-text.js';

const bars = (data, more) =>
  drawPlot({ data, kind: 'bar', x: 'k', y: 'v', ...more });
const namesOf = async (data, more) =>
  (await bars(data, more)).marks('bar').map(({ category }) => category);
const pairsOf = async (data, more) =>
  (await bars(data, more)).marks('bar').map(({ x, value }) => [x, value]);

test('aggregate agrees with pandas', async () => {
  const expected = {
    sum: [558800, 253850, 624350],
    mean: [3700.662, 3733.088, 5076.016],
    median: [3700, 3700, 5000],
    count: [151, 68, 123],
    min: [2850, 2700, 3950],
    max: [4775, 4800, 6300],
  };
  const spec = { x: 'Species', y: 'Body Mass (g)', sort: true };
  for (const [aggregate, values] of Object.entries(expected)) {
    const pairs = await pairsOf(penguins, { ...spec, aggregate });
    assertClose(
      pairs.map(([, value]) => value),
      values,
    );
  }
});

test('the axis says what was aggregated, and names can be counted', async () => {
  const data = { k: [...'abb'], v: [1, 2, 4], n: ['x', 'y', 'z'] };
  const { scene } = await bars(data, { aggregate: 'mean' });
  assert.ok(textsOf(scene).includes('Mean of v'));
  assert.deepEqual(await pairsOf(data, { y: 'n', aggregate: 'count' }), [
    ['b', 2],
    ['a', 1],
  ]);
});

test("bars of one row each keep the table's order, and sums go largest first", async () => {
  const k = ['Oslo', 'Bern', 'Rome'];
  assert.deepEqual(await namesOf({ k, v: [1, 2, 3] }), k);
  const summed = { k: [...k, 'Other', 'Bern'], v: [1, 2, 3, 9, 2] };
  assert.deepEqual(await namesOf(summed), ['Bern', 'Rome', 'Oslo', 'Other']);
  assert.equal((await namesOf(summed, { ascending: true }))[0], 'Oslo');
  assert.deepEqual(await namesOf(summed, { theme: 'gray' }), [
    'Bern',
    'Oslo',
    'Other',
    'Rome',
  ]);
});

test('numbers keep their own order, though they are summed', async () => {
  const data = { k: [4, 8, 6, 8], v: [1, 5, 3, 5] };
  assert.deepEqual(await namesOf(data), ['4', '6', '8']);
});

test("sort_by orders by a column's aggregate, as pandas does", async () => {
  const spec = { x: 'Origin', y: 'Horsepower', aggregate: 'mean' };
  const orderBy = (more) => namesOf(cars, { ...spec, ...more });
  assert.deepEqual(await orderBy({ sort_by: 'Horsepower' }), [
    'USA',
    'Europe',
    'Japan',
  ]);
  assert.deepEqual(
    await orderBy({ sort_by: 'Acceleration', ascending: true }),
    ['USA', 'Japan', 'Europe'],
  );
  await assert.rejects(
    orderBy({ sort_by: 'Horsepowr' }),
    /sort_by.*Horsepower/s,
  );
});

test('a column that only describes the categories is not summed to sort by', async () => {
  const data = { k: [...'aaab'], v: [1, 1, 1, 1], rank: [1, 1, 1, 2] };
  assert.deepEqual(await namesOf(data, { sort_by: 'rank' }), ['b', 'a']);
});

test('top keeps the largest, and Other is the aggregate of the rest', async () => {
  const data = { k: [...'abcd'], v: [1, 7, 2, 9] };
  assert.deepEqual(await pairsOf(data, { top: 2 }), [
    ['d', 9],
    ['b', 7],
    ['Other', 3],
  ]);
  const { targetAt } = await bars(data, { top: 2 });
  assert.deepEqual([...targetAt(2, 1).rows()], [0, 2]);
  const means = { x: 'Origin', y: 'Horsepower', aggregate: 'mean', top: 1 };
  assertClose(await pairsOf(cars, means), [
    ['USA', 119.9],
    ['Other', 80.386667],
  ]);
});

test('a list of texts names the bars in natural order', async () => {
  const data = { k: [...'bab'], v: [5, 1, 5] };
  assert.deepEqual(await namesOf(data, { ticks: ['A', 'B'] }), ['a', 'b']);
});

test('numbers for x and names for y lay the bars on their side', async () => {
  const { marks, panel } = await bars({ k: [30, 12], v: ['Oslo', 'Bern'] });
  assertClose(marks('bar'), [
    { category: 'Oslo', value: 30 },
    { category: 'Bern', value: 12 },
  ]);
  assert.equal(panel.xDomain[0], 0);
});

test('quarters are named as such, the missing ones too', async () => {
  const { scene } = await bars({
    k: ['2023-Q3', '2024-Q1', '2024-Q2'],
    v: [1, 2, 3],
  });
  assert.ok(
    ['Q3 2023', 'Q4 2023', 'Q2 2024'].every((text) =>
      textsOf(scene).includes(text),
    ),
  );
});

test('a long run of years has round, upright ticks at any width', async () => {
  const data = Array.from({ length: 17 }, (_, at) => ({
    year: 2001 + at,
    v: 1,
  }));
  for (let width = 320; width < 1000; width += 13) {
    const { parts } = await drawPlot(
      { data, kind: 'bar', x: 'year', y: 'v' },
      width,
    );
    const labels = nodesOf({ nodes: parts('tick-labels-major-x') }).filter(
      ({ text }) => text,
    );
    assert.ok(labels.length > 1 && labels.every(({ rotation }) => !rotation));
    const step = labels[1].text - labels[0].text;
    assert.ok(
      labels.every(({ text }) => text % step === 0),
      `${width}`,
    );
  }
});

test('a few dates far apart still get bars that are wide enough to read', async () => {
  const k = ['2005-05-05', '2010-05-06', '2015-05-07', '2017-06-08'];
  const { parts, panel } = await bars({ k, v: [1, 5, 3, 4] });
  const [x, , width] = parts('bar')[0].boxes;
  assert.ok(width > 20 && x >= panel.x);
  assert.equal(parts('data-labels').length, 4);
});

test('dates keep their grain under top', async () => {
  const data = { k: ['2020-01-01', '2021-01-01', '2022-01-01'], v: [1, 5, 3] };
  const texts = textsOf((await bars(data, { top: 2 })).scene);
  assert.ok(['2021', '2022', 'Other'].every((text) => texts.includes(text)));
});

test('a mean needs a column to be the mean of', async () => {
  await assert.rejects(
    bars({ k: [...'abb'] }, { y: undefined, aggregate: 'mean' }),
    /needs a column of numbers/,
  );
});

test('panels that share an axis have one order', async () => {
  const data = { k: [...'aabab'], v: [3, 3, 1, 1, 9], p: [...'pppqq'] };
  assert.deepEqual(await namesOf(data, { col: 'p' }), [...'baba']);
});

test('periods with no row keep their places', async () => {
  const runs = [
    [['2024-01-01', '2024-02-01', '2024-09-01'], 9],
    [['2023-12-31', '2024-02-29', '2024-03-31'], 4],
    [['2024-01-01', '2024-04-01', '2025-01-01'], 5],
    [['2024-01-05', '2024-01-12', '2024-02-02'], 5],
    [['2024-01-01', '2024-01-11', '2024-01-31'], 4],
    [[1990, 1995, 2010], 5],
  ];
  for (const [year, places] of runs) {
    const data = { year, v: [1, 2, 3] };
    const { panel, marks, targetAt } = await bars(data, { x: 'year' });
    assert.deepEqual(panel.xDomain, [-0.5, places - 0.5], `${year}`);
    assert.equal(marks('bar').length, 3);
    assert.equal(targetAt(places - 1, 1).mark.value, 3);
    const closed = await bars(data, { x: 'year', keep_gaps: false });
    assert.deepEqual(closed.panel.xDomain, [-0.5, 2.5]);
  }
});

test('times too uneven to keep their gaps are warned of', async () => {
  const k = [
    '2020-01-01T00:00:01',
    '2020-01-01T07:13:05',
    '2024-05-01T09:00:00',
  ];
  const { warnings } = await bars({ k, v: [1, 2, 3] });
  assert.match(warnings.join(), /gaps between them are uneven/);
});

import assert from 'node:assert/strict';
import { it } from 'node:test';
import { drawBars, marksOf, textsIn } from '../../../../test/bar-charts.js';

const segmentsOf = async (spec) =>
  (await marksOf(spec)).map(({ label, value }) => `${label} ${value}`);

it('writes the shares that fit, unless data_labels is off', async () => {
  const labelsOf = async (spec) =>
    textsIn(
      (await drawBars({ data: [600, 399, 1], ...spec })).scene,
      'data-labels',
    ).map(({ text }) => text);
  assert.deepEqual(await labelsOf({}), ['60%', '40%']);
  assert.deepEqual(await labelsOf({ data_labels: false }), []);
  assert.deepEqual(await labelsOf({ theme: 'gray' }), []);
});

it('lets the default minimums take at most 2% of a bar', async () => {
  for (const zeros of [1, 2, 3, 10, 47, 99, 400]) {
    const data = [53, 47, ...new Array(zeros).fill(0)];
    const [first, second, ...rest] = await marksOf({ data, pad: 0 });
    assert.ok(first.width + second.width >= 98 - 1e-9, `${zeros}`);
    assert.ok(rest.every(({ width }) => width > 0 && width <= 1));
  }
});

it('keeps a minimum that is given, and that of gray', async () => {
  const data = [1, ...new Array(10).fill(0)];
  for (const spec of [{ min_percentage: 1 }, { theme: 'gray' }]) {
    const [first] = await marksOf({ data, pad: 0, ...spec });
    assert.ok(Math.abs(first.width - 90) < 1e-9);
  }
});

it('puts counted segments largest first, and leaves written ones', async () => {
  const counted = { data: { k: ['Fig', 'Pear', 'Pear'] }, label: 'k' };
  assert.deepEqual(await segmentsOf(counted), ['Pear 2', 'Fig 1']);
  assert.deepEqual(await segmentsOf({ ...counted, order: 'Fig' }), [
    'Fig 1',
    'Pear 2',
  ]);
  assert.deepEqual(await segmentsOf({ data: 'k,v\nFig,1\nPear,2' }), [
    'Fig 1',
    'Pear 2',
  ]);
});

it('keeps the top labels of all the bars, and adds up the rest in each', async () => {
  const data = { x: { A: 9, B: 1, C: 2 }, y: { A: 1, B: 20 }, z: { B: 3 } };
  assert.deepEqual(await segmentsOf({ data, top: 1 }), [
    'B 1',
    'Other 11',
    'B 20',
    'Other 1',
    'B 3',
  ]);
});

it("takes Multiplex's figsize, height and label_style.align", async () => {
  const data = { A: 1, B: 2 };
  const nodesOf = async (spec) =>
    (await drawBars({ data, ...spec })).scene.nodes;
  const { scene } = await drawBars({ data, figsize: [5, 2] });
  assert.deepEqual([scene.width, scene.height], [500, 200]);
  assert.deepEqual(
    await nodesOf({ height: 0.4 }),
    await nodesOf({ bar_height: 0.4 }),
  );
  const right = await nodesOf({ legend_align: 'right' });
  const label_style = { align: 'right' };
  assert.deepEqual(await nodesOf({ label_style }), right);
  assert.deepEqual(
    await nodesOf({ data: [{ values: data, label_style }] }),
    right,
  );
});

it("writes shares and totals in Python's formats", async () => {
  const textOf = async (keyword, format) => {
    const { scene } = await drawBars({ data: [1000, 2000], [keyword]: format });
    return textsIn(scene, keyword.replace('_', '-'))[0].text;
  };
  for (const format of ['%.1f%%', '.1%', '{percent:.1%}'])
    assert.equal(await textOf('data_labels', format), '33.3%');
  for (const format of ['%.1e', '.1e', '{:.1e}', '{total:.1e}'])
    assert.equal(await textOf('totals', format), '3.0e+03');
});

import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { bar100, drawChart, plot, sunburst, waffle } from '../index.js';

// As WordPress publishes: Owner's pet, Age -- years; Ann's cat, Dog - old, "Rex"...
const data = 'Owner’s pet,Age – years\nAnn’s cat,3\nDog – old,12\n“Rex”…,5';
const [label, value] = ["Owner's pet", 'Age -- years'];
const marksOf = async (chart, keywords) => {
  const { scene, warnings } = await drawChart(chart, { data, ...keywords });
  assert.deepEqual(warnings, []);
  return scene.marks();
};

describe('a name that an editor has curled', () => {
  it('is found as a column, and in a filter', async () => {
    const filter = `\`${label}\` != "Ann's cat"`;
    const marks = await marksOf(waffle, { label, value, filter });
    assert.deepEqual(marks.map((mark) => mark.value).sort(), [12, 5]);
    assert.ok(await marksOf(plot, { kind: 'bar', x: label, y: value }));
  });

  it('gets its colour and its place', async () => {
    const [first] = await marksOf(bar100, {
      label,
      value,
      order: ['"Rex"...', 'Dog - old'],
      colors: { '"Rex"...': '#123456' },
    });
    assert.deepEqual([first.label, first.color], ['“Rex”…', '#123456']);
  });

  it('is found as the root of a tree', async () => {
    const tree = { 'Ann’s': { Cat: 1, Dog: 2 }, Bob: { Fish: 4 } };
    const marks = await marksOf(sunburst, { data: tree, root: "Ann's" });
    assert.ok(!marks.some((mark) => mark.value === 4));
  });
});

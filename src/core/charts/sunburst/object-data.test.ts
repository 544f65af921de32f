import assert from 'node:assert/strict';
import { it } from 'node:test';
import { drawChart, sunburst } from '../../index.js';
import { csvOf } from '../../scene/csv.js';

async function drawn(data, keywords = {}) {
  const { scene, warnings } = await drawChart(sunburst, { data, ...keywords });
  return { csv: csvOf(scene.table()), warnings };
}

const people = [
  { name: 'Ann', value: 3 },
  { name: 'Bo', value: 1 },
];

it('gives a ring to the key above a list of nodes', async () => {
  assert.deepEqual(
    await drawn({ people }),
    await drawn({ people: { Ann: 3, Bo: 1 } }),
  );
});

it('gives no ring to the key above a service’s rows', async () => {
  const rows = [
    { pet: 'Cat', n: 3 },
    { pet: 'Dog', n: 1 },
  ];
  assert.deepEqual(await drawn({ pets: rows }), await drawn(rows));
  for (const about of [{ count: 2 }, { source: 'census' }])
    assert.deepEqual(await drawn({ ...about, people }), await drawn(people));
});

it('leaves out a key that is the total of its siblings, at any depth', async () => {
  const parts = { A: { x: 5, y: 2 }, B: 4 };
  const data = { A: { ...parts.A, Total: 7 }, B: 4, Total: 11 };
  const { csv, warnings } = await drawn(data);
  assert.equal(csv, (await drawn(parts)).csv);
  assert.match(warnings.join(), /"Total" was left out as a total.*1 more/);
  assert.match((await drawn(data, { keep_totals: true })).csv, /Total/);
});

it('keeps a sum with another name, and a Total that is no sum', async () => {
  for (const data of [
    { Shell: 5, BP: 2, Eni: 7 },
    { Shell: 5, BP: 2, Total: 4 },
  ]) {
    const { csv, warnings } = await drawn(data);
    assert.match(csv, /Eni|Total/);
    assert.deepEqual(warnings, []);
  }
});

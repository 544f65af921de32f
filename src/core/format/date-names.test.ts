import assert from 'node:assert/strict';
import { it } from 'node:test';
import { drawChart, sunburst, waffle } from '../index.js';
import { csvOf } from '../scene/csv.js';

it('labels dates at their grain, and keeps ISO dates in the data table', async () => {
  const data = 'Month,Sales\n2024-01-01,3\n2024-02-01,4\n2024-03-01,5';
  for (const chart of [sunburst, waffle]) {
    const { scene } = await drawChart(chart, { data });
    assert.match(JSON.stringify(scene.nodes), /"text":"Feb 2024/);
    assert.match(csvOf(scene.table()), /2024-02-01,4/);
  }
});

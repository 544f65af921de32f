// No other test's helper is imported here, since it would load the HTML parser first.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { drawChart, plot, waffle } from '../index.js';
import { csvOf } from '../scene/csv.js';

const data =
  '<table><tr><th>Pet<th>Number<tr><td>Cat<td>30<tr><td>Dog<td>10</table>';

it('loads the HTML parser for a table among a chart’s keywords', async () => {
  const drawn = await Promise.all([
    drawChart(waffle, { plots: [{ data }] }),
    drawChart(waffle, { plots: { 111: { values: data } } }),
    drawChart(plot, { layers: [{ data, kind: 'bar', x: 'Pet', y: 'Number' }] }),
  ]);
  for (const { scene } of drawn) assert.match(csvOf(scene.table()), /Cat,30/);
});

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readFileSync } from 'node:fs';
import { seededNormal } from './jitter.js';
import { wardByCentres } from './joins.js';
import { linkColumns } from './linkage.js';

test("Ward's joins from centres are at SciPy's distances", () => {
  const { cases } = JSON.parse(
    readFileSync(
      new URL('../../../test/figures/analysis.json', import.meta.url),
      'utf8',
    ),
  );
  const { data, z } = cases.find(({ method }) => method === 'ward');
  const columns = Object.values(data).map((values) =>
    Float64Array.from(values),
  );
  const distances = wardByCentres(columns)
    .map((join) => join.distance)
    .sort((a, b) => a - b);
  assert.equal(distances.length, z.length);
  z.forEach((merge, at) =>
    assert.ok(Math.abs(distances[at] / merge[2] - 1) < 1e-9),
  );
});

test('a large table full of ties joins every row, and accounts for all its variance', () => {
  const normal = seededNormal(3);
  const columns = [0, 1].map(() =>
    Float64Array.from({ length: 2100 }, () => Math.round(normal() * 3) / 10),
  );
  const merges = linkColumns(columns);
  assert.equal(merges.at(-1)[3], 2100);
  // Half of each squared Ward distance is what that join adds to the sum of squares.
  const added = merges.reduce((sum, merge) => sum + merge[2] ** 2 / 2, 0);
  let squares = 0;
  for (const values of columns) {
    const mean = values.reduce((a, b) => a + b) / values.length;
    for (const value of values) squares += (value - mean) ** 2;
  }
  assert.ok(Math.abs(added / squares - 1) < 1e-9);
});

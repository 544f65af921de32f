import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readFileSync } from 'node:fs';
import { seededNormal } from './jitter.js';
import { untiedWard, wardByCentres } from './joins.js';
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

test('without ties, centres give the joins of a table, however far from zero', () => {
  const normal = seededNormal(5);
  const columns = Array.from({ length: 21 }, () =>
    Float64Array.from({ length: 300 }, () => 1e9 + normal()),
  );
  const distances = untiedWard(columns)
    .map((join) => join.distance)
    .sort((a, b) => a - b);
  linkColumns(columns).forEach((merge, at) =>
    assert.ok(Math.abs(distances[at] / merge[2] - 1) < 1e-12),
  );
});

test('a tie is left to the table', () => {
  const joinsOf = (...values) => untiedWard([Float64Array.from(values)]);
  assert.equal(joinsOf(0, 1, 3, 9).length, 3);
  assert.equal(joinsOf(1, 0, 2, 9), undefined);
  assert.equal(joinsOf(0, 1, 10, 11), undefined);
});

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertDigits, readFigures } from '../../../test/digits.js';
import { fTail } from './beta.js';
import { confidenceInterval, studentQuantile } from './confidence.js';
import { density } from './density.js';
import { countInBins, evenEdges } from './histogram.js';
import { seededNormal } from './jitter.js';
import { deviation, mean } from './moments.js';
import { normalCdf, normalQuantile } from './normal.js';
import { nqSigma, nqTable } from './nq-table.js';

const scipy = readFigures('statistics');

const functions = { normalCdf, normalQuantile, studentQuantile, fTail };
for (const [name, compute] of Object.entries(functions)) {
  test(`${name} equals SciPy far into the tails`, () => {
    for (const row of scipy[name]) {
      assertDigits(compute(...row.slice(0, -1)), row.at(-1), 9, String(row));
    }
  });
}

test('the distributions reach their ends', () => {
  assert.deepEqual([-Infinity, Infinity, NaN].map(normalCdf), [0, 1, NaN]);
  assert.deepEqual([0, 1, 2].map(normalQuantile), [-Infinity, Infinity, NaN]);
  assert.deepEqual(
    [0, Infinity, NaN].map((f) => fTail(f, 2, 9)),
    [1, 0, NaN],
  );
});

test('a confidence interval uses the t distribution', () => {
  const reach = Math.tan(0.475 * Math.PI);
  assertDigits(confidenceInterval([1, 3, NaN]), [2 - reach, 2 + reach]);
  assert.deepEqual(confidenceInterval([1]), [NaN, NaN]);
});

test('even edges are those of NumPy', () => {
  const { values, bins, edges } = scipy.histogram;
  const range = [Math.min(...values), Math.max(...values)];
  assert.deepEqual([...evenEdges(range, bins)], edges);
});

test('a value on an edge is in the bin that starts there, despite float noise', () => {
  const values = [-1, 0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1, NaN];
  const { counts, below } = countInBins(values, evenEdges([0, 1], 10));
  assert.deepEqual([...counts, below], [1, 1, 1, 1, 1, 1, 1, 1, 1, 2, 1]);
  assert.equal(countInBins(values, evenEdges([0, 1], 10), true).above, 1);
});

test('a histogram of one value has width, however large the value', () => {
  assert.deepEqual([...evenEdges([3, 3], 2)], [2.5, 3, 3.5]);
  const { counts } = countInBins([1e18], evenEdges([1e18, 1e18], 2));
  assert.deepEqual([...counts], [0, 1]);
});

test('densities equal SciPy, closely even when binned', () => {
  assertDigits(density(scipy.values, 9).y, scipy.density);
  const many = Array.from(
    { length: 20000 },
    (_, i) => ((i * 0.6180339887) % 1) ** 3,
  );
  const everyTenth = density(many, 101).y.filter((_, i) => i % 10 === 0);
  assertDigits(everyTenth, scipy.largeDensity, 3.7);
  assert.equal(density([0.1, 0.1, 0.1], 9), undefined);
});

test('the nq table steps finely in the tails', () => {
  const { sigma, values } = nqTable([0, 1], { sigma: 1.4, tail: 1 });
  assert.deepEqual([...sigma], [-1.4, -1.2, -1, -0.5, 0, 0.5, 1, 1.2, 1.4]);
  assertDigits(values[6], 0.841344746069);
  assert.deepEqual([1, 100, 180, 250, 5000].map(nqSigma), [0, 2, 2, 3, 4]);
  assert.throws(() => nqTable([1, 2], { stepInner: 0 }), /step_inner/);
});

test('jitter is normal and repeats with its seed', () => {
  const run = (seed) => Array.from({ length: 20000 }, seededNormal(seed));
  assert.deepEqual(run(5), run(5));
  assert.notEqual(run(5)[0], run(6)[0]);
  assertDigits([mean(run(5)), deviation(run(5))], [0, 1], 1.6);
});

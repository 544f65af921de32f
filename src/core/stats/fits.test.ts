import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertDigits, readFigures } from '../../../test/digits.js';
import { loadCases, loadDataset } from '../../../test/figures.js';
import { tableOf } from './observations.js';
import { polynomialFit } from './polynomial-fit.js';
import { resample } from './resample.js';

test('polynomial fits equal NumPy', async () => {
  const cases = await loadCases('five-cent-plot');
  const fits = cases.filter(({ spec }) => spec.fit > 1);
  assert.ok(fits.length > 0);
  for (const { file, spec, expect } of fits) {
    const table = tableOf(await loadDataset(file), {});
    const [x, y] = [spec.x, spec.y].map((name) => table.numbers(name).values);
    const { coefficients, rsq } = polynomialFit(x, y, spec.fit);
    assertDigits(
      [coefficients, rsq],
      [expect[0].coefficients, expect[0].rsq],
      8,
    );
  }
});

test('a fit on timestamps evaluates without cancellation', () => {
  const steps = [0, 1, 2, 3, 5, 8];
  const fit = polynomialFit(
    steps.map((step) => 1.7e12 + step),
    steps.map((step) => step ** 3 - step),
    3,
  );
  assertDigits([fit.at(1.7e12 + 4), fit.rsq], [60, 1], 12);
});

test('there is no fit through too few distinct x', () => {
  assert.equal(polynomialFit([1, 1, 2, 3], [1, 2, 3, NaN], 2), undefined);
  assert.throws(() => polynomialFit([1], [1], 1000), { code: 'limit' });
});

for (const method of ['linear', 'nearest', 'cubic']) {
  test(`${method} resampling equals SciPy`, () => {
    const { x, y, z, columns, rows, ...expected } =
      readFigures('statistics').surface;
    const grid = resample(x, y, z, { method, columns, rows });
    assertDigits(grid.z, expected[method], method === 'cubic' ? 4 : 9);
  });

  test(`${method} resampling averages repeats and fills the hull's edge`, () => {
    const x = [0, 0, 0, 3e-12, 3e-12, 1e-12];
    const y = [1e15, 1e15, 2e15, 1e15, 2e15, NaN];
    const grid = resample(x, y, [0, 2, 3, 2, 4, 9], {
      method,
      columns: 2,
      rows: 2,
    });
    assertDigits(grid.z, [1, 2, 3, 4]);
  });
}

test('points on one line make no surface', () => {
  assert.throws(() => resample([1, 2, 3], [2, 4, 6], [1, 1, 1]), /one line/);
  assert.throws(() => resample([], [], []), /three points/);
});
